package org.jelboost.weka.internal.explorer;

import java.util.List;
import java.util.Optional;
import org.jelboost.plots.internal.Figures;
import org.jelboost.plots.internal.RocPlot;
import org.jelboost.roc.Auc;
import org.jelboost.roc.MacroAuc;
import org.jelboost.roc.PartialAuc;
import org.jelboost.roc.RocMeasure;
import org.jelboost.roc.Scores;
import org.jelboost.roc.Vus;

/** What the user has chosen to measure; see {@link RocControls}. */
record RocChoices(double level, String positive, double minFpr, double maxFpr, List<String> order) {
  /** The measures on offer. */
  enum Measure {
    AUC("AUC"),
    PARTIAL_AUC("Partial AUC, raw"),
    STANDARDIZED_PARTIAL_AUC("Partial AUC, standardized"),
    MACRO_AUC("Macro AUC"),
    VUS("VUS");

    private final String title;

    Measure(String title) {
      this.title = title;
    }

    /** With two classes, macro AUC and VUS are the AUC again. */
    static List<Measure> suiting(int classes) {
      return classes > 2 ? List.of(values()) : List.of(AUC, PARTIAL_AUC, STANDARDIZED_PARTIAL_AUC);
    }

    @Override
    public String toString() {
      return title;
    }
  }

  Scores applyTo(Scores scores) {
    return scores.withPositive(positive).withOrder(order);
  }

  RocMeasure<?> of(Measure measure) {
    RocMeasure<?> plain =
        switch (measure) {
          case AUC -> Auc.withDefaults();
          case PARTIAL_AUC -> partialAuc();
          case STANDARDIZED_PARTIAL_AUC -> partialAuc().withScale(PartialAuc.Scale.STANDARDIZED);
          case MACRO_AUC -> MacroAuc.withDefaults();
          case VUS -> Vus.withDefaults();
        };
    return plain.withLevel(level);
  }

  /** The measure's name, with the classes that it sets against each other. */
  String describe(Measure measure) {
    return Figures.capitalized(of(measure).toString())
        + switch (measure) {
          case MACRO_AUC -> ", each class against the rest";
          case VUS -> ", " + String.join(" < ", order);
          default -> ", '" + positive + "' positive";
        };
  }

  RocPlot.Curve curve(String name, int series, Scores scores) {
    Auc auc = Auc.withDefaults().withLevel(level);
    return new RocPlot.Curve(name, series, auc.curve(applyTo(scores)), auc.of(applyTo(scores)));
  }

  RocPlot plot(List<RocPlot.Curve> curves) {
    return new RocPlot(
        "ROC, '" + positive + "' positive",
        curves,
        level,
        Optional.of(new RocPlot.Shading(minFpr, maxFpr)));
  }

  private PartialAuc partialAuc() {
    return PartialAuc.between(minFpr, maxFpr);
  }
}
