package org.thermohedge.table;

import java.util.List;

/** What stands between cells. Where two fit equally well, the earlier is taken. */
enum Separator {
  TAB("\t", "tabs"),
  SEMICOLON(";", "semicolons"),
  COMMA(",", "commas"),
  BAR("|", "bars"),
  SPACES(" ", "spaces");

  private static final int CELLS_TRIED = 200;

  /** Spaces also stand inside dates, so they must do this many times better than the others. */
  private static final int HANDICAP_OF_SPACES = 4;

  private final String mark;
  private final String plural;

  Separator(String mark, String plural) {
    this.mark = mark;
    this.plural = plural;
  }

  /** The separator that cuts these lines into the most numbers and dates. */
  static Separator of(List<String> lines) {
    Separator best = COMMA;
    long most = 0;
    for (Separator candidate : values()) {
      long count = 0;
      for (String line : lines) {
        count += candidate.valuesIn(line);
      }
      if (count > most * (candidate == SPACES ? HANDICAP_OF_SPACES : 1)) {
        best = candidate;
        most = count;
      }
    }
    return best;
  }

  private long valuesIn(String line) {
    if (!line.contains(mark) && (this != SPACES || !line.contains("\t"))) {
      return 0;
    }
    String[] cells = line.strip().split(this == SPACES ? "\\s+" : "\\" + mark, CELLS_TRIED);
    long count = 0;
    for (String cell : cells) {
      String bare = cell.replace('"', ' ').strip();
      count += Stamp.parse(bare) != null || Numbers.isNumber(bare) ? 1 : 0;
    }
    return cells.length < 2 ? 0 : count;
  }

  String mark() {
    return mark;
  }

  String plural() {
    return plural;
  }
}
