package org.thermohedge.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.HeatMapChart;
import org.knowm.xchart.style.HeatMapStyler;
import org.knowm.xchart.style.Styler;
import org.thermohedge.input.Digits;

/**
 * A value for each pair of two lists of distinct labels; darker is larger.
 *
 * @param values indexed [x][y], NaN where there is none, with at least one that is finite
 */
public record HeatMap(
    String title, String xTitle, List<String> xs, String yTitle, List<String> ys, double[][] values)
    implements Figure.Panel {
  @Override
  public int height() {
    return Math.min(1400, Math.max(300, 110 + 56 * ys.size()));
  }

  @Override
  public void paint(Graphics2D graphics) {
    List<Number[]> cells = new ArrayList<>();
    for (int x = 0; x < xs.size(); x++) {
      for (int y = 0; y < ys.size(); y++) {
        if (Double.isFinite(values[x][y])) {
          cells.add(new Number[] {x, y, values[x][y]});
        }
      }
    }
    HeatMapChart chart = new HeatMapChart(Figure.WIDTH, height(), Styler.ChartTheme.XChart);
    chart.setTitle(title);
    chart.setXAxisTitle(xTitle);
    chart.setYAxisTitle(yTitle);
    HeatMapStyler styler = chart.getStyler();
    Style.apply(styler);
    styler.setPlotContentSize(1);
    styler.setPlotGridLinesVisible(false);
    // XChart takes this hint for both axes of categories.
    styler.setXAxisTickMarkSpacingHint(40);
    styler.setRangeColors(
        new Color[] {new Color(0xFFF7EC), new Color(0xFDBB84), new Color(0xEF6548)});
    styler.setShowValue(xs.size() <= 12 && ys.size() <= 30);
    styler.setHeatMapValueDecimalPattern("0.00");
    styler.setValueFont(Style.font(12));
    styler.setHeatMapDecimalValueFormatter(value -> Digits.significant(value, 5));
    double least = cells.stream().mapToDouble(cell -> cell[2].doubleValue()).min().orElseThrow();
    double most = cells.stream().mapToDouble(cell -> cell[2].doubleValue()).max().orElseThrow();
    // The legend prints its two ends with all their digits.
    styler.setMin(Math.floor(100 * least) / 100).setMax(Math.floor(100 * most + 1) / 100);
    chart.addSeries(" ", xs, ys, cells);
    chart.paint(graphics, Figure.WIDTH, height());
  }
}
