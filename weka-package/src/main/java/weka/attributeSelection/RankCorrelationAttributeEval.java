package weka.attributeSelection;

import java.util.List;
import java.util.Locale;
import org.jelboost.stats.ranking.Association;
import org.jelboost.weka.internal.RankingAdapter;
import org.jspecify.annotations.NullMarked;
import weka.core.OptionMetadata;
import weka.core.SelectedTag;

/** Rates each attribute by Spearman's rho or Kendall's tau with a numeric class. */
@NullMarked
public final class RankCorrelationAttributeEval extends RankingAdapter {
  private static final long serialVersionUID = 1;

  private static final String CORRELATION = "correlation";
  private static final List<String> CORRELATIONS =
      List.of(Association.SPEARMAN.toString(), Association.KENDALL.toString());

  @Override
  public String globalInfo() {
    return "Rates each attribute by its rank correlation with a numeric class, and prints a "
        + "confidence interval for each. Ranks are not swayed by "
        + "outliers, and ties are allowed for. A nominal attribute gets a Gini ratio on the same "
        + "scale. The merit has no sign and runs from 0 to 1. Use it with Ranker.";
  }

  @Override
  protected Association correlation() {
    String name = choices().oneOf(CORRELATION, CORRELATIONS).orElse(CORRELATIONS.get(0));
    return Association.valueOf(name.toUpperCase(Locale.ROOT));
  }

  @OptionMetadata(
      displayName = CORRELATION,
      description =
          "Spearman's rho suits most data, and Kendall's tau is steadier with few instances. Its merit is sin(pi |tau| / 2), which puts it on the same scale.",
      commandLineParamSynopsis = "-correlation <spearman|kendall>",
      displayOrder = 1)
  public SelectedTag getCorrelation() {
    return choices().menu(CORRELATION, CORRELATIONS);
  }

  public void setCorrelation(SelectedTag value) {
    choices().set(CORRELATION, value);
  }

  public static void main(String[] args) {
    runEvaluator(new RankCorrelationAttributeEval(), args);
  }
}
