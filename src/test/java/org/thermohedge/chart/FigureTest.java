package org.thermohedge.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.BasicStroke;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

class FigureTest {
  private static final PrintOptions COLUMN = new PrintOptions(85, 8, 300, true);
  private static final double[] X = {0, 5, 10};
  private static final double[] NONE = {Double.NaN, Double.NaN, Double.NaN};

  private static List<Drawing.Mark> marks(Drawing drawing, int colour) {
    return drawing.marks().stream()
        .filter(mark -> mark.colour().equals(Style.colour(colour)))
        .toList();
  }

  private static Drawing.Caption caption(Drawing drawing, String text) {
    return drawing.captions().stream()
        .filter(each -> each.text().equals(text))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void dataAndErrorBarsLieWhereTheTicksSay() {
    Plot plot =
        new Plot("", "x", "y", 400)
            .line("", X, new double[] {100, 300, 200}, Style.colour(0))
            .errorBars(
                X,
                new double[] {0, 200, 0},
                NONE,
                NONE,
                new double[] {Double.NaN, 150, Double.NaN},
                new double[] {Double.NaN, 300, Double.NaN},
                Style.colour(1))
            .yRange(50, 350);

    Drawing drawing = Figure.of(plot).drawn(PrintOptions.SCREEN);

    double baseline = 4;
    Rectangle2D line = marks(drawing, 0).get(0).shape().getBounds2D();
    assertThat(line.getMaxX()).isCloseTo(caption(drawing, "10").x(), within(0.01));
    assertThat(line.getMaxY() + baseline).isCloseTo(caption(drawing, "100").y(), within(0.01));
    Rectangle2D bar = marks(drawing, 1).get(0).shape().getBounds2D();
    assertThat(bar.getCenterX()).isCloseTo(caption(drawing, "5").x(), within(0.01));
    assertThat(bar.getMinY() + baseline).isCloseTo(caption(drawing, "300").y(), within(0.01));
    assertThat(bar.getMaxY() + baseline).isCloseTo(caption(drawing, "150").y(), within(0.01));
  }

  @Test
  void aCurveUnderItsTwinIsWiderAndDiffersInGrey() {
    Plot plot =
        new Plot("", "", "", 200).line("a", X, X, Style.colour(0)).line("b", X, X, Style.colour(1));

    Drawing drawing = Figure.of(plot).drawn(COLUMN);

    BasicStroke under = marks(drawing, 0).get(0).stroke();
    BasicStroke over = marks(drawing, 1).get(0).stroke();
    assertThat(under.getLineWidth()).isGreaterThan(over.getLineWidth() + 1);
    assertThat(under.getDashArray()).isNotEqualTo(over.getDashArray());
    assertThat(marks(drawing, 1)).as("the curve and its key").hasSize(2);
  }

  @Test
  void emptyPanelsGoAndStackedOnesShareTheirTimeAxis() {
    double[] time = {0, 86400, 2 * 86400};
    List<Plot> plots =
        List.of(X, NONE, X).stream()
            .map(
                y ->
                    Plot.overTime("", "", 200, 0, time[2], ZoneOffset.UTC)
                        .line("", time, y, Style.INK))
            .toList();

    Figure figure = new Figure(plots);

    assertThat(figure.panels()).hasSize(2);
    assertThat(figure.drawn(COLUMN).svg()).containsOnlyOnce("2 Jan");
  }

  @Test
  void aNoisyWeekOfQuarterHoursInTwelvePanelsIsUnder200Kilobytes() {
    Random random = new Random(1);
    double[] time = IntStream.rangeClosed(0, 672).mapToDouble(step -> 900.0 * step).toArray();
    List<Plot> plots = new ArrayList<>();
    for (int panel = 0; panel < 12; panel++) {
      Plot plot = Plot.overTime("zone", "K", 270, 0, time[672], ZoneOffset.UTC);
      for (int curve = 0; curve < 7; curve++) {
        plot.steps("", time, random.doubles(672).toArray(), Style.colour(curve));
      }
      plots.add(plot.flags("", time, random.doubles(673, 0, 0.05).toArray()));
    }

    assertThat(new Figure(plots).drawn(PrintOptions.SCREEN).svg().length()).isLessThan(200_000);
  }

  @Test
  void aHeatMapGetsDarkerWithItsValuesEvenBesideAnOutlier() {
    List<String> two = List.of("a", "b");
    double[][] values = {{36.8, 37.1}, {38, 375.69}};

    Drawing drawing = Figure.of(new HeatMap("", "", two, "", two, values)).drawn(COLUMN);

    int[] greens =
        drawing.marks().stream()
            .filter(mark -> mark.stroke() == null)
            .mapToInt(mark -> mark.colour().getGreen())
            .toArray();
    assertThat(greens).hasSize(4);
    assertThat(IntStream.range(1, 4)).allMatch(i -> greens[i] < greens[i - 1] - 15);
    HeatMap level = new HeatMap("", "", two, "", two, new double[][] {{5, 5}, {5, Double.NaN}});
    assertThat(Figure.of(level).drawn(COLUMN).svg()).contains(">5.00<");
  }

  @Test
  void inAColumnNoTextLeavesThePageOrCoversAnother() {
    Plot plot =
        new Plot(
            "wasserstein-envelope at its hardest step, 2025-01-13 06:00, and more to say",
            "Discomfort (K·h)",
            "Energy cost (currency of the price)",
            260);
    IntStream.range(0, 7)
        .forEach(
            i ->
                plot.labelledPoint("controller " + i, i / 3, 1000.0 * (i / 3), Style.colour(i))
                    .line("a long name, number " + i, X, X, Style.colour(i)));

    Drawing drawing = Figure.of(plot).drawn(COLUMN);

    List<Rectangle2D> boxes =
        drawing.captions().stream().map(each -> each.outline().getBounds2D()).toList();
    assertThat(boxes)
        .allMatch(new Rectangle2D.Double(0, 0, drawing.width(), drawing.height())::contains)
        .allMatch(box -> boxes.stream().filter(box::intersects).count() == 1);
  }

  @Test
  void filesHaveTheWidthAskedForAndThePdfEmbedsItsFont() throws IOException {
    Plot plot = new Plot("ε in °C", "温度", "CO₂", 200).band("", X, new double[3], X, Style.BAND);

    Drawing drawing = Figure.of(plot).drawn(COLUMN);

    BufferedImage png = ImageIO.read(new ByteArrayInputStream(drawing.png()));
    assertThat(png.getWidth()).isEqualTo(1004);
    assertThat(png.getRGB(930, png.getHeight() / 2 + 7)).isEqualTo(Style.BAND.getRGB());
    assertThat(drawing.svg()).contains("width=\"240.9pt\"");
    try (PDDocument pdf = Loader.loadPDF(drawing.pdf())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth()).isCloseTo(240.94f, within(0.01f));
      assertThat(new PDFTextStripper().getText(pdf)).contains("ε in °C");
      PDResources resources = pdf.getPage(0).getResources();
      COSName font = resources.getFontNames().iterator().next();
      assertThat(resources.getFont(font).isEmbedded()).isTrue();
    }
  }
}
