package org.jelboost.benchmarks;

import org.jelboost.benchmarks.accuracy.AccuracyStudy;
import org.jelboost.benchmarks.accuracy.MonotoneStudy;
import org.jelboost.benchmarks.accuracy.QuantileCoverageStudy;
import org.jelboost.benchmarks.accuracy.RivalStudy;
import org.jelboost.benchmarks.coverage.DesignCoverage;
import org.jelboost.benchmarks.coverage.EngineCoverage;
import org.jelboost.benchmarks.coverage.ModelCoverage;
import org.jelboost.benchmarks.coverage.RankingSpeed;
import org.jelboost.benchmarks.coverage.RocCoverage;
import org.jelboost.benchmarks.coverage.StatisticsCoverage;
import org.jelboost.benchmarks.coverage.TwoSampleCoverage;
import org.jelboost.benchmarks.coverage.WekaCoverage;
import org.jelboost.benchmarks.papers.NoisePaper;
import org.jelboost.benchmarks.papers.ProbitPaper;
import org.jelboost.benchmarks.papers.QuantilePaper;
import org.jelboost.benchmarks.speed.Growth;
import org.jelboost.benchmarks.speed.IntervalSpeed;
import org.jelboost.benchmarks.speed.KernelSpeed;
import org.jelboost.benchmarks.speed.PredictionSpeed;
import org.jelboost.benchmarks.speed.TrainingSpeed;
import org.jelboost.benchmarks.speed.WekaMetricCost;
import org.jelboost.benchmarks.speed.WekaSpeed;
import org.jelboost.benchmarks.svdd.AnomalyStudy;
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
      Suites.Peers.class,
      Suites.Papers.class,
      Suites.Coverage.class,
      AccuracyStudy.class,
      AuditStudy.class,
      EngineCoverage.class,
      Growth.class,
      IntervalSpeed.class,
      KernelSpeed.class,
      ModelCoverage.class,
      MonotoneStudy.class,
      NoisePaper.class,
      PredictionSpeed.class,
      ProbitPaper.class,
      QuantileCoverageStudy.class,
      QuantilePaper.class,
      RankingSpeed.class,
      RivalStudy.class,
      RocCoverage.class,
      DesignCoverage.class,
      StatisticsCoverage.class,
      SvddPaper.class,
      SvddSpeed.class,
      AnomalyStudy.class,
      TrainingSpeed.class,
      TwoSampleCoverage.class,
      WekaCoverage.class,
      WekaMetricCost.class,
      WekaSpeed.class,
    })
public final class Benchmarks {
  private Benchmarks() {}

  static CommandLine commandLine() {
    return new CommandLine(new Benchmarks());
  }

  public static void main(String[] arguments) {
    System.exit(commandLine().execute(arguments));
  }
}
