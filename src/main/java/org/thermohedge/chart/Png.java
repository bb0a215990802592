package org.thermohedge.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A drawing as PNG, with its resolution. */
final class Png {
  /** The quickest level that still compresses. */
  private static final float QUICK = 0.85f;

  private static final float THIN = 1.5f;

  private Png() {}

  static byte[] of(Drawing drawing) throws IOException {
    BufferedImage image = painted(drawing);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(QUICK);
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(resolution(drawing.options().dpi()));
    metadata.mergeTree(root.getNodeName(), root);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, metadata), settings);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static IIOMetadataNode resolution(double dpi) {
    String perMetre = Long.toString(Math.round(1000 * dpi / PrintOptions.MM_PER_INCH));
    IIOMetadataNode node = new IIOMetadataNode("pHYs");
    node.setAttribute("pixelsPerUnitXAxis", perMetre);
    node.setAttribute("pixelsPerUnitYAxis", perMetre);
    node.setAttribute("unitSpecifier", "meter");
    return node;
  }

  /** A thin line looks the same with its corners cut off, and round ones take long to paint. */
  private static BasicStroke quick(BasicStroke stroke) {
    return stroke.getLineWidth() > THIN
        ? stroke
        : new BasicStroke(
            stroke.getLineWidth(),
            stroke.getEndCap(),
            BasicStroke.JOIN_BEVEL,
            1,
            stroke.getDashArray(),
            stroke.getDashPhase());
  }

  private static BufferedImage painted(Drawing drawing) {
    PrintOptions options = drawing.options();
    double scale = options.pointsPerUnit() / PrintOptions.POINTS_PER_INCH * options.dpi();
    BufferedImage image =
        new BufferedImage(
            (int) Math.round(drawing.width() * scale),
            (int) Math.round(drawing.height() * scale),
            BufferedImage.TYPE_3BYTE_BGR);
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
        graphics.setStroke(quick(mark.stroke()));
        graphics.draw(mark.shape());
      }
    }
    graphics.setClip(null);
    graphics.setColor(Style.INK);
    drawing.captions().forEach(caption -> graphics.fill(caption.outline()));
    graphics.dispose();
    return image;
  }
}
