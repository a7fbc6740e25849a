package org.jelboost.benchmarks.svdd;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import libsvm.svm_model;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Race;
import org.jelboost.data.Table;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Default L-SVDD against LIBSVM, which is given the width that L-SVDD chose. */
@Command(name = "svdd-speed", description = "Times L-SVDD beside LIBSVM's one-class SVM.")
public final class SvddSpeed implements Callable<Integer> {
  private static final double SHARE = 0.05;
  private static final int WARM_UP_ROWS = 10_000;
  private static final int TEST_ROWS_PER_CLASS = 10_000;

  @Option(names = "--rows", description = "Training rows (default ${DEFAULT-VALUE}).")
  private int rows = 50_000;

  @Option(names = "--runs", description = "Timed runs of each (default ${DEFAULT-VALUE}).")
  private int runs = 3;

  private final OneClassSvm peer = new OneClassSvm(SHARE);
  private final SvddModel[] ours = new SvddModel[1];
  private final svm_model[] theirs = new svm_model[1];

  @Override
  public Integer call() throws Exception {
    List<Race.Result> times =
        Race.run(
            runs, runners(Blobs.sample(WARM_UP_ROWS, 0, 1)), runners(Blobs.sample(rows, 0, 2)));
    MarkdownTable table =
        MarkdownTable.start(
            "One class, %d × %d".formatted(rows, Blobs.COLUMNS),
            "Learner",
            "Seconds",
            "Support vectors",
            "AUC, anomalies shifted up",
            "down",
            "New normal rows rejected");
    Function<Table, Detection> ourTest = test -> Detection.of(ours[0], test);
    row(table, "L-SVDD, two threads", times.get(0), ours[0].supportVectorCount(), ourTest);
    row(table, "L-SVDD, one thread", times.get(1), ours[0].supportVectorCount(), ourTest);
    row(
        table,
        peer.name(),
        times.get(2),
        theirs[0].l,
        test -> new Detection(test, Blobs.NORMAL, OneClassSvm.scores(theirs[0], test), 0));
    return 0;
  }

  private List<Race.Runner> runners(Table training) {
    Svdd svdd = Svdd.withDefaults().withRejectedShare(SHARE);
    double sigma = svdd.fit(training).sigma().orElseThrow();
    return List.of(
        Race.whole(() -> ours[0] = svdd.withThreads(2).fit(training)),
        Race.whole(() -> svdd.withThreads(1).fit(training)),
        clock -> theirs[0] = peer.fit(training, 0.5 / (sigma * sigma), clock));
  }

  /**
   * Sampling error moves a sphere's centre, which helps against one direction and hurts the other.
   */
  private static void row(
      MarkdownTable table,
      String name,
      Race.Result time,
      int vectors,
      Function<Table, Detection> test) {
    Detection up = test.apply(Blobs.sample(TEST_ROWS_PER_CLASS, TEST_ROWS_PER_CLASS, 1, 3));
    Detection down = test.apply(Blobs.sample(TEST_ROWS_PER_CLASS, TEST_ROWS_PER_CLASS, -1, 3));
    table.row(
        name,
        fixed(time.seconds(), 2),
        Integer.toString(vectors),
        fixed(up.auc(), 4),
        fixed(down.auc(), 4),
        fixed(up.rejectedShare(), 3));
  }
}
