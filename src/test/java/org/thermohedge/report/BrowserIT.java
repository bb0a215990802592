package org.thermohedge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.thermohedge.cli.Cli;

class BrowserIT {
  private static final String SPANS =
      "return charts.map(chart => Math.round(chart.scales.x.max - chart.scales.x.min))";

  @Test
  void thePageShowsTheSummaryZoomsAndHidesAControllerOffline(@TempDir Path folder)
      throws IOException {
    Cli.run(
            "run",
            "scenarios/office.yaml",
            "--set",
            "period.days=2",
            "--set",
            "controllers.kl.name='<img src=x>'",
            "--out",
            folder)
        .succeeded();
    ChromeDriver browser = Browser.chromium();
    try {
      browser.get(folder.resolve("report.html").toUri().toString());

      List<Map<String, String>> summary = Tables.read(folder.resolve("summary.csv"));
      List<WebElement> rows = browser.findElements(By.cssSelector("#indicators tbody tr"));
      assertThat(rows).hasSameSizeAs(summary).isNotEmpty();
      for (int i = 0; i < rows.size(); i++) {
        List<String> cells =
            rows.get(i).findElements(By.tagName("td")).stream().map(WebElement::getText).toList();
        assertThat(cells.get(0)).isEqualTo(summary.get(i).get("controller"));
        assertThat(Double.parseDouble(cells.get(1)))
            .isCloseTo(Tables.number(summary.get(i), "cost"), within(0.005));
        assertThat(Double.parseDouble(cells.get(2)))
            .isCloseTo(Tables.number(summary.get(i), "discomfort_kh"), within(0.005));
        assertThat(Double.parseDouble(cells.get(5)))
            .isCloseTo(Tables.number(summary.get(i), "energy_kwh"), within(0.05));
      }

      WebElement plot = browser.findElement(By.className("u-over"));
      browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", plot);
      new Actions(browser)
          .moveToElement(plot, -100, 0)
          .clickAndHold()
          .moveByOffset(100, 0)
          .moveByOffset(100, 0)
          .release()
          .pause(200)
          .perform();
      List<?> spans = (List<?>) browser.executeScript(SPANS);
      assertThat(spans).hasSize(3).allMatch(span -> span.equals(spans.get(0)));
      assertThat((Long) spans.get(0)).isBetween(3600L, 24 * 3600L);
      assertThat(browser.findElement(By.className("u-value")).getText())
          .matches("2025-01-1[34] \\d\\d:00");

      browser.findElements(By.cssSelector("#controls input")).get(2).click();
      assertThat(
              browser.findElements(By.cssSelector(".u-off .u-label")).stream()
                  .map(WebElement::getText))
          .containsExactly("nominal", "nominal");

      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
      assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
      assertThat(browser.manage().logs().get("performance").getAll())
          .noneMatch(entry -> entry.getMessage().contains("\"url\":\"http"));
    } finally {
      browser.quit();
    }
  }
}
