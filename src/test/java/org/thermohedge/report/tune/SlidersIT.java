package org.thermohedge.report.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.thermohedge.cli.Cli;
import org.thermohedge.input.Digits;
import org.thermohedge.report.Browser;
import org.thermohedge.report.Tables;
import org.thermohedge.simulation.Runs;

class SlidersIT {
  private static final String POWER =
      "const plot = charts[charts.length - 1]; return plot.data[arguments[0]].reduce((a, b) => a + b)";

  private static final String HOURS_SHOWN =
      "const x = charts[arguments[0]].scales.x; return (x.max - x.min) / 3600";

  @Test
  void theKeyboardAloneShowsAnyPointBesideAPinnedOneOffline(@TempDir Path folder)
      throws IOException {
    Path out = folder.resolve("out");
    Cli.run(
            "tune",
            Runs.OFFICE,
            "--set",
            "period.days=3",
            "--set",
            "controllers.robust.name='</script> r'",
            "--controller",
            "nominal",
            "--controller",
            "</script> r",
            "--grid",
            "horizon=6,2",
            "--grid",
            "controllers.nominal.margin=0,0.3,0.9",
            "--grid",
            "committed=2,6",
            "--set",
            "uncertainty.subsets=[{min: -1, max: 1}]",
            "--out",
            out)
        .succeeded();
    List<Map<String, String>> rows = Tables.read(out.resolve("results.csv"));
    ChromeDriver browser = Browser.chromium();
    try {
      browser.get(out.resolve("report.html").toUri().toString());
      assertThat(number(browser, HOURS_SHOWN, 0)).isBetween(70.0, 72.0);
      browser.executeScript(
          "charts[0].setScale('x', {min: data.controllers[0].points[0].start, max: data.controllers[0].points[0].start + 36000})");
      browser.findElement(By.id("controller")).sendKeys(Keys.HOME);
      press(browser, Keys.TAB, Keys.END, Keys.TAB, Keys.HOME, Keys.TAB, Keys.ENTER);
      browser
          .findElements(By.cssSelector("#sliders input"))
          .get(1)
          .sendKeys(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT);

      Map<String, String> pinned = row(rows, "0");
      Map<String, String> shown = row(rows, "0.9");
      assertThat(text(browser, "pinned")).contains("nominal with horizon 6, margin 0");
      assertThat(browser.findElements(By.cssSelector("#compared tr:nth-child(2) td")))
          .map(WebElement::getText)
          .startsWith(
              "total",
              Digits.fixed(Tables.number(shown, "report_total"), 2),
              Digits.fixed(Tables.number(pinned, "report_total"), 2));
      assertThat(number(browser, POWER, 1))
          .isCloseTo(Tables.number(pinned, "energy_kwh"), within(0.1));
      assertThat(number(browser, POWER, 2))
          .isCloseTo(Tables.number(shown, "energy_kwh"), within(0.1));
      assertThat(
              number(
                  browser,
                  "return front.data[0][front.data[arguments[0]].findIndex(y => y !== null)]",
                  4))
          .isCloseTo(Tables.number(shown, "report_discomfort_kh"), within(1e-3));
      assertThat(number(browser, HOURS_SHOWN, 1)).as("the zoom stays").isEqualTo(10);
      assertThat(text(browser, "set-line"))
          .startsWith("thermohedge run ")
          .endsWith(
              "--controller nominal --set controllers.nominal.horizon=6 --set controllers.nominal.margin=0.9");

      browser.findElement(By.id("controller")).sendKeys(Keys.END);
      press(browser, Keys.TAB, Keys.HOME, Keys.TAB, Keys.END);
      assertThat(text(browser, "shown")).contains("This point failed");
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
      assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
    } finally {
      browser.quit();
    }
  }

  private static Map<String, String> row(List<Map<String, String>> rows, String margin) {
    return rows.stream()
        .filter(
            row ->
                row.get("horizon").equals("6")
                    && row.get("controllers.nominal.margin").equals(margin))
        .findFirst()
        .orElseThrow();
  }

  private static void press(ChromeDriver browser, Keys... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static String text(ChromeDriver browser, String id) {
    return browser.findElement(By.id(id)).getText();
  }

  private static double number(ChromeDriver browser, String script, int series) {
    return ((Number) browser.executeScript(script, series)).doubleValue();
  }
}
