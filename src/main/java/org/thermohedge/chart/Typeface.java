package org.thermohedge.chart;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans, which comes with PDFBox and has the widths of Arial and Helvetica. So figures
 * look the same on every machine, and need the system's fonts only for scripts that it lacks.
 */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final TrueTypeFont FONT = load();
  private static final Map<Integer, Lettering> GLYPHS = new ConcurrentHashMap<>();

  /** An outline at size 1, with y downwards. */
  private record Lettering(Shape outline, double advance, boolean missing) {}

  private Typeface() {}

  /** A copy of one's own, since a font is not for two threads. */
  static TrueTypeFont load() {
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(FILE), FILE)) {
      TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      font.setEnableGsub(false);
      return font;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the text is this font's glyphs from left to right. */
  static boolean covers(String text) {
    boolean latin = true;
    for (int letter : letters(text)) {
      if (glyph(letter).missing()) {
        return false;
      }
      latin &= letter < 0x590 || letter >= 0x2000;
    }
    return latin || !Bidi.requiresBidi(text.toCharArray(), 0, text.length());
  }

  static double width(String text, double size) {
    double width = 0;
    for (Lettering part : parts(text)) {
      width += part.advance() * size;
    }
    return width;
  }

  /** The text as a shape, starting at the origin on its baseline. */
  static Path2D outline(String text, double size) {
    Path2D outline = new Path2D.Float();
    AffineTransform place = AffineTransform.getScaleInstance(size, size);
    for (Lettering part : parts(text)) {
      outline.append(part.outline().getPathIterator(place), false);
      place.translate(part.advance(), 0);
    }
    return outline;
  }

  /** Lines that fit a width, broken at spaces. */
  static List<String> wrapped(String text, double size, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.isEmpty() ? new String[0] : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word, size) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  /** The text, or as much of it as fits before an ellipsis. */
  static String cut(String text, double size, double room) {
    String kept = text;
    for (int count = Math.min(200, letters(text).length); count > 0; count--) {
      if (width(kept, size) <= room) {
        break;
      }
      kept = text.substring(0, text.offsetByCodePoints(0, count - 1)) + "…";
    }
    return kept;
  }

  private static List<Lettering> parts(String text) {
    Optional<Lettering> whole = covers(text) ? Optional.empty() : bySystem(text);
    if (whole.isPresent()) {
      return List.of(whole.get());
    }
    List<Lettering> parts = new ArrayList<>();
    for (int letter : letters(text)) {
      parts.add(glyph(letter));
    }
    return parts;
  }

  private static int[] letters(String text) {
    int[] letters = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < letters.length; at += Character.charCount(letters[i++])) {
      letters[i] = text.codePointAt(at);
    }
    return letters;
  }

  private static Lettering glyph(int letter) {
    return GLYPHS.computeIfAbsent(letter, Typeface::read);
  }

  private static synchronized Lettering read(int letter) {
    try {
      int id = FONT.getUnicodeCmapLookup().getGlyphId(letter);
      GlyphData data = FONT.getGlyph().getGlyph(id);
      double unit = 1.0 / FONT.getUnitsPerEm();
      Path2D outline = data == null ? new Path2D.Float() : data.getPath();
      return new Lettering(
          outline.createTransformedShape(AffineTransform.getScaleInstance(unit, -unit)),
          FONT.getAdvanceWidth(id) * unit,
          id == 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Nothing where Java has no fonts; the missing letters are then boxes. */
  private static Optional<Lettering> bySystem(String text) {
    int size = 100;
    try {
      TextLayout layout =
          new TextLayout(
              text,
              new Font(Font.SANS_SERIF, Font.PLAIN, size),
              new FontRenderContext(null, true, true));
      return Optional.of(
          new Lettering(
              layout.getOutline(AffineTransform.getScaleInstance(1.0 / size, 1.0 / size)),
              (double) layout.getAdvance() / size,
              false));
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      return Optional.empty();
    }
  }
}
