package org.thermohedge.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.thermohedge.chart.PrintOptions;
import org.thermohedge.cli.options.OutOption;
import org.thermohedge.input.BadInputException;
import org.thermohedge.input.Digits;
import org.thermohedge.report.Redrawing;
import org.thermohedge.report.archive.ReviewArchive;
import org.thermohedge.report.live.LogPage;
import org.thermohedge.report.run.FigureChoice;
import org.thermohedge.results.LiveLog;
import org.thermohedge.results.ResultFolder;
import org.thermohedge.tuning.sweep.PeriodPart;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description =
        "Redraw the figures and page of saved results, for print if need be, or pack them for a reviewer. Or make the page of a live log.")
final class ReportCommand implements Runnable {
  private static final double PAGE_MM = 170;
  private static final double FONT_PT = 8;
  private static final int LEAST_WIDTH_EM = 18;

  private enum Format {
    PDF,
    SVG,
    PNG
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "A folder that run or tune has written, or a file that plan --log has.")
  private Path folder;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      split = ",",
      description = "With pdf, each figure is a PDF file too. svg and png are always written.")
  private List<Format> formats = new ArrayList<>();

  @Option(
      names = "--width",
      paramLabel = "LENGTH",
      description =
          "The figures' width: 85mm, 8.5cm, 3.5in, 252pt, column (85mm) or page (170mm, the default for print).")
  private @Nullable String width;

  @Option(
      names = "--font-size",
      paramLabel = "POINTS",
      description = "The size of their text. The default for print is 8.")
  private @Nullable String fontSize;

  @Option(
      names = "--controller",
      paramLabel = "NAME",
      description = "Draw only this controller. May be repeated.")
  private List<String> controllers = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day of the figures over time, as in 2025-01-13.")
  private @Nullable String from;

  @Option(names = "--days", paramLabel = "N", description = "How many days they show.")
  private @Nullable Integer days;

  @Option(
      names = "--part",
      paramLabel = "PART",
      description = "The part of tune's period that all figures show: choose, report or whole.")
  private @Nullable PeriodPart part;

  @Option(
      names = "--bundle",
      paramLabel = "FILE.zip",
      description =
          "Pack the scenario, its data and the command, with a script that makes the results again.")
  private @Nullable Path bundle;

  @Override
  public void run() {
    if (days != null && days < 1) {
      throw new BadInputException("--days must be 1 or more.");
    }
    if (Files.isRegularFile(folder)) {
      drawLog();
      return;
    }
    if (bundle == null) {
      redraw();
      return;
    }
    ReviewArchive archive = new ReviewArchive(folder);
    if (spec.commandLine().getParseResult().matchedOptions().size() > 1) {
      redraw();
    }
    archive.writeTo(bundle).forEach(spec.commandLine().getOut()::println);
  }

  private void drawLog() {
    if (bundle != null || part != null || !controllers.isEmpty()) {
      throw new BadInputException(
          "--bundle, --part and --controller are for a folder of results, and "
              + folder
              + " is a file.");
    }
    LogPage page = new LogPage(LiveLog.read(folder), firstDay(), days);
    Path out = folder.resolveSibling(OutOption.stem(folder) + "-report");
    page.writeTo(ResultFolder.check(out, "log", List.of("report.html")).printed(print()))
        .forEach(spec.commandLine().getErr()::println);
    page.findings().forEach(spec.commandLine().getOut()::println);
    page.warnings().forEach(warning -> spec.commandLine().getErr().println("warning: " + warning));
    spec.commandLine().getOut().println("Wrote " + out.resolve("report.html") + ".");
  }

  private void redraw() {
    PrintOptions print = print();
    Redrawing.of(
            folder,
            print,
            new FigureChoice(controllers, firstDay(), days),
            Optional.ofNullable(part))
        .forEach(spec.commandLine().getErr()::println);
    spec.commandLine()
        .getOut()
        .println(
            "Redrew "
                + folder.resolve("report.html")
                + (print.equals(PrintOptions.SCREEN)
                    ? ""
                    : ", and the figures beside it "
                        + Digits.significant(print.widthMm(), 4)
                        + " mm wide in "
                        + Digits.significant(print.fontPt(), 3)
                        + " pt, as "
                        + (print.pdf() ? "PDF, " : "")
                        + "SVG and PNG."));
  }

  private PrintOptions print() {
    boolean pdf = formats.contains(Format.PDF);
    if (!pdf && width == null && fontSize == null) {
      return PrintOptions.SCREEN;
    }
    PrintOptions print = PrintOptions.paper(widthMm(), fontPt(), pdf);
    if (print.widthEm() < LEAST_WIDTH_EM) {
      throw new BadInputException(
          "Text of "
              + Digits.significant(print.fontPt(), 3)
              + " pt leaves no room in a figure that is "
              + Digits.significant(print.widthMm(), 4)
              + " mm wide. Raise --width, or lower --font-size.");
    }
    return print;
  }

  private double widthMm() {
    String text = Objects.requireNonNullElse(width, "page").strip();
    Map<String, Double> mm =
        Map.of(
            "mm",
            1.0,
            "cm",
            10.0,
            "in",
            PrintOptions.MM_PER_INCH,
            "pt",
            PrintOptions.MM_PER_INCH / PrintOptions.POINTS_PER_INCH);
    Matcher length = Pattern.compile("(\\d{1,9}(?:\\.\\d+)?) ?(mm|cm|in|pt)?").matcher(text);
    double found = Map.of("column", PAGE_MM / 2, "page", PAGE_MM).getOrDefault(text, Double.NaN);
    if (length.matches()) {
      found =
          Double.parseDouble(length.group(1))
              * mm.getOrDefault(Objects.toString(length.group(2)), 1.0);
    }
    if (!(found >= 30 && found <= 600)) {
      throw new BadInputException(
          "--width "
              + width
              + " is not a width from 30 to 600 mm. Write it as 85mm, 8.5cm, 3.5in, 252pt, column or page.");
    }
    return found;
  }

  private double fontPt() {
    if (fontSize == null) {
      return FONT_PT;
    }
    String number = fontSize.replaceFirst("pt$", "");
    double points = Digits.isNumber(number) ? Double.parseDouble(number) : Double.NaN;
    if (!(points >= 4 && points <= 40)) {
      throw new BadInputException(
          "--font-size " + fontSize + " is not a size from 4 to 40 points. Write it as 8 or 8pt.");
    }
    return points;
  }

  private @Nullable LocalDate firstDay() {
    try {
      return from == null ? null : LocalDate.parse(from);
    } catch (DateTimeParseException e) {
      throw new BadInputException("--from " + from + " is not a day. Write it as 2025-01-13.", e);
    }
  }
}
