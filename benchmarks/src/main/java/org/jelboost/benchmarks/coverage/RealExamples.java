package org.jelboost.benchmarks.coverage;

import static org.jelboost.benchmarks.support.MarkdownTable.fixed;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.benchmarks.support.MarkdownTable;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.el.Estimate;
import org.jelboost.stats.association.CategoricalGini;
import org.jelboost.stats.association.GiniCorrelation;
import org.jelboost.stats.association.RankCorrelation;
import org.jelboost.stats.copula.TCopula;
import org.jelboost.stats.survival.CensoredDifference;
import org.jelboost.stats.survival.Lifetimes;

/**
 * The papers' examples on real data. All but iris need {@code --reference}, with numeric columns
 * named as in R: lung.arff (package survival), gilgais.arff (MASS) and danishmulti.arff
 * (fitdistrplus).
 */
final class RealExamples {
  private static final double DAYS_A_YEAR = 365.25;

  private RealExamples() {}

  static void printStatistics(ReferenceData reference) {
    MarkdownTable table =
        MarkdownTable.start("Examples on real data", "Example", "Paper", "Measured");
    iris(table);
    if (reference.isGivenFor(
        "the gilgai soils and the Danish fire claims", "gilgais.arff", "danishmulti.arff")) {
      gilgais(table, reference.read("gilgais.arff"));
      danish(table, reference.read("danishmulti.arff"));
    }
  }

  static void printLung(ReferenceData reference) {
    if (!reference.isGivenFor("the lung cancer example", "lung.arff")) {
      return;
    }
    Table lung = reference.read("lung.arff");
    Lifetimes women = lifetimes(lung, 2);
    Lifetimes men = lifetimes(lung, 1);
    CensoredDifference paper = CensoredDifference.asPublished();
    CensoredDifference cut = CensoredDifference.withDefaults();
    MarkdownTable table =
        MarkdownTable.start(
            "Lung cancer, women less men (Pahirko 2024, Table 2.4)",
            "Difference",
            "Paper",
            "As published",
            "Default");
    table.row(
        "survival at 1 year",
        "0.190 (0.051 to 0.343)",
        text(paper.survival(women, men, 1)),
        text(cut.survival(women, men, 1)));
    table.row(
        "restricted mean to 2 years",
        "0.338 (0.164 to 0.527)",
        text(paper.restrictedMean(women, men, 2)),
        text(cut.restrictedMean(women, men, 2)));
  }

  private static Lifetimes lifetimes(Table lung, int sex) {
    Table group = where(lung, row -> lung.cells("sex").get(row) == sex);
    boolean[] died = new boolean[group.rowCount()];
    for (int row = 0; row < died.length; row++) {
      died[row] = group.cells("status").get(row) == 2;
    }
    return Lifetimes.of(
        Arrays.stream(column(group, "time")).map(days -> days / DAYS_A_YEAR).toArray(), died);
  }

  private static void iris(MarkdownTable table) {
    Table iris = Datasets.load("iris");
    double[][] x = new double[iris.featureCount()][];
    Arrays.setAll(x, column -> iris.feature(column).toArray());
    // The paper uses Fisher's values, from which the bundled UCI copy differs in rows 35 and 38.
    x[3][34] = 0.2;
    x[1][37] = 3.6;
    x[2][37] = 1.4;
    int[] classes = Arrays.stream(iris.target().toArray()).mapToInt(label -> (int) label).toArray();
    CategoricalGini gini = CategoricalGini.withDefaults();
    table.row(
        "categorical Gini, Fisher's iris, sepals",
        "0.3570 (0.3245 to 0.4043)",
        text(gini.of(classes, x[0], x[1])));
    table.row("the same, petals", "0.7561 (0.7344 to 0.7878)", text(gini.of(classes, x[2], x[3])));
    table.row("the same, all four", "0.6239 (0.6003 to 0.6587)", text(gini.of(classes, x)));
  }

  private static void gilgais(MarkdownTable table, Table soils) {
    double[] acidity =
        Stream.of("pH00", "pH30", "pH80")
            .flatMapToDouble(name -> Arrays.stream(column(soils, name)))
            .toArray();
    int[] depths = IntStream.range(0, acidity.length).map(i -> i / soils.rowCount()).toArray();
    table.row(
        "categorical Gini, gilgai soils, pH by depth",
        "0.3072 (0.2579 to 0.3381)",
        text(CategoricalGini.withDefaults().of(depths, acidity)));
    table.row(
        "Gini correlation, gilgai soils, e00 with c00",
        "0.8852 (0.8311 to 0.9166)",
        text(GiniCorrelation.withDefaults().of(column(soils, "e00"), column(soils, "c00"))));
  }

  /** The papers' figures arise from the claims with both losses positive. */
  private static void danish(MarkdownTable table, Table claims) {
    Table both =
        where(
            claims,
            row -> claims.cells("Building").get(row) > 0 && claims.cells("Contents").get(row) > 0);
    double[] x = column(both, "Building");
    double[] y = column(both, "Contents");
    table.row(
        "Spearman's rho, Danish fire claims",
        "0.1411 (0.0882 to 0.1952)",
        text(RankCorrelation.spearmanAsPublished().of(x, y)));
    table.row("t-copula's ρ, the same", "0.134", text(TCopula.withDefaults().correlation(x, y)));
    table.row(
        "t-copula's ν, the same",
        "9.474 (6.415 to 17.785)",
        text(TCopula.withDefaults().degreesOfFreedom(x, y)));
  }

  private static Table where(Table table, IntPredicate kept) {
    return table.select(IntStream.range(0, table.rowCount()).filter(kept).toArray());
  }

  private static double[] column(Table table, String name) {
    return table.cells(name).toArray();
  }

  private static String text(Estimate estimate) {
    return "%s (%s to %s)"
        .formatted(
            fixed(estimate.value(), 4), fixed(estimate.lower(), 4), fixed(estimate.upper(), 4));
  }
}
