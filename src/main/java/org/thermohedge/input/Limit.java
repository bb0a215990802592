package org.thermohedge.input;

import java.util.Locale;

/**
 * Sizes well above real use, past which input is refused before any work is done on it.
 *
 * @hidden
 */
public enum Limit {
  DOCUMENT_BYTES(8L << 20, "bytes in a scenario, model or problem file"),
  DOCUMENT_VALUES(500_000, "values in a scenario, model or problem file"),
  YAML_LINE(200_000, "characters in a line of YAML"),
  NESTING(32, "levels of nesting"),
  ALIASES(200, "YAML aliases"),
  TABLE_BYTES(128L << 20, "bytes in a table"),
  TABLE_LINES(3_000_000, "lines in a table"),
  TABLE_COLUMNS(2_000, "columns in a table"),
  LINE_LENGTH(100_000, "characters in a line of a table"),
  FMU_BYTES(1L << 30, "unpacked bytes in an FMU"),
  FMU_FILES(20_000, "files in an FMU"),
  FMU_DESCRIPTION(128L << 20, "bytes in an FMU's model description"),
  HORIZON(1_000, "steps in a horizon"),
  SAMPLES(10_000, "samples"),
  SUBSETS(1_000, "subsets"),
  STATES(500, "states in a model"),
  INPUTS(200, "inputs in a model"),
  STEPS(2_000_000, "steps in a run"),
  CONTROLLERS(100, "controllers"),
  COMBINATIONS(1 << 19, "combinations of subsets"),
  UNCERTAIN_VALUES(1_000, "entries in a problem file's v"),
  GRID_RUNS(10_000, "runs in a grid"),
  KL_BRANCHES(10_000, "KL branches");

  private final long most;
  private final String what;

  Limit(long most, String what) {
    this.most = most;
    this.what = what;
  }

  /** The largest count allowed. */
  public long most() {
    return most;
  }

  String what() {
    return what;
  }

  /**
   * Refuses a count past the limit.
   *
   * @param where the file, line or key that asks for so many
   * @param fix a sentence on the way out
   */
  public void check(double count, String where, String fix) {
    if (count > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: %,.0f is past the limit of %,d %s. %s",
              where,
              count,
              most,
              what,
              fix));
    }
  }
}
