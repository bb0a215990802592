package org.thermohedge.chart;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Panels, one above the other, as PNG or SVG. */
public record Figure(List<? extends Panel> panels) {
  static final int WIDTH = 900;
  private static final double PNG_SCALE = 1.5;

  /** One chart of a figure. */
  public interface Panel {
    int height();

    void paint(Graphics2D graphics);
  }

  public static Figure of(Panel... panels) {
    return new Figure(List.of(panels));
  }

  /** What to install, where Java cannot draw text. */
  public static Optional<String> fontTrouble() {
    try {
      Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
      graphics.setFont(Style.font(12));
      graphics.drawString("°C", 0, 0);
      graphics.dispose();
      return Optional.empty();
    } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
      return Optional.of(
          "No figures were drawn, because Java cannot draw text here. Install fonts (on Debian: apt install"
              + " fontconfig fonts-dejavu-core libharfbuzz0b) and try again; \"thermohedge report DIR\" redraws a run.");
    }
  }

  public byte[] png() throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) (WIDTH * PNG_SCALE), (int) (height() * PNG_SCALE), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PNG_SCALE, PNG_SCALE);
    paint(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    }
    return bytes.toByteArray();
  }

  public byte[] svg() throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(WIDTH, height()))
        .writeTo(bytes);
    return bytes.toByteArray();
  }

  private int height() {
    return panels.stream().mapToInt(Panel::height).sum();
  }

  private void paint(Graphics2D graphics) {
    for (Panel panel : panels) {
      panel.paint(graphics);
      graphics.translate(0, panel.height());
    }
  }
}
