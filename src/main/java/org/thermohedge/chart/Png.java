package org.thermohedge.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** A drawing as PNG. ImageIO's writer would take longer than all the rest of the drawing. */
final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;

  /** Eight bits each of red, green and blue, not interlaced. */
  private static final byte[] TRUE_COLOUR = {8, 2, 0, 0, 0};

  private static final byte PER_METRE = 1;

  private Png() {}

  static byte[] of(Drawing drawing) throws IOException {
    BufferedImage image = painted(drawing);
    int resolution = (int) Math.round(1000 * drawing.options().dpi() / PrintOptions.MM_PER_INCH);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeLong(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(image.getWidth()).putInt(image.getHeight());
    chunk(out, "IHDR", header.put(TRUE_COLOUR).array());
    ByteBuffer density = ByteBuffer.allocate(9).putInt(resolution).putInt(resolution);
    chunk(out, "pHYs", density.put(PER_METRE).array());
    chunk(out, "IDAT", compressed(image));
    chunk(out, "IEND", new byte[0]);
    return bytes.toByteArray();
  }

  private static BufferedImage painted(Drawing drawing) {
    PrintOptions options = drawing.options();
    double scale = options.pointsPerUnit() / PrintOptions.POINTS_PER_INCH * options.dpi();
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(drawing.width() * scale),
            (int) Math.round(drawing.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (Drawing.Mark mark : drawing.marks()) {
      graphics.setClip(mark.clip());
      graphics.setColor(mark.colour());
      if (mark.stroke() == null) {
        graphics.fill(mark.shape());
      } else {
        graphics.setStroke(mark.stroke());
        graphics.draw(mark.shape());
      }
    }
    graphics.setClip(null);
    graphics.setColor(Style.INK);
    drawing.captions().forEach(caption -> graphics.fill(caption.outline()));
    graphics.dispose();
    return image;
  }

  private static byte[] compressed(BufferedImage image) throws IOException {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DeflaterOutputStream out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
      // Each row starts with its filter, and 0 is none.
      byte[] row = new byte[1 + 3 * image.getWidth()];
      for (int first = 0; first < pixels.length; first += image.getWidth()) {
        unpack(pixels, first, row);
        out.write(row);
      }
    } finally {
      deflater.end();
    }
    return bytes.toByteArray();
  }

  private static void unpack(int[] pixels, int first, byte[] row) {
    for (int at = 1, pixel = first; at < row.length; at += 3, pixel++) {
      row[at] = (byte) (pixels[pixel] >> 16);
      row[at + 1] = (byte) (pixels[pixel] >> 8);
      row[at + 2] = (byte) pixels[pixel];
    }
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 check = new CRC32();
    check.update(name);
    check.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) check.getValue());
  }
}
