package org.jelboost.benchmarks.papers;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.stream.IntStream;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.Quality;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.benchmarks.support.Split;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Folds;
import org.jelboost.data.Table;
import org.jelboost.model.Learner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Tables 1 and 3 of Zheng and Liu (2012). */
@Command(name = "probit-paper", description = "ProbitBoost on USPS and the gene sets.")
public final class ProbitPaper implements Runnable {
  /** The paper gives no count for Table 1. This one was fixed before any run. */
  private static final int GENE_ROUNDS = 100;

  @Mixin private final ReferenceData reference = new ReferenceData();

  @Override
  public void run() {
    if (reference.isGivenFor("USPS and the gene sets")) {
      digits();
      genes();
    }
  }

  private void digits() {
    Split usps =
        new Split(reference.read("usps-train.arff.gz"), reference.read("usps-test.arff.gz"));
    MarkdownTable table =
        MarkdownTable.start(
            "USPS, error in % (Table 3)",
            "Learner", "Training: paper", "ours", "Test: paper", "ours");
    digits(
        table,
        usps,
        "ProbitBoost, 60 rounds",
        ProbitBoost.asPublished().withRounds(60),
        "5.17",
        "11.26");
    digits(
        table,
        usps,
        "Joint gradient form, 1000 rounds",
        GradientProbitBoost.asPublished(),
        "8.57",
        "14.56");
  }

  private static void digits(
      MarkdownTable table,
      Split usps,
      String name,
      Learner<BoostedClassifier> learner,
      String paperTraining,
      String paperTest) {
    BoostedClassifier model = learner.fit(usps.training());
    table.row(
        name,
        paperTraining,
        fixed(100 * error(model, usps.training()), 2),
        paperTest,
        fixed(100 * error(model, usps.test()), 2));
  }

  private void genes() {
    MarkdownTable table =
        MarkdownTable.start(
            "Gene sets, leave-one-out error in % (Table 1)",
            "Data", "ProbitBoost: paper", "ours", "Gradient form: paper", "ours");
    genes(table, "Leukemia", "leukemia.arff.gz", "2.78", "4.17");
    genes(table, "Colon", "colon.arff", "16.13", "16.13");
    genes(table, "Prostate", "prostate.arff.gz", "3.92", "4.90");
    genes(table, "DLBCL", "dlbcl.arff.gz", "3.90", "5.19");
  }

  private void genes(
      MarkdownTable table, String name, String file, String newton, String gradient) {
    Table data = reference.read(file);
    table.row(
        name,
        newton,
        leaveOneOut(ProbitBoost.asPublished().withRounds(GENE_ROUNDS), data),
        gradient,
        leaveOneOut(GradientProbitBoost.asPublished().withRounds(GENE_ROUNDS), data));
  }

  private static String leaveOneOut(Learner<BoostedClassifier> learner, Table data) {
    Folds folds = Folds.of(data, data.rowCount(), 1);
    double error =
        IntStream.range(0, folds.count())
            .mapToObj(fold -> Split.ofFold(data, folds, fold))
            .mapToDouble(split -> error(learner.fit(split.training()), split.test()))
            .average()
            .orElseThrow();
    return fixed(100 * error, 2);
  }

  private static double error(BoostedClassifier model, Table table) {
    return Quality.error(table, model.probabilities(table));
  }
}
