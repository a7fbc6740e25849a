package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.el.Estimate;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.evaluation.Trial;
import org.jelboost.roc.Auc;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.CrossValidation;
import org.jelboost.roc.Cutoff;
import org.jelboost.roc.PermutationTest;
import org.jelboost.roc.Scorer;
import org.jelboost.roc.Scores;
import org.jelboost.stats.loss.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.ONNXExportable;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.regression.Regressor;

/** Five near-copies of each of 60 patients, on following days, whose labels are pure noise. */
class DesignTest {
  private static final Auc AUC = Auc.withDefaults();
  private static final CrossValidation THREE_FOLDS = CrossValidation.withDefaults().withFolds(3);
  private static final RocEvaluator<Label> ROC =
      RocEvaluator.forLabels().withCrossValidation(THREE_FOLDS);
  private static final ProbitBoost LEARNER =
      ProbitBoost.withDefaults().withRounds(15).withEarlyStopping(true);
  private static final ProbitBoostTrainer TRAINER =
      ProbitBoostTrainer.withDefaults().withRounds(15).withEarlyStopping(true);

  /** Its features are in Tribuo's order. */
  private static final Table VISITS = visits();

  private static final Table GROUPED = VISITS.withGroups("patient");

  private final MutableDataset<Label> data = TribuoData.ofLabels(VISITS);

  private static Table visits() {
    List<String> names = IntStream.range(0, 60).mapToObj(each -> "p" + each).toList();
    TableBuilder builder =
        Table.builder(
            Schema.of(
                List.of(
                    Column.numeric("day"), Column.nominal("patient", names), Column.numeric("x")),
                Column.nominal("label", List.of("no", "yes"))));
    SplittableRandom random = new SplittableRandom(1);
    for (int patient = 0; patient < names.size(); patient++) {
      int label = random.nextInt(2);
      double x = random.nextGaussian();
      for (int visit = 0; visit < 5; visit++) {
        builder.addRow(5 * patient + visit, patient, x + random.nextGaussian() / 1000, label);
      }
    }
    return builder.build();
  }

  @Test
  void aTrainerFindsItsGroupsInIndicatorsANumberMetadataOrATable() {
    Table numbered = GROUPED.withDesign(StudyDesign.INDEPENDENT);
    MutableDataset<Label> inMetadata = TribuoData.ofLabels(numbered);
    MutableDataset<Label> inNumber = Data.empty(new LabelFactory());
    for (int row = 0; row < inMetadata.size(); row++) {
      Example<Label> copy = inMetadata.getExample(row).copy();
      if (row >= 5) {
        copy.add(new Feature("patient", Math.floorDiv(row, 5)));
      }
      inNumber.add(copy);
      inMetadata.getExample(row).setMetadataValue("patient", row / 5);
    }
    String core = LEARNER.fit(GROUPED).toString();

    assertThat(core).isNotEqualTo(LEARNER.fit(numbered).toString());
    for (Dataset<Label> each : List.of(data, inMetadata, inNumber)) {
      BoostedLabelModel model = TRAINER.withGroups("patient").train(each);
      assertThat(model.core()).hasToString(core);
      assertThat(Tables.featureNames(model.getFeatureIDMap())).containsExactly("day", "x");
    }
    assertThat(TRAINER.withSeed(1).train(TribuoData.ofLabels(GROUPED)).core())
        .hasToString(LEARNER.withSeed(1).fit(GROUPED).toString());
  }

  @Test
  void timesMayBeAFeatureOrDatesInMetadata() {
    for (int row = 0; row < data.size(); row++) {
      LocalDate day = LocalDate.ofEpochDay(row);
      List<Object> forms =
          List.of(
              day,
              day.toString(),
              day + " 00:00:00",
              day.atStartOfDay(ZoneOffset.UTC),
              864e5 * row);
      data.getExample(row).setMetadataValue("seen", forms.get(row % forms.size()));
    }
    assertThat(ExampleValues.times("seen", data.getData()))
        .containsExactly(VISITS.cells("day").map(day -> 864e5 * day).toArray());
    assertThat(TRAINER.withGroups("patient").withTime("day").train(data).core())
        .hasToString(LEARNER.fit(GROUPED.withTime("day")).toString());
  }

