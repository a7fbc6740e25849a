package org.jelboost.benchmarks.svdd;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.jelboost.benchmarks.support.Race;
import org.jelboost.data.Table;

/**
 * LIBSVM's one-class SVM with its defaults but for ν and γ: the native {@code svm-train} if it is
 * on the path, else the Java port, which is several times slower.
 */
final class OneClassSvm {
  private final Optional<Path> program =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
          .map(folder -> Path.of(folder, "svm-train"))
          .filter(Files::isExecutable)
          .findFirst();
  private final double nu;

  OneClassSvm(double nu) {
    this.nu = nu;
  }

  String name() {
    return (program.isPresent() ? "LIBSVM, native" : "LIBSVM, Java port") + ", ν = " + nu;
  }

  svm_model fit(Table training, double gamma, Race.Clock clock) throws Exception {
    return program.isPresent()
        ? fitNatively(training, gamma, clock)
        : fitInJava(training, gamma, clock);
  }

  /** Higher is more anomalous, and 0 is the threshold. */
  static double[] scores(svm_model model, Table test) {
    double[] decision = new double[1];
    return Arrays.stream(nodes(test))
        .mapToDouble(
            row -> {
              svm.svm_predict_values(model, row, decision);
              return -decision[0];
            })
        .toArray();
  }

  /** The time includes reading the rows as text. */
  private svm_model fitNatively(Table training, double gamma, Race.Clock clock) throws Exception {
    Path rows = Files.createTempFile("rows", ".libsvm");
    Path model = Files.createTempFile("model", ".libsvm");
    try {
      Files.write(rows, Arrays.stream(nodes(training)).map(OneClassSvm::line).toList());
      ProcessBuilder command =
          new ProcessBuilder(
              program.orElseThrow().toString(),
              "-q",
              "-s",
              "2",
              "-n",
              Double.toString(nu),
              "-g",
              Double.toString(gamma),
              rows.toString(),
              model.toString());
      clock.time(
          () -> {
            if (command.inheritIO().start().waitFor() != 0) {
              throw new IOException("svm-train failed");
            }
          });
      return svm.svm_load_model(model.toString());
    } finally {
      Files.delete(rows);
      Files.delete(model);
    }
  }

  private static String line(svm_node[] row) {
    return Arrays.stream(row)
        .map(cell -> cell.index + ":" + cell.value)
        .collect(Collectors.joining(" ", "1 ", ""));
  }

  private svm_model fitInJava(Table training, double gamma, Race.Clock clock) throws Exception {
    svm.svm_set_print_string_function(progress -> {});
    svm_problem problem = new svm_problem();
    problem.l = training.rowCount();
    problem.x = nodes(training);
    problem.y = new double[problem.l];
    svm_parameter settings = new svm_parameter();
    settings.svm_type = svm_parameter.ONE_CLASS;
    settings.kernel_type = svm_parameter.RBF;
    settings.gamma = gamma;
    settings.nu = nu;
    settings.eps = 1e-3;
    settings.cache_size = 100;
    settings.shrinking = 1;
    svm_model[] fitted = new svm_model[1];
    clock.time(() -> fitted[0] = svm.svm_train(problem, settings));
    return fitted[0];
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
