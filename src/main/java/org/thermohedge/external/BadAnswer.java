package org.thermohedge.external;

/** A line that breaks the protocol. */
final class BadAnswer extends Exception {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_QUOTE = 200;

  private final String complaint;

  /** {@code complaint} reads on from the program's command. */
  BadAnswer(String complaint) {
    super(complaint);
    this.complaint = complaint;
  }

  static BadAnswer of(String line, String fault) {
    return new BadAnswer("answered " + quoted(line) + ". " + ErrorTail.printable(fault));
  }

  static BadAnswer unasked(String line) {
    return new BadAnswer(
        "wrote "
            + quoted(line)
            + " unasked. Answer each step with one line, and the start with none.");
  }

  private static String quoted(String line) {
    return "'"
        + ErrorTail.printable(
            line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line)
        + "'";
  }

  String complaint() {
    return complaint;
  }
}
