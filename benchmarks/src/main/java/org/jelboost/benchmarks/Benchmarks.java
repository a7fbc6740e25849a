package org.jelboost.benchmarks;

import org.jelboost.benchmarks.accuracy.AccuracyStudy;
import org.jelboost.benchmarks.accuracy.QuantileCoverageStudy;
import org.jelboost.benchmarks.coverage.EngineCoverage;
import org.jelboost.benchmarks.coverage.IntervalSpeed;
import org.jelboost.benchmarks.coverage.ModelCoverage;
import org.jelboost.benchmarks.coverage.RankingSpeed;
import org.jelboost.benchmarks.coverage.RocCoverage;
import org.jelboost.benchmarks.coverage.StatisticsCoverage;
import org.jelboost.benchmarks.coverage.TwoSampleCoverage;
import org.jelboost.benchmarks.papers.NoisePaper;
import org.jelboost.benchmarks.papers.ProbitPaper;
import org.jelboost.benchmarks.papers.QuantilePaper;
import org.jelboost.benchmarks.speed.Growth;
import org.jelboost.benchmarks.speed.KernelSpeed;
import org.jelboost.benchmarks.speed.PredictionSpeed;
import org.jelboost.benchmarks.speed.TrainingSpeed;
import org.jelboost.benchmarks.speed.WekaSpeed;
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
      AccuracyStudy.class,
      AuditStudy.class,
      NoisePaper.class,
      ProbitPaper.class,
      QuantileCoverageStudy.class,
      QuantilePaper.class,
      SvddPaper.class,
      SvddSpeed.class,
      EngineCoverage.class,
      ModelCoverage.class,
      IntervalSpeed.class,
      RocCoverage.class,
      TwoSampleCoverage.class,
      StatisticsCoverage.class,
      RankingSpeed.class,
      TrainingSpeed.class,
      WekaSpeed.class,
      PredictionSpeed.class,
      Growth.class,
      KernelSpeed.class,
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmarks()).execute(arguments));
  }
}