  @Test
  void provenanceRetrainsWithTheDesign() {
    BoostedLabelModel model =
        TRAINER.withGroups("patient").withTime("day").withSamplingWeights().train(data);
    try (ConfigurationManager manager = new ConfigurationManager()) {
      manager.addConfiguration(
          ProvenanceUtil.extractConfiguration(model.getProvenance().getTrainerProvenance()));
      ProbitBoostTrainer again = manager.lookupAll(ProbitBoostTrainer.class).get(0);

      assertThat(again.toString()).contains("groups=patient", "time=day", "samplingWeights=true");
      assertThat(Data.outputs(again.train(data), data)).isEqualTo(Data.outputs(model, data));
    }
    Model<?> loaded = Model.deserialize(model.serialize());
    assertThat(DesignSource.recordedIn(loaded.getProvenance()))
        .isEqualTo(new DesignSource("patient", "day", true));
  }

  @ParameterizedTest
  @CsvSource({"true,false", "false,true", "true,true"})
  void crossValidationGivesTheIntervalsOfCore(boolean hasGroups, boolean hasTime) {
    double[] weights = VISITS.cells("day").map(day -> 10 + day % 3).toArray();
    Table plain = (hasGroups ? VISITS : VISITS.without("patient")).withWeights(weights);
    Table table = plain.withSamplingWeights(weights);
    RocEvaluator<Label> roc = ROC.withSamplingWeights();
    LossEvaluator<Label> losses =
        LossEvaluator.forLabels().withCrossValidation(THREE_FOLDS).withSamplingWeights();
    if (hasGroups) {
      table = table.withGroups("patient");
      roc = roc.withGroups("patient");
      losses = losses.withGroups("patient");
    }
    if (hasTime) {
      table = table.withTime("day");
      roc = roc.withTime("day");
      losses = losses.withTime("day");
    }
    Trial core = SplitPlan.crossValidated(table, THREE_FOLDS).run("core", LEARNER);
    String auc = AUC.of(core.scores()).toString();

    assertThat(roc.crossValidate(new OneSeed(), TribuoData.ofLabels(plain)).auc()).hasToString(auc);
    assertThat(ROC.crossValidate(new OneSeed(), TribuoData.ofLabels(table)).auc()).hasToString(auc);
    assertThat(
            losses
                .crossValidate(new OneSeed(), TribuoData.ofLabels(plain))
                .scorecard()
                .estimate(Measure.LOG_LOSS))
        .hasToString(
            Measures.withDefaults()
                .of(core)
                .estimate("core", Metric.LOG_LOSS)
                .orElseThrow()
                .toString());
  }

  @Test
  void aComparisonFollowsTheGroupsOfOneTrainerAndHidesThemFromAll() {
    List<Trainer<Label>> trainers = List.of(new CARTClassificationTrainer(20), TRAINER);
    assertThat(ROC.compare(trainers, data).models().get(0).auc().lower()).isGreaterThan(0.8);

    RocComparison comparison =
        ROC.compare(List.of(trainers.get(0), new OneSeed(), TRAINER.withGroups("patient")), data);
    assertThat(comparison.models())
        .allSatisfy(model -> assertThat(0.5).isBetween(model.auc().lower(), model.auc().upper()));
    assertThat(comparison.toString().lines().filter(line -> line.contains("interval")))
        .hasSize(3 + 2);
  }

  @Test
  void thePermutationTestIsThatOfCore() {
    Table table =
        GROUPED.withSamplingWeights(VISITS.cells("day").map(day -> 1 + day % 4).toArray());
    Estimate core =
        PermutationTest.withDefaults()
            .withPermutations(9)
            .withCrossValidation(THREE_FOLDS)
            .run(table, Scorer.of(LEARNER), AUC);
    Estimate tribuo = ROC.permutationTest(new OneSeed(), TribuoData.ofLabels(table), 9);

    assertThat(tribuo.value()).isCloseTo(core.value(), within(1e-9));
    assertThat(tribuo.pValue()).isEqualTo(core.pValue());
  }

  @Test
  void aTestSetGetsTheMeasuresOfCore() {
    BoostedLabelModel model =
        ProbitBoostTrainer.asPublished().withRounds(3).withGroups("patient").train(data);
    Scores core = Scores.of(model.core(), GROUPED);
    RocEvaluator<Label> evaluator =
        ROC.withGroups("patient").withAveragePrecision().withThreshold(0.5);
    RocEvaluation<Label> result = evaluator.evaluate(model, data);
    Estimate npv = Cutoff.at(0.5).of(Cutoff.Share.NPV, core);

    assertThat(result.auc()).hasToString(AUC.of(core).toString());
    assertThat(result.averagePrecision())
        .hasToString(AveragePrecision.withDefaults().of(core).toString());
    assertThat(result.atThreshold(Cutoff.Share.NPV)).hasToString(npv.toString());
    assertThat(result.get(RocMetric.NPV.id(new Label("yes")))).isEqualTo(npv.value());
    assertThat(evaluator.summarize(model.predict(data)))
        .hasToString(result.toString())
        .asString()
        .contains("specificity of yes at 0.5");

    RocSummary tree = evaluator.evaluate(new CARTClassificationTrainer(2).train(data), data);
    RocComparison comparison = RocComparison.of(List.of(result, tree));
    assertThat(comparison.differences(RocMetric.AVERAGE_PRECISION).get(0).estimate().value())
        .isCloseTo(
            result.averagePrecision().value() - tree.averagePrecision().value(), within(1e-9));
    assertThat(comparison.toString()).contains(npv.toString());
    assertThatThrownBy(() -> comparison.differences(RocMetric.NPV))
        .hasMessageContaining("not by NPV");
  }

