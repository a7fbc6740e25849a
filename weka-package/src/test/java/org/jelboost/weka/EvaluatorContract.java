package org.jelboost.weka;

import weka.attributeSelection.ASSearch;
import weka.attributeSelection.AbstractEvaluatorTest;
import weka.attributeSelection.Ranker;

/**
 * Weka's own test suite for attribute evaluators; {@link ClassifierContract} says how to renew its
 * references.
 */
public abstract class EvaluatorContract extends AbstractEvaluatorTest {
  protected EvaluatorContract(String name) {
    super(name);
  }

  @Override
  public ASSearch getSearch() {
    return new Ranker();
  }

  @Override
  public void testRegression() throws Exception {
    ClassifierContract.requireReference(getClass());
    super.testRegression();
  }
}
