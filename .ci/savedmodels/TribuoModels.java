package savedmodels;

import static savedmodels.Sample.NUMBER;
import static savedmodels.Sample.THREE_CLASSES;
import static savedmodels.Sample.TWO_CLASSES;

import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Table;
import org.jelboost.svdd.Kernel;
import org.jelboost.tribuo.BoostedLabelModel;
import org.jelboost.tribuo.CbAdaBoostTrainer;
import org.jelboost.tribuo.DensityRatioLabelModel;
import org.jelboost.tribuo.DensityRatioTrainer;
import org.jelboost.tribuo.GradientProbitBoostTrainer;
import org.jelboost.tribuo.LinearQuantileTrainer;
import org.jelboost.tribuo.ProbitBoostTrainer;
import org.jelboost.tribuo.QuantileBoostTrainer;
import org.jelboost.tribuo.QuantileRegressorModel;
import org.jelboost.tribuo.SvddEventModel;
import org.jelboost.tribuo.SvddTrainer;
import org.jelboost.tribuo.TribuoData;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.anomaly.Event;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.ensemble.EnsembleModel;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTRegressionTrainer;

/** Tribuo's protobuf files of every trainer's model, and the same by Java serialization. */
final class TribuoModels {
  @SuppressWarnings("rawtypes") // A class literal has no type arguments.
  private static final List<Format<Model>> FORMATS =
      List.of(
          new Format<>("tribuo", Model::serializeToFile, Model::deserializeFromFile),
          Format.javaSerialization(Model.class));

  private final Check check;

  private TribuoModels(Check check) {
    this.check = check;
  }

  public static void main(String[] arguments) throws Exception {
    TribuoModels models = new TribuoModels(new Check(arguments));
    models.classifiers();
    models.others();
    models.check.exit("Tribuo");
  }

  private void classifiers() throws Exception {
    var probit = ProbitBoostTrainer.withDefaults().withRounds(12);
    labels(
        "probit",
        probit
            .withSeed(7)
            .withShrinkage(0.3)
            .withPatience(4)
            .withMaxDepth(3)
            .withL2(2)
            .withMinLeafWeight(2)
            .withMaxBins(40)
            .withMinGain(0.5)
            .withRandomCuts(0.25)
            .withColumnShare(0.9)
            .withRowShare(0.8),
        TWO_CLASSES);
    labels(
        "probit-published",
        ProbitBoostTrainer.asPublished().withWeakLearner(WeakLearnerKind.LINEAR),
        THREE_CLASSES);
    labels("probit-hosted", probit.withWeakLearner(new CARTRegressionTrainer(2)), TWO_CLASSES);
    labels("probit-bagged", new BaggingTrainer<>(probit, new VotingCombiner(), 2), TWO_CLASSES);
    labels(
        "gradient-probit",
        GradientProbitBoostTrainer.withDefaults().withRounds(12).withMultiClass(MultiClass.JOINT),
        THREE_CLASSES);
    labels("gradient-probit-published", GradientProbitBoostTrainer.asPublished(), TWO_CLASSES);
    var cb = CbAdaBoostTrainer.withDefaults().withRounds(12);
    labels("cb-adaboost", cb.withNeighbours(7).withNoiseRate(0.1), THREE_CLASSES);
    labels("cb-adaboost-published", CbAdaBoostTrainer.asPublished(), TWO_CLASSES);
    labels("cb-adaboost-hosted", cb.withWeakLearner(new CARTClassificationTrainer(2)), TWO_CLASSES);
    labels("density-ratio", DensityRatioTrainer.withDefaults().withRidge(0.5), TWO_CLASSES);
    labels(
        "density-ratio-published", DensityRatioTrainer.asPublished().withIndex("x"), TWO_CLASSES);
  }

  private void others() throws Exception {
    var quantile = QuantileBoostTrainer.withDefaults().withRounds(12);
    numbers("quantile", quantile.withQuantiles(0.2, 0.6, 0.8));
    add("quantile-two-dimensions", quantile, NUMBER, TribuoModels::withTwoDimensions);
    numbers("quantile-published", QuantileBoostTrainer.asPublished());
    numbers("quantile-hosted", quantile.withWeakLearner(new CARTRegressionTrainer(2)));
    numbers("linear-quantile", LinearQuantileTrainer.withDefaults());
    numbers("linear-quantile-published", LinearQuantileTrainer.asPublished());
    events("svdd", SvddTrainer.withDefaults().withRejectedShare(0.2));
    events("svdd-published", SvddTrainer.asPublished().withKernel(Kernel.polynomial(3)));
  }

  private void labels(String name, Trainer<Label> trainer, Sample sample) throws Exception {
    add(name, trainer, sample, TribuoData::ofLabels);
  }

  private void numbers(String name, Trainer<Regressor> trainer) throws Exception {
    add(name, trainer, NUMBER, TribuoData::ofRegressors);
  }

  private void events(String name, Trainer<Event> trainer) throws Exception {
    add(name, trainer, TWO_CLASSES, TribuoData::ofEvents);
  }

