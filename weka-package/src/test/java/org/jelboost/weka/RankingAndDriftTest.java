package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import org.jelboost.datasets.Datasets;
import org.jelboost.stats.drift.DriftReport;
import org.jelboost.stats.ranking.Association;
import org.jelboost.stats.ranking.FeatureRanking;
import org.jelboost.stats.ranking.RankedFeature;
import org.junit.jupiter.api.Test;
import weka.attributeSelection.ASEvaluation;
import weka.attributeSelection.AttributeEvaluator;
import weka.attributeSelection.AttributeSelection;
import weka.attributeSelection.GiniCorrelationAttributeEval;
import weka.attributeSelection.Ranker;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.supervised.instance.ClassBalancer;

class RankingAndDriftTest {
  @Test
  void rankerGivesTheOrderAndTheIntervalsOfCoreWhereverTheClassIs() throws Exception {
    assertRanks(
        "GiniCorrelationAttributeEval",
        "-level 0.9",
        "labor",
        FeatureRanking.withDefaults().withLevel(0.9));
    assertRanks(
        "RankCorrelationAttributeEval",
        "-correlation kendall",
        "cpu",
        FeatureRanking.withDefaults().withCorrelation(Association.KENDALL));
  }

  @Test
  void badOptionsAreRefusedByName() {
    assertThatThrownBy(() -> evaluator("GiniCorrelationAttributeEval", "-level 95"))
        .hasMessageContainingAll("level", "95");
    assertThatThrownBy(() -> evaluator("RankCorrelationAttributeEval", "-correlation pearson"))
        .hasMessageContainingAll("kendall", "pearson");
  }

  @Test
  void fractionalWeightsAreSamplingWeights() throws Exception {
    Instances data = Fixtures.load("iris");
    data.get(2).setWeight(0.5);
    ASEvaluation evaluator = evaluator("GiniCorrelationAttributeEval", "");
    evaluator.buildEvaluator(data);
    double merit = ((AttributeEvaluator) evaluator).evaluateAttribute(0);
    data.forEach(row -> row.setWeight(row.weight() / 8));
    evaluator.buildEvaluator(data);
    assertThat(((AttributeEvaluator) evaluator).evaluateAttribute(0)).isPositive().isEqualTo(merit);
  }

  @Test
  void driftFindsTheShiftedAttributeAndSkipsStrings() {
    Instances before = Fixtures.load("iris");
    Instances after = new Instances(before);
    after.forEach(instance -> instance.setValue(1, instance.value(1) + 1));
    after.insertAttributeAt(new Attribute("note", (List<String>) null), 0);

    DriftReport report = WekaDrift.of(before, after);

    assertThat(report.columns()).hasSize(5);
    assertThat(report.columns().get(0).name()).isEqualTo(before.attribute(1).name());
    assertThat(report.columns().get(0).adjustedPValue()).isEqualTo(0.001);
    assertThat(report.columns().get(1).adjustedPValue()).isGreaterThan(0.5);
    assertThat(after.numAttributes()).isEqualTo(6);
  }

  private static void assertRanks(String name, String options, String set, FeatureRanking ranking)
      throws Exception {
    List<RankedFeature> expected = ranking.of(Datasets.load(set));
    for (Instances data :
        List.of(Fixtures.load(set), Fixtures.withClassFirst(Fixtures.load(set)))) {
      AttributeSelection selection = new AttributeSelection();
      selection.setEvaluator(evaluator(name, options));
      selection.setSearch(new Ranker());
      selection.SelectAttributes(data);

      double[][] ranked = selection.rankedAttributes();
      assertThat(Arrays.stream(ranked).map(entry -> entry[1]))
          .isEqualTo(expected.stream().map(RankedFeature::score).toList());
      assertThat(data.attribute((int) ranked[0][0]).name()).isEqualTo(expected.get(0).name());
      assertThat(selection.toResultsString())
          .contains(expected.stream().map(each -> each.estimate().toString()).toList());
    }
  }

  private static ASEvaluation evaluator(String name, String options) throws Exception {
    ASEvaluation evaluator =
        Class.forName("weka.attributeSelection." + name)
            .asSubclass(ASEvaluation.class)
            .getConstructor()
            .newInstance();
    evaluator.setOptions(Utils.splitOptions(options));
    return evaluator;
  }

  @Test
  void aFilterThatGivesFractionalWeightsStillLeavesARanking() throws Exception {
    Instances data = Fixtures.load("credit-g");
    ClassBalancer balancer = new ClassBalancer();
    balancer.setInputFormat(data);
    AttributeSelection selection = new AttributeSelection();
    selection.setEvaluator(new GiniCorrelationAttributeEval());
    selection.setSearch(new Ranker());

    selection.SelectAttributes(Filter.useFilter(data, balancer));

    assertThat(data.attribute(selection.selectedAttributes()[0]).name())
        .isEqualTo("checking_status");
  }
}