  @Test
  void tribuosOwnFoldsAreWidenedOrRefused() {
    LossEvaluator<Label> losses = LossEvaluator.forLabels();
    var folds = new org.tribuo.evaluation.CrossValidation<>(TRAINER, data, losses, 3).evaluate();
    LossEvaluation<Label> pooled = losses.summarizeFolds(folds);
    Estimate asOneTest =
        losses
            .evaluate(folds.get(0).getB(), pooled.getPredictions(), data.getProvenance())
            .scorecard()
            .estimate(Measure.LOG_LOSS);

    assertThat(pooled.scorecard().estimate(Measure.LOG_LOSS).standardError())
        .isCloseTo(Math.sqrt(2) * asOneTest.standardError(), withinPercentage(2));
    assertThatThrownBy(() -> losses.withGroups("patient").summarizeFolds(folds))
        .hasMessageContainingAll("the folds split the group 'p", "crossValidate");
    assertThatThrownBy(() -> ROC.withTime("day").summarizeFolds(folds))
        .hasMessageContaining("do not go forward in time");

    var ofGroupedTrainer =
        new org.tribuo.evaluation.CrossValidation<>(TRAINER.withGroups("patient"), data, ROC, 3);
    assertThatThrownBy(() -> ROC.summarizeFolds(ofGroupedTrainer.evaluate()))
        .hasMessageContaining("the folds split the group");
  }

  @Test
  void everyDimensionOfARegressorIsCrossValidated() {
    LossEvaluation<Regressor> result =
        LossEvaluator.forRegressors()
            .withTime("x")
            .crossValidate(
                QuantileBoostTrainer.withDefaults().withRounds(5), Data.twoDimensions(100, 1));

    assertThat(result.getPredictions()).hasSize(50);
    assertThat(result.scorecard("z").estimate(Measure.MAE).lower())
        .isGreaterThan(result.scorecard("a").estimate(Measure.MAE).upper());
  }

  @Test
  void anEnsembleWhoseMembersLeftOutAFeatureIsNotExported() {
    var ensemble =
        (ONNXExportable)
            new BaggingTrainer<>(
                    TRAINER.withGroups("patient"), new FullyWeightedVotingCombiner(), 2)
                .train(data);
    assertThatThrownBy(() -> OnnxExport.ofEnsemble(ensemble, "test", 1))
        .hasMessageContaining("give groups as metadata");
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    data.getExample(0).setMetadataValue("ward", "east");
    data.forEach(example -> example.setMetadataValue("site", "north"));

    assertThatThrownBy(() -> TRAINER.withGroups("person").train(data))
        .hasMessageContaining("no example has the metadata key or the feature 'person'");
    assertThatThrownBy(() -> ROC.withGroups("ward").crossValidate(TRAINER, data))
        .hasMessage("the group of example 2 is missing in 'ward'");
    assertThatThrownBy(() -> ROC.withTime("site").crossValidate(TRAINER, data))
        .hasMessageContaining("must be a number or a date such as 2024-12-31, but is 'north'");
    assertThatThrownBy(() -> ROC.withGroups("site").crossValidate(TRAINER, data))
        .hasMessageContaining("all rows are in one group");
    data.getExample(2).setWeight(-1);
    assertThatThrownBy(() -> ROC.crossValidate(TRAINER, data))
        .hasMessageContaining("weight of row 3");
  }

  /** Wraps the trainer, as an ensemble would, and gives it core's one seed in every fold. */
  private static final class OneSeed implements Trainer<Label> {
    @Override
    public Model<Label> train(Dataset<Label> examples, Map<String, Provenance> run) {
      assertThat(Tables.featureNames(examples.getFeatureIDMap())).containsExactly("day", "x");
      return TRAINER.train(examples, run, 0);
    }

    @Override
    public void setInvocationCount(int count) {}

    @Override
    public int getInvocationCount() {
      return 0;
    }

    @Override
    public TrainerProvenance getProvenance() {
      return TRAINER.getProvenance();
    }
  }
}
