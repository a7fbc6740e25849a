package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jelboost.stats.loss.Measure;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.DataSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.anomaly.Event;
import org.tribuo.anomaly.evaluation.AnomalyEvaluator;
import org.tribuo.anomaly.example.GaussianAnomalyDataSource;
import org.tribuo.anomaly.libsvm.LibSVMAnomalyTrainer;
import org.tribuo.anomaly.libsvm.SVMAnomalyType;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.AdaBoostTrainer;
import org.tribuo.classification.ensemble.FullyWeightedVotingCombiner;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.classification.evaluation.LabelEvaluation;
import org.tribuo.classification.evaluation.LabelEvaluationUtil;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.classification.sequence.LabelSequenceEvaluator;
import org.tribuo.classification.sequence.example.SequenceDataGenerator;
import org.tribuo.classification.sequence.viterbi.DefaultFeatureExtractor;
import org.tribuo.classification.sequence.viterbi.ViterbiModel;
import org.tribuo.classification.sequence.viterbi.ViterbiTrainer;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.data.columnar.FieldProcessor;
import org.tribuo.data.columnar.RowProcessor;
import org.tribuo.data.columnar.extractors.IdentityExtractor;
import org.tribuo.data.columnar.processors.field.DoubleFieldProcessor;
import org.tribuo.data.columnar.processors.field.IdentityProcessor;
import org.tribuo.data.columnar.processors.field.TextFieldProcessor;
import org.tribuo.data.columnar.processors.response.FieldResponseProcessor;
import org.tribuo.data.csv.CSVDataSource;
import org.tribuo.data.csv.CSVLoader;
import org.tribuo.data.text.impl.BasicPipeline;
import org.tribuo.dataset.MinimumCardinalityDataset;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.evaluation.TrainTestSplitter;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.hash.MessageDigestHasher;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.ensemble.AveragingCombiner;
import org.tribuo.regression.evaluation.RegressionEvaluation;
import org.tribuo.regression.evaluation.RegressionEvaluator;
import org.tribuo.regression.rtree.CARTRegressionTrainer;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.Transformation;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.BinningTransformation;
import org.tribuo.transform.transformations.LinearScalingTransformation;
import org.tribuo.transform.transformations.MeanStdDevTransformation;
import org.tribuo.util.tokens.impl.SplitPatternTokenizer;

/**
 * Tribuo's usual pipelines, with its own learners and evaluators and then with ours in their place.
 */
class SwapTest {
  private static final Label LATE = new Label("LATE");

  @TempDir static Path folder;
  private static Split<Label> numbers;
  private static Split<Label> columns;
  private static Split<Regressor> days;

  private final Trainer<Label> theirs = new CARTClassificationTrainer(4);
  private final ProbitBoostTrainer ours = ProbitBoostTrainer.withDefaults().withRounds(60);

  private record Split<T extends Output<T>>(Dataset<T> train, Dataset<T> test) {
    static <T extends Output<T>> Split<T> of(DataSource<T> source) {
      TrainTestSplitter<T> splitter = new TrainTestSplitter<>(source, 0.6, 1);
      return new Split<>(
          new MutableDataset<>(splitter.getTrain()), new MutableDataset<>(splitter.getTest()));
    }
  }

