package org.jelboost.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.StringWriter;
import java.util.List;
import org.jelboost.cli.internal.output.Terminal;

/** What a run inside this JVM printed. It is in the command's package to reach its entry point. */
public record CommandRun(String out, String err) {
  /** Runs the command, which must succeed. */
  public static CommandRun of(List<String> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err, false);
    int status = Jelboost.run(terminal, arguments.toArray(String[]::new));
    assertThat(status).as("the exit code of %s, which said: %s", arguments, err).isZero();
    return new CommandRun(out.toString(), err.toString());
  }
}
