package org.thermohedge.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.thermohedge.input.Version;

/** One HTML file that needs nothing else. Every text given to it is escaped. */
public final class Page {
  private static final Pattern NUMBER = Pattern.compile("[-+−\\d.eE %()–to]*\\d[ %)]*");

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Page(String title) {
    this.title = title;
  }

  /** The answer, which comes first. */
  public Page findings(List<String> sentences) {
    return answers(List.of(String.join(" ", sentences)));
  }

  /** The same, in paragraphs. */
  public Page answers(List<String> paragraphs) {
    paragraphs.forEach(text -> markup("<p class=\"findings\">" + escape(text) + "</p>"));
    return this;
  }

  /** What must be read with the answer. */
  public Page warnings(List<String> warnings) {
    return warnings.isEmpty()
        ? this
        : markup("<div class=\"warnings\"><strong>Warnings</strong>")
            .list(warnings)
            .markup("</div>");
  }

  public Page heading(String text) {
    return markup("<h2>" + escape(text) + "</h2>");
  }

  /** What follows, up to {@link #endFold}, shows only on request, and is otherwise not printed. */
  public Page fold(String summary) {
    return markup("<details><summary>" + escape(summary) + "</summary>");
  }

  public Page endFold() {
    return markup("</details>");
  }

  public Page paragraph(String text) {
    return markup("<p>" + escape(text) + "</p>");
  }

  public Page note(String text) {
    return markup("<p class=\"note\">" + escape(text) + "</p>");
  }

  public Page list(List<String> items) {
    markup("<ul>");
    items.forEach(item -> markup("<li>" + escape(item) + "</li>"));
    return markup("</ul>");
  }

  public Page code(String text) {
    return markup("<pre>" + escape(text) + "</pre>");
  }

  /** Columns of numbers are set to the right. */
  public Page table(String id, DisplayTable table) {
    body.append("<div class=\"scroll\"><table id=\"").append(escape(id)).append("\"><thead>");
    row("th", table.header(), table.rows());
    body.append("</thead><tbody>");
    table.rows().forEach(cells -> row("td", cells, table.rows()));
    return markup("</tbody></table></div>");
  }

  private void row(String tag, List<String> cells, List<List<String>> rows) {
    body.append("<tr>");
    for (int column = 0; column < cells.size(); column++) {
      boolean number = column > 0 && isNumeric(rows, column);
      body.append('<').append(tag).append(number ? " class=\"number\">" : ">");
      body.append(escape(cells.get(column))).append("</").append(tag).append('>');
    }
    body.append("</tr>\n");
  }

  private static boolean isNumeric(List<List<String>> rows, int column) {
    return rows.stream().limit(20).anyMatch(row -> NUMBER.matcher(row.get(column)).matches());
  }

  /** Shows an SVG, unless it is empty. As an image, it can run no script. */
  public Page figure(String svg, String caption) {
    return svg.isEmpty()
        ? this
        : markup(
            "<figure><img alt=\""
                + escape(caption)
                + "\" src=\"data:image/svg+xml;base64,"
                + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8))
                + "\"><figcaption>"
                + escape(caption)
                + "</figcaption></figure>");
  }

  /** HTML of our own, which is not escaped. */
  public Page markup(String html) {
    body.append(html).append('\n');
    return this;
  }

  public String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<link rel=\"icon\" href=\"data:,\">\n<title>"
        + escape(title)
        + "</title>\n<style>"
        + resource("page.css")
        + "</style></head>\n<body><h1>"
        + escape(title)
        + "</h1>\n"
        + body
        + "<footer>ThermoHedge "
        + Version.number()
        + "</footer></body></html>\n";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  public static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