  /** Made-up deliveries, whose days depend on two numbers, a category and a word of a note. */
  @BeforeAll
  static void writeDeliveries() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<String> plain = new ArrayList<>(List.of("distance,stops,state"));
    List<String> timed = new ArrayList<>(List.of("distance,stops,days"));
    List<String> mixed = new ArrayList<>(List.of("depot,distance,stops,mode,note,state"));
    for (int row = 0; row < 500; row++) {
      double distance = random.nextInt(1000) / 10.0;
      int stops = random.nextInt(4);
      boolean byAir = random.nextBoolean();
      boolean isHeld = random.nextInt(4) == 0;
      double taken =
          distance / 20 + stops + (byAir ? 0 : 1) + (isHeld ? 2 : 0) + random.nextGaussian() / 2;
      String state = taken > 5.5 ? "LATE" : "PUNCTUAL";
      plain.add(distance + "," + stops + "," + state);
      timed.add(distance + "," + stops + "," + taken);
      mixed.add(
          "d%d,%s,%d,%s,parcel %s w%d,%s"
              .formatted(
                  row / 20,
                  row % 17 == 0 ? "" : distance,
                  stops,
                  byAir ? "air" : "road",
                  isHeld ? "held" : "cleared",
                  random.nextInt(150),
                  state));
    }
    numbers = Split.of(new CSVLoader<>(new LabelFactory()).loadDataSource(write(plain), "state"));
    days = Split.of(new CSVLoader<>(new RegressionFactory()).loadDataSource(write(timed), "days"));
    Map<String, FieldProcessor> fields =
        Map.of(
            "distance", new DoubleFieldProcessor("distance"),
            "stops", new DoubleFieldProcessor("stops"),
            "mode", new IdentityProcessor("mode"),
            "note",
                new TextFieldProcessor("note", new BasicPipeline(new SplitPatternTokenizer(), 2)));
    RowProcessor<Label> rows =
        new RowProcessor.Builder<Label>()
            .addMetadataExtractor(new IdentityExtractor("depot"))
            .setFieldProcessors(fields.values())
            .build(new FieldResponseProcessor<>("state", "UNK", new LabelFactory()));
    columns = Split.of(new CSVDataSource<>(write(mixed), rows, true));
  }

  private static Path write(List<String> lines) throws IOException {
    return Files.write(Files.createTempFile(folder, "deliveries", ".csv"), lines);
  }

  private record Pipeline(Split<Label> data, Function<Trainer<Label>, Model<Label>> fit) {}

  private static Named<Pipeline> around(
      String name, Split<Label> data, Function<Trainer<Label>, Trainer<Label>> wrap) {
    return named(name, new Pipeline(data, trainer -> wrap.apply(trainer).train(data.train)));
  }

  private static <T extends Output<T>> Trainer<T> behind(Transformation step, Trainer<T> trainer) {
    return new TransformTrainer<>(trainer, new TransformationMap(List.of(step)));
  }

  static Stream<Named<Pipeline>> pipelines() {
    TransformationMap scaler = new TransformationMap(List.of(new LinearScalingTransformation()));
    return Stream.of(
        around("CSVLoader", numbers, trainer -> trainer),
        around("RowProcessor with text", columns, trainer -> trainer),
        around("standardised", numbers, trainer -> behind(new MeanStdDevTransformation(), trainer)),
        around(
            "scaled to a range",
            columns,
            trainer -> behind(new LinearScalingTransformation(), trainer)),
        around("binned", numbers, trainer -> behind(BinningTransformation.equalWidth(8), trainer)),
        around(
            "densified", columns, trainer -> new TransformTrainer<>(trainer, scaler, true, true)),
        around(
            "bagged", columns, trainer -> new BaggingTrainer<>(trainer, new VotingCombiner(), 3)),
        around("in AdaBoost", numbers, trainer -> new AdaBoostTrainer(trainer, 3)),
        named(
            "without rare features",
            new Pipeline(
                columns,
                trainer -> trainer.train(new MinimumCardinalityDataset<>(columns.train, 5)))),
        named(
            "joined to another model",
            new Pipeline(
                numbers,
                trainer ->
                    WeightedEnsembleModel.createEnsembleFromExistingModels(
                        "pair",
                        List.of(
                            trainer.train(numbers.train),
                            new CARTClassificationTrainer(2).train(numbers.train)),
                        new FullyWeightedVotingCombiner()))));
  }

  @ParameterizedTest
  @MethodSource("pipelines")
  @Tag("slow")
  void aClassifierIsAsGoodAndTheEvaluatorsAgreeAfterSaving(Pipeline pipeline) {
    LabelEvaluation own = judged(reloaded(pipeline.fit.apply(theirs)), pipeline.data.test);
    LabelEvaluation swapped = judged(reloaded(pipeline.fit.apply(ours)), pipeline.data.test);

    assertThat(swapped.accuracy()).isGreaterThan(own.accuracy() - 0.04);
    assertThat(auc(swapped)).isGreaterThan(auc(own) - 0.04);
  }

  @Test
  void hashedTextIsAsGood() {
    Function<Trainer<Label>, Double> accuracy =
        trainer ->
            judged(
                    new HashingTrainer<>(trainer, new MessageDigestHasher("SHA-1", "a long salt"))
                        .train(columns.train),
                    columns.test)
                .accuracy();

    assertThat(accuracy.apply(ours)).isGreaterThan(accuracy.apply(theirs) - 0.04);
  }

  @Test
  void aCrossValidationCanTuneOurTrainer() {
    Function<Trainer<Label>, Double> meanAuc =
        trainer -> {
          var folds =
              new CrossValidation<>(trainer, numbers.train, new LabelEvaluator(), 3).evaluate();
          double mean =
              folds.stream().mapToDouble(fold -> auc(fold.getA())).average().orElseThrow();
          assertThat(RocEvaluator.forLabels().summarizeFolds(folds).auc().value())
              .isCloseTo(mean, within(0.005));
          return mean;
        };

    assertThat(meanAuc.apply(ours))
        .isGreaterThan(meanAuc.apply(theirs) - 0.02)
        .isGreaterThan(meanAuc.apply(ours.withRounds(1).withMaxDepth(1)));
  }

  @Test
  void aSequenceTaggerIsAsGood() {
    var sentences = SequenceDataGenerator.generateGorillaDataset(20);
    Function<Trainer<Label>, Double> accuracy =
        trainer ->
            new LabelSequenceEvaluator()
                .evaluate(
                    new ViterbiTrainer(
                            trainer,
                            new DefaultFeatureExtractor(),
                            ViterbiModel.ScoreAggregation.ADD)
                        .train(sentences),
                    sentences)
                .accuracy();

    assertThat(accuracy.apply(ours)).isGreaterThan(accuracy.apply(theirs) - 0.04);
  }

  @Test
  void aRegressorIsAsGoodAndTheEvaluatorsAgree() {
    for (Function<Trainer<Regressor>, Trainer<Regressor>> wrap :
        List.<Function<Trainer<Regressor>, Trainer<Regressor>>>of(
            trainer -> trainer,
            trainer -> behind(new MeanStdDevTransformation(), trainer),
            trainer -> new BaggingTrainer<>(trainer, new AveragingCombiner(), 2))) {
      assertThat(error(wrap.apply(QuantileBoostTrainer.withDefaults().withRounds(80))))
          .isLessThan(1.1 * error(wrap.apply(new CARTRegressionTrainer(4))));
    }
  }

  @Test
  void quantilesAreKeptBehindScalers() {
    QuantileBoostTrainer trainer = QuantileBoostTrainer.withDefaults().withRounds(20);
    LossEvaluator<Regressor> losses = LossEvaluator.forRegressors();
    Trainer<Regressor> twice =
        behind(new MeanStdDevTransformation(), behind(new LinearScalingTransformation(), trainer));
    Function<Trainer<Regressor>, Double> upper =
        each ->
            losses
                .evaluate(each.train(days.train, Map.of(), 0), days.test)
                .scorecard()
                .estimate(Measure.pinball(0.9))
                .value();

    assertThat(upper.apply(twice)).isCloseTo(upper.apply(trainer), within(0.005));
    assertThat(losses.crossValidate(twice, days.train).scorecard().measures())
        .contains(Measure.coverage(0.1), Measure.coverage(0.9));
  }

  @Test
  void aDetectorIsAsGoodAndEachIsReadInItsDirection() {
    Dataset<Event> normal = new MutableDataset<>(new GaussianAnomalyDataSource(300, 0, 1));
    Dataset<Event> mixed = new MutableDataset<>(new GaussianAnomalyDataSource(300, 0.2f, 2));
    SVMParameters<Event> settings =
        new SVMParameters<>(new SVMAnomalyType(SVMAnomalyType.SVMMode.ONE_CLASS), KernelType.RBF);
    settings.setGamma(0.2);
    settings.setNu(0.1);
    Model<Event> own =
        behind(new MeanStdDevTransformation(), new LibSVMAnomalyTrainer(settings)).train(normal);
    Model<Event> swapped =
        reloaded(behind(new MeanStdDevTransformation(), SvddTrainer.withDefaults()).train(normal));
    AnomalyEvaluator judge = new AnomalyEvaluator();

    assertThat(judge.evaluate(swapped, mixed).getF1())
        .isGreaterThan(judge.evaluate(own, mixed).getF1() - 0.05);
    assertThat(List.of(own, swapped))
        .allSatisfy(
            model ->
                assertThat(RocEvaluator.forEvents().evaluate(model, mixed).auc().value())
                    .isGreaterThan(0.95));
  }

  @Test
  void groupsThatATrainerWasToldAreFollowedBehindAScaler() {
    Trainer<Label> grouped =
        new TransformTrainer<>(
            ours.withRounds(3).withGroups("depot"),
            new TransformationMap(Map.of("stops@value", List.of(new MeanStdDevTransformation()))));
    RocEvaluator<Label> evaluator = RocEvaluator.forLabels();

    assertThat(evaluator.crossValidate(grouped, columns.train).toString())
        .isEqualTo(evaluator.withGroups("depot").crossValidate(grouped, columns.train).toString());
    assertThatThrownBy(
            () ->
                evaluator.summarizeFolds(
                    new CrossValidation<>(grouped, columns.train, evaluator, 2).evaluate()))
        .hasMessageContaining("crossValidate");
  }

  @Test
  void truthsThatComeLaterKeepTheirGroups() {
    Model<Label> model = theirs.train(columns.train);
    List<Prediction<Label>> predictions = model.predict(columns.test);
    List<Label> truths = columns.test.getData().stream().map(Example::getOutput).toList();
    RocEvaluator<Label> evaluator = RocEvaluator.forLabels().withGroups("depot");

    assertThat(
            evaluator.evaluate(model, predictions, truths, columns.test.getProvenance()).toString())
        .isEqualTo(evaluator.evaluate(model, columns.test).toString());
  }

  /** Tribuo's evaluation, once ours are seen to agree with it. */
  private static LabelEvaluation judged(Model<Label> model, Dataset<Label> test) {
    LabelEvaluation own = new LabelEvaluator().evaluate(model, test);
    assertThat(RocEvaluator.forLabels().evaluate(model, test).auc().value())
        .isCloseTo(auc(own), within(1e-9));
    assertThat(
            LossEvaluator.forLabels()
                .evaluate(model, test)
                .scorecard()
                .estimate(Measure.ERROR)
                .value())
        .isCloseTo(1 - own.accuracy(), within(1e-9));
    return own;
  }

  /** Tribuo's own sum, which its evaluator withholds for trees. */
  private static double auc(LabelEvaluation evaluation) {
    List<Prediction<Label>> predictions = evaluation.getPredictions();
    boolean[] isLate = new boolean[predictions.size()];
    double[] scores = new double[isLate.length];
    for (int row = 0; row < isLate.length; row++) {
      isLate[row] = predictions.get(row).getExample().getOutput().equals(LATE);
      Label scored = predictions.get(row).getOutputScores().get(LATE.getLabel());
      scores[row] = scored == null ? 0 : scored.getScore();
    }
    return LabelEvaluationUtil.binaryAUCROC(isLate, scores);
  }

  private static double error(Trainer<Regressor> trainer) {
    Model<Regressor> model = reloaded(trainer.train(days.train));
    RegressionEvaluation own = new RegressionEvaluator().evaluate(model, days.test);
    assertThat(
            LossEvaluator.forRegressors()
                .evaluate(model, days.test)
                .scorecard()
                .estimate(Measure.MAE)
                .value())
        .isCloseTo(own.averageMAE(), within(1e-9));
    return own.averageMAE();
  }

  @SuppressWarnings("unchecked") // It was saved with this output.
  private static <T extends Output<T>> Model<T> reloaded(Model<T> model) {
    return (Model<T>) Model.deserialize(model.serialize());
  }
}
