package weka.attributeSelection;

import org.jelboost.weka.EvaluatorContract;

public class GiniCorrelationAttributeEvalTest extends EvaluatorContract {
  public GiniCorrelationAttributeEvalTest(String name) {
    super(name);
  }

  @Override
  public ASEvaluation getEvaluator() {
    return new GiniCorrelationAttributeEval();
  }
}
