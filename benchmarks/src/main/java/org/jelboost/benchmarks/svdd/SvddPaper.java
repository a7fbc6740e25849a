package org.jelboost.benchmarks.svdd;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.data.Folds;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.internal.Seeds;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The experiments of Zheng (2018), and the default's calibration on the same digits. */
@Command(name = "svdd-paper", description = "L-SVDD on USPS and CBCL, beside the paper's figures.")
public final class SvddPaper implements Runnable {
  private static final int FOLDS = 5;
  private static final double SMALL_SHARE = 0.01;

  /** A line of Tables 8 and 11, or the figures of section 4.2. QP is the paper's exact solver. */
  private record Paper(
      String label, int iterations, int vectors, double auc, int qpVectors, double qpAuc) {}

  private static final Paper FACES = new Paper("face", 862, 85, .8512, 79, .8506);
  private static final List<Paper> DIGITS =
      List.of(
          new Paper("0", 604, 111, .9813, 109, .9811),
          new Paper("1", 1410, 19, .9905, 18, .9905),
          new Paper("2", 292, 128, .8973, 128, .8977),
          new Paper("3", 465, 84, .9485, 82, .9480),
          new Paper("4", 357, 88, .9405, 87, .9396),
          new Paper("5", 325, 95, .8891, 94, .8889),
          new Paper("6", 378, 82, .9783, 81, .9785),
          new Paper("7", 438, 63, .9709, 62, .9711),
          new Paper("8", 363, 87, .9168, 86, .9165),
          new Paper("9", 409, 66, .9753, 65, .9752));

  @Mixin private ReferenceData reference = new ReferenceData();

  @Override
  public void run() {
    if (!reference.isGivenFor("L-SVDD on USPS and CBCL")) {
      return;
    }
    Table training = reference.read("usps-train.arff.gz");
    Table test = reference.read("usps-test.arff.gz");
    MarkdownTable table =
        MarkdownTable.start(
            "As published (paper / ours)",
            "Normal class",
            "Iterations",
            "Support vectors",
            "AUC",
            "Exact: support vectors",
            "Exact: AUC",
            "Largest score gap between our solvers");
    DIGITS.forEach(digit -> table.row(reproduce(digit, training, test)));
    table.row(
        reproduce(
            FACES,
            equalised(reference.read("cbcl-faces-train.arff.gz")),
            equalised(reference.read("cbcl-faces-test.arff.gz"))));
    calibration(training, test);
  }

  private static List<String> reproduce(Paper paper, Table training, Table test) {
    Svdd svdd = Svdd.asPublished().withNormalLabel(paper.label);
    SvddModel published = svdd.fit(training);
    SvddModel exact = svdd.withSolver(Svdd.Solver.WORKING_SET).fit(training);
    double[] first = published.scores(test);
    double[] second = exact.scores(test);
    double gap =
        IntStream.range(0, first.length)
            .mapToDouble(row -> Math.abs(first[row] - second[row]))
            .max()
            .orElseThrow();
    return List.of(
        paper.label,
        paper.iterations + " / " + published.iterations(),
        paper.vectors + " / " + published.supportVectorCount(),
        fixed(paper.auc, 4) + " / " + fixed(Detection.of(published, test).auc(), 4),
        paper.qpVectors + " / " + exact.supportVectorCount(),
        fixed(paper.qpAuc, 4) + " / " + fixed(Detection.of(exact, test).auc(), 4),
        fixed(gap, 5));
  }

  private static void calibration(Table training, Table test) {
    MarkdownTable table =
        MarkdownTable.start(
            "Defaults, which state " + Svdd.withDefaults().rejectedShare().orElseThrow(),
            "Digit",
            "Rejected, held out of the training file",
            "Rejected, test file",
            "Normal test rows",
            "Test AUC",
            "Rejected, test file, when " + SMALL_SHARE + " is asked");
    for (Paper digit : DIGITS) {
      Svdd svdd = Svdd.withDefaults().withNormalLabel(digit.label);
      Detection tested = Detection.of(svdd.fit(training), test);
      table.row(
          digit.label,
          fixed(
              heldOutShare(svdd, training.select(Detection.rows(training, digit.label, true))), 3),
          fixed(tested.rejectedShare(), 3),
          Integer.toString(tested.normalRows()),
          fixed(tested.auc(), 4),
          fixed(
              Detection.of(svdd.withRejectedShare(SMALL_SHARE).fit(training), test).rejectedShare(),
              3));
    }
  }

  private static double heldOutShare(Svdd svdd, Table normal) {
    Folds folds = Folds.of(normal, FOLDS, Seeds.DEFAULT);
    double rejected = 0;
    for (int fold = 0; fold < FOLDS; fold++) {
      SvddModel model = svdd.fit(normal.select(folds.trainingRows(fold)));
      Detection heldOut = Detection.of(model, normal.select(folds.testRows(fold)));
      rejected += heldOut.rejectedShare() * heldOut.normalRows();
    }
    return rejected / normal.rowCount();
  }

  /** Replaces each pixel by the share of its image's pixels that are no brighter. */
  private static Table equalised(Table images) {
    int pixels = images.featureCount();
    double[] labels = images.target().toArray();
    TableBuilder builder = Table.builder(images.schema());
    double[] cells = new double[pixels + 1];
    for (int row = 0; row < images.rowCount(); row++) {
      Row image = images.row(row);
      int[] brightness = IntStream.range(0, pixels).map(p -> (int) image.value(p)).toArray();
      int[] noBrighter = new int[256];
      Arrays.stream(brightness).forEach(level -> noBrighter[level]++);
      Arrays.parallelPrefix(noBrighter, Integer::sum);
      for (int pixel = 0; pixel < pixels; pixel++) {
        cells[pixel] = noBrighter[brightness[pixel]] / (double) pixels;
      }
      cells[pixels] = labels[row];
      builder.addRow(cells);
    }
    return builder.build();
  }
}
