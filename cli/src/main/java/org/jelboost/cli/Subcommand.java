package org.jelboost.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.jelboost.cli.internal.output.JsonOutput;
import org.jelboost.cli.internal.output.Report;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.cli.internal.output.TextOutput;
import picocli.CommandLine.Option;

/** A subcommand that computes a {@link Report} and prints it as text or as JSON. */
abstract class Subcommand implements Callable<Integer> {
  final Terminal terminal;

  @Option(names = "--json", order = 100, description = "Print one JSON object and nothing else.")
  boolean json;

  @Option(
      names = {"-h", "--help"},
      order = 101,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  Subcommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract void run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    run();
    return 0;
  }

  final void print(Report report) throws IOException {
    if (json) {
      JsonOutput.write(report, terminal.out());
      return;
    }
    TextOutput.write(report, terminal.out());
    terminal.out().flush();
    report.warnings().forEach(terminal::warn);
  }
}
