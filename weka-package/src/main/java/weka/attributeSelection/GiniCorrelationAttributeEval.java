package weka.attributeSelection;

import org.jelboost.stats.ranking.Association;
import org.jelboost.weka.internal.RankingAdapter;
import org.jspecify.annotations.NullMarked;
import weka.core.Capabilities;

/** Rates each attribute by the Gini {@link Association} that suits it and the class. */
@NullMarked
public final class GiniCorrelationAttributeEval extends RankingAdapter {
  private static final long serialVersionUID = 1;

  @Override
  public String globalInfo() {
    return "Rates each attribute by how strongly it is related to the class, with a confidence "
        + "interval. The measure is the Gini correlation. For a nominal class that is the "
        + "share of the mean distance between two values that vanishes within the classes, so it "
        + "finds differences in spread too and needs no discretization. The merit runs from 0 to "
        + "1. Use it with Ranker.";
  }

  @Override
  public Capabilities getCapabilities() {
    Capabilities result = super.getCapabilities();
    result.enable(Capabilities.Capability.NOMINAL_CLASS);
    return result;
  }

  @Override
  protected Association correlation() {
    return Association.GINI_CORRELATION;
  }

  public static void main(String[] args) {
    runEvaluator(new GiniCorrelationAttributeEval(), args);
  }
}
