package org.thermohedge.chart;

import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** A drawing as a PDF page of its own size, in vectors, with its font embedded. */
final class Pdf {
  private Pdf() {}

  static byte[] of(Drawing drawing) throws IOException {
    float scale = (float) drawing.options().pointsPerUnit();
    PDRectangle size =
        new PDRectangle(scale * (float) drawing.width(), scale * (float) drawing.height());
    try (PDDocument document = new PDDocument();
        TrueTypeFont face = Typeface.load()) {
      PDPage page = new PDPage(size);
      document.addPage(page);
      PDFont font = PDType0Font.load(document, face, true);
      try (PDPageContentStream out = new PDPageContentStream(document, page)) {
        out.transform(new Matrix(scale, 0, 0, -scale, 0, size.getHeight()));
        out.setLineJoinStyle(BasicStroke.JOIN_ROUND);
        for (Drawing.Mark mark : drawing.marks()) {
          mark(out, mark);
        }
        for (Drawing.Caption caption : drawing.captions()) {
          caption(out, font, caption);
        }
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      // Object streams would raise the version past what pdfLaTeX includes without a warning.
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private static void mark(PDPageContentStream out, Drawing.Mark mark) throws IOException {
    BasicStroke stroke = mark.stroke();
    if (mark.shape().getPathIterator(null).isDone()) {
      return;
    }
    out.saveGraphicsState();
    if (mark.clip() != null) {
      path(out, mark.clip().getPathIterator(null));
      out.clip();
    }
    if (mark.colour().getAlpha() < 255) {
      PDExtendedGraphicsState state = new PDExtendedGraphicsState();
      state.setNonStrokingAlphaConstant(mark.colour().getAlpha() / 255f);
      out.setGraphicsStateParameters(state);
    }
    if (stroke == null) {
      out.setNonStrokingColor(mark.colour());
      path(out, mark.shape().getPathIterator(null));
      out.fill();
    } else {
      out.setStrokingColor(mark.colour());
      out.setLineWidth(stroke.getLineWidth());
      out.setLineDashPattern(Objects.requireNonNullElse(stroke.getDashArray(), new float[0]), 0);
      path(out, mark.shape().getPathIterator(null));
      out.stroke();
    }
    out.restoreGraphicsState();
  }

  private static void path(PDPageContentStream out, PathIterator path) throws IOException {
    for (float[] at = new float[6]; !path.isDone(); path.next()) {
      switch (path.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> out.moveTo(at[0], at[1]);
        case PathIterator.SEG_LINETO -> out.lineTo(at[0], at[1]);
        // Only a foreign glyph has these, and is too small to show the difference from a parabola.
        case PathIterator.SEG_QUADTO -> out.curveTo2(at[0], at[1], at[2], at[3]);
        case PathIterator.SEG_CUBICTO -> out.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
        default -> out.closePath();
      }
    }
  }

  private static void caption(PDPageContentStream out, PDFont font, Drawing.Caption caption)
      throws IOException {
    if (!Typeface.covers(caption.text())) {
      mark(out, new Drawing.Mark(caption.outline(), Style.INK, null, null));
      return;
    }
    AffineTransform place = caption.place();
    place.scale(1, -1);
    out.setNonStrokingColor(Style.INK);
    out.beginText();
    out.setFont(font, (float) caption.size());
    out.setTextMatrix(new Matrix(place));
    out.showText(caption.text());
    out.endText();
  }
}
