package org.thermohedge.cli.terminal;

/** How a command ends. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int OUR_FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int NO_SOLUTION = 3;

  private ExitCode() {}
}
