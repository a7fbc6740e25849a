package weka.attributeSelection;

import org.jelboost.weka.EvaluatorContract;

public class RankCorrelationAttributeEvalTest extends EvaluatorContract {
  public RankCorrelationAttributeEvalTest(String name) {
    super(name);
  }

  @Override
  public ASEvaluation getEvaluator() {
    return new RankCorrelationAttributeEval();
  }
}
