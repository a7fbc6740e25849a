package org.jelboost.benchmarks.svdd;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Default L-SVDD against LIBSVM's one-class SVM, in alternating runs after a warm-up. */
@Command(name = "svdd-speed", description = "Times L-SVDD beside LIBSVM's one-class SVM.")
public final class SvddSpeed implements Runnable {
  private static final double SHARE = 0.05;
  private static final int WARM_UP_ROWS = 10_000;
  private static final int TEST_ROWS_PER_CLASS = 10_000;

  @Option(names = "--rows", description = "Training rows (default: ${DEFAULT-VALUE}).")
  private int rows = 50_000;

  @Option(names = "--runs", description = "Timed runs of each (default: ${DEFAULT-VALUE}).")
  private int runs = 3;

  @Option(names = "--no-peer", description = "Leave LIBSVM out.")
  private boolean noPeer;

  /** A fitted detector, ready to be tested once the clock has stopped. */
  private record Fitted(int supportVectors, Function<Table, Detection> test) {}

  /** {@code prepare} converts the data, which is not timed, and gives the fit, which is. */
  private record Contender(String name, Function<Table, Supplier<Fitted>> prepare) {}

  @Override
  public void run() {
    List<Contender> contenders = new ArrayList<>(List.of(ours(2), ours(1)));
    if (!noPeer) {
      contenders.add(new Contender("LIBSVM 3.35 for Java, ν = 0.05", SvddSpeed::libsvm));
    }
    double[][] seconds = new double[contenders.size()][Checks.atLeast("runs", runs, 1)];
    race(contenders, Blobs.sample(WARM_UP_ROWS, 0, 1), seconds);
    report(contenders, race(contenders, Blobs.sample(rows, 0, 2), seconds), seconds);
  }

  /** Fills {@code seconds}, by contender and run, and returns each contender's last fit. */
  private Fitted[] race(List<Contender> contenders, Table training, double[][] seconds) {
    Fitted[] fitted = new Fitted[contenders.size()];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < fitted.length; i++) {
        Supplier<Fitted> fit = contenders.get(i).prepare.apply(training);
        long start = System.nanoTime();
        fitted[i] = fit.get();
        seconds[i][run] = (System.nanoTime() - start) / 1e9;
      }
    }
    return fitted;
  }

  private void report(List<Contender> contenders, Fitted[] fitted, double[][] seconds) {
    Table test = Blobs.sample(TEST_ROWS_PER_CLASS, TEST_ROWS_PER_CLASS, 3);
    MarkdownTable table =
        MarkdownTable.start(
            "One class, %d × %d, heap of %d MB"
                .formatted(rows, Blobs.COLUMNS, Runtime.getRuntime().maxMemory() >> 20),
            "Learner",
            "Median seconds",
            "Support vectors",
            "Test AUC",
            "New normal rows rejected");
    for (int i = 0; i < fitted.length; i++) {
      Detection detection = fitted[i].test.apply(test);
      Arrays.sort(seconds[i]);
      table.row(
          contenders.get(i).name,
          fixed(seconds[i][runs / 2], 2),
          Integer.toString(fitted[i].supportVectors),
          fixed(detection.auc(), 4),
          fixed(detection.rejectedShare(), 3));
    }
  }

  private static Contender ours(int threads) {
    Svdd svdd = Svdd.withDefaults().withRejectedShare(SHARE).withThreads(threads);
    return new Contender(
        "L-SVDD, threads: " + threads,
        training ->
            () -> {
              SvddModel model = svdd.fit(training);
              return new Fitted(model.supportVectorCount(), test -> Detection.of(model, test));
            });
  }

  /** LIBSVM's defaults. On these columns its γ = 1/20 is also L-SVDD's automatic width. */
  private static Supplier<Fitted> libsvm(Table training) {
    svm.svm_set_print_string_function(progress -> {});
    svm_problem problem = new svm_problem();
    problem.l = training.rowCount();
    problem.x = nodes(training);
    problem.y = new double[problem.l];
    svm_parameter settings = new svm_parameter();
    settings.svm_type = svm_parameter.ONE_CLASS;
    settings.kernel_type = svm_parameter.RBF;
    settings.gamma = 1.0 / Blobs.COLUMNS;
    settings.nu = SHARE;
    settings.eps = 1e-3;
    settings.cache_size = 100;
    settings.shrinking = 1;
    return () -> {
      svm_model model = svm.svm_train(problem, settings);
      return new Fitted(model.l, test -> new Detection(test, Blobs.NORMAL, scores(model, test), 0));
    };
  }

  private static double[] scores(svm_model model, Table test) {
    double[] decision = new double[1];
    return Arrays.stream(nodes(test))
        .mapToDouble(
            row -> {
              svm.svm_predict_values(model, row, decision);
              return -decision[0];
            })
        .toArray();
  }

  private static svm_node[][] nodes(Table table) {
    svm_node[][] nodes = new svm_node[table.rowCount()][table.featureCount()];
    for (int row = 0; row < nodes.length; row++) {
      for (int feature = 0; feature < table.featureCount(); feature++) {
        nodes[row][feature] = new svm_node();
        nodes[row][feature].index = feature + 1;
        nodes[row][feature].value = table.feature(feature).get(row);
      }
    }
    return nodes;
  }
}
