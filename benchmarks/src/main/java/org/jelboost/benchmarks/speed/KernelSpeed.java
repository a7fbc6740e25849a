package org.jelboost.benchmarks.speed;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.concurrent.Callable;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;

/** Runs {@link Kernels} under JMH. */
@Command(name = "kernels", description = "The engine's hot loops, under JMH.")
public final class KernelSpeed implements Callable<Integer> {
  @Override
  public Integer call() throws RunnerException {
    MarkdownTable table =
        MarkdownTable.start(
            "Kernels on one thread, 200,000 × 28", "Kernel", "ns a row", "± (99.9%)");
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(Kernels.class.getName())
                .verbosity(VerboseMode.SILENT)
                .build());
    for (RunResult run : runner.run()) {
      Result<?> result = run.getPrimaryResult();
      table.row(result.getLabel(), fixed(result.getScore(), 1), fixed(result.getScoreError(), 1));
    }
    return 0;
  }
}
