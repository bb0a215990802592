package org.thermohedge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this JVM. */
public record Cli(int code, String out, String err) {
  public static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int code = Main.execute(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(code, out.toString(), err.toString());
  }

  /** Asserts exit code 0. */
  public Cli succeeded() {
    assertThat(code).as(err).isZero();
    return this;
  }

  /** Asserts exit code 2, no stack trace, and a message with all these parts. */
  public Cli refused(String... parts) {
    assertThat(code).as(err).isEqualTo(2);
    assertThat(err).contains(parts).doesNotContain("\tat ", "Exception");
    return this;
  }
}