  private static Dataset<Regressor> withTwoDimensions(Table table) {
    Dataset<Regressor> single = TribuoData.ofRegressors(table);
    var both = new MutableDataset<>(single.getSourceProvenance(), single.getOutputFactory());
    for (Example<Regressor> example : single) {
      double y = example.getOutput().getValues()[0];
      var output = new Regressor(new String[] {"y", "a square"}, new double[] {y, y * y});
      both.add(new ArrayExample<>(output, example, 1));
    }
    return both;
  }

  @SuppressWarnings("unchecked") // The file holds the model that this trainer made.
  private <T extends Output<T>> void add(
      String name, Trainer<T> trainer, Sample sample, Function<Table, Dataset<T>> dataset)
      throws Exception {
    check.add(
        name,
        () -> trainer.train(dataset.apply(sample.training())),
        FORMATS,
        (model, facts) -> describe((Model<T>) model, dataset.apply(sample.probes()), facts));
  }

  private static <T extends Output<T>> void describe(
      Model<T> model, Dataset<T> probes, Facts facts) {
    facts.put("class", model.getClass().getName());
    facts.put("name", model.getName());
    facts.put("probabilistic", model.generatesProbabilities());
    model.getFeatureIDMap().forEach(info -> facts.below("features").put(info.getName(), info));
    model.getOutputIDInfo().forEach(id -> facts.below("outputs").put(id.getA(), id.getB()));
    facts.put("provenance", ProvenanceUtil.convertToMap(model.getProvenance()));
    describeTrainer(trainerOf(model).getProvenance(), facts.below("trainer from provenance"));
    for (int row = 0; row < probes.size(); row++) {
      describe(model, probes.getExample(row), facts.below("example " + row));
    }
    if (model instanceof EnsembleModel<T>) {
      return;
    }
    putScores(model.getTopFeatures(-1), facts.below("top features"));
    coresOf(model).forEach((name, core) -> ModelFacts.describe(core, facts.below(name)));
  }

  private static <T extends Output<T>> void describe(Model<T> model, Example<T> row, Facts facts) {
    Prediction<T> prediction = model.predict(row);
    facts.put("output", numbersOf(prediction.getOutput()));
    prediction
        .getOutputScores()
        .forEach((name, output) -> facts.below("scores").put(name, numbersOf(output)));
    if (!(model instanceof EnsembleModel<T>)) {
      model
          .getExcuse(row)
          .ifPresent(excuse -> putExcuse(excuse.getScores(), facts.below("excuse")));
    }
    if (model instanceof QuantileRegressorModel quantiles) {
      @SuppressWarnings("unchecked") // The model's type says so.
      Example<Regressor> example = (Example<Regressor>) row;
      for (String name : example.getOutput().getNames()) {
        facts.below(name).put("quantiles", quantiles.quantiles(example, name));
        if (quantiles.quantileLevels().size() > 1) {
          facts
              .below(name)
              .put("interval", ModelFacts.parts(quantiles.interval(example, name, 0.9)));
        }
      }
    }
  }

  /** Only the settings: the rest of a new trainer's provenance names today's version. */
  private static void describeTrainer(ConfiguredObjectProvenance trainer, Facts facts) {
    facts.put("class", trainer.getClassName());
    trainer
        .getConfiguredParameters()
        .forEach(
            (name, value) -> {
              if (value instanceof ConfiguredObjectProvenance part) {
                describeTrainer(part, facts.below(name));
              } else {
                facts.below("settings").put(name, value);
              }
            });
  }

  private static Trainer<?> trainerOf(Model<?> model) {
    List<ConfigurationData> configuration =
        ProvenanceUtil.extractConfiguration(model.getProvenance().getTrainerProvenance());
    try (ConfigurationManager manager = new ConfigurationManager()) {
      manager.addConfiguration(configuration);
      return (Trainer<?>) manager.lookup(configuration.get(0).getName());
    }
  }

  private static Map<String, org.jelboost.model.Model> coresOf(Model<?> model) {
    if (model instanceof BoostedLabelModel labels) {
      return Map.of("core", labels.core());
    }
    if (model instanceof QuantileRegressorModel quantiles) {
      return quantiles.getOutputIDInfo().getDomain().stream()
          .map(dimension -> dimension.getNames()[0])
          .collect(Collectors.toMap(name -> "core of " + name, quantiles::core));
    }
    return model instanceof SvddEventModel events
        ? Map.of("core", events.core())
        : Map.of("core", ((DensityRatioLabelModel) model).core());
  }

  private static List<Object> numbersOf(Output<?> output) {
    if (output instanceof Label label) {
      return List.of(label.getLabel(), label.getScore());
    }
    if (output instanceof Event event) {
      return List.of(event.getType(), event.getScore());
    }
    return List.of(((Regressor) output).getNames(), ((Regressor) output).getValues());
  }

  /** Each output's baseline, which comes last, and its score, as {@link ModelFacts} has them. */
  private static void putExcuse(Map<String, List<Pair<String, Double>>> scores, Facts facts) {
    scores.forEach(
        (output, pairs) ->
            facts.put(
                output,
                List.of(
                    pairs.get(pairs.size() - 1).getB(),
                    pairs.stream().mapToDouble(Pair::getB).sum())));
  }

  private static void putScores(Map<String, List<Pair<String, Double>>> scores, Facts facts) {
    scores.forEach(
        (output, pairs) ->
            pairs.forEach(pair -> facts.below(output).put(pair.getA(), pair.getB())));
  }
}
