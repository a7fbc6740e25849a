package org.jelboost.benchmarks;

import org.jelboost.benchmarks.coverage.IntervalSpeed;
import org.jelboost.benchmarks.coverage.RocCoverage;
import org.jelboost.benchmarks.svdd.AuditStudy;
import org.jelboost.benchmarks.svdd.SvddPaper;
import org.jelboost.benchmarks.svdd.SvddSpeed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point behind {@code benchmarks/run}. Each study is a subcommand. */
@Command(
    name = "benchmarks/run",
    description = "Runs a study and prints its tables as Markdown.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      AuditStudy.class,
      SvddPaper.class,
      SvddSpeed.class,
      IntervalSpeed.class,
      RocCoverage.class,
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }
}
