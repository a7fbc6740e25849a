package org.jelboost.tribuo;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.labs.mlrg.olcut.config.ConfigurationData;
import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.StepSize;
import org.jelboost.datasets.Datasets;
import org.jelboost.svdd.Kernel;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.dtree.impurity.GiniIndex;
import org.tribuo.provenance.TrainerProvenance;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTRegressionTrainer;
import org.tribuo.regression.rtree.impurity.MeanSquaredError;

/** What must hold for every trainer and its model. */
class LifecycleTest {
  record Case<T extends Output<T>>(Trainer<T> trainer, Dataset<T> dataset) {
    Model<T> train() {
      return trainer.train(dataset);
    }

    @SuppressWarnings("unchecked")
    List<String> outputs(Object model) {
      return Data.outputs((Model<T>) model, dataset);
    }

    @Override
    public String toString() {
      return trainer.toString();
    }
  }

  static List<Case<?>> cases() {
    // Both trees choose features at random, so that their seeds matter.
    Trainer<Regressor> regression =
        new CARTRegressionTrainer(2, 5, 0, 0.5f, false, new MeanSquaredError(), 1);
    Trainer<Label> classification =
        new CARTClassificationTrainer(2, 5, 0, 0.5f, false, new GiniIndex(), 1);
    return List.of(
        new Case<>(ProbitBoostTrainer.withDefaults().withRounds(8).withRowShare(0.5), Data.iris()),
        new Case<>(
            GradientProbitBoostTrainer.asPublished()
                .withRounds(8)
                .withStepSize(StepSize.LINE_SEARCH),
            Data.iris()),
        new Case<>(
            CbAdaBoostTrainer.withDefaults()
                .withRounds(8)
                .withEmphasis(CbAdaBoost.Emphasis.RESAMPLING),
            Data.iris()),
        new Case<>(
            QuantileBoostTrainer.withDefaults().withRounds(8).withQuantiles(0.4, 0.9),
            Data.twoDimensions(100, 1)),
        new Case<>(MeanBoostTrainer.withDefaults().withRounds(8), Data.twoDimensions(100, 1)),
        new Case<>(
            LinearQuantileTrainer.withDefaults().withRounds(8).withCalibration(true), Data.cpu()),
        new Case<>(
            DensityRatioTrainer.withDefaults().withIndex("age").withRidge(2),
            TribuoData.ofLabels(Datasets.load("asah"))),
        new Case<>(SvddTrainer.withDefaults().withKernel(Kernel.polynomial(2)), Data.events()),
        new Case<>(
            ProbitBoostTrainer.asPublished().withRounds(3).withWeakLearner(regression),
            Data.iris()),
        new Case<>(
            CbAdaBoostTrainer.asPublished().withRounds(3).withWeakLearner(classification),
            Data.iris()),
        new Case<>(
            QuantileBoostTrainer.asPublished().withRounds(3).withWeakLearner(regression),
            Data.cpu()));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void survivesProtobufJavaSerializationAndCopying(Case<?> each, @TempDir Path folder)
      throws Exception {
    Model<?> model = each.train();
    Path file = folder.resolve("model.tribuo");
    model.serializeToFile(file);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    }
    Model<?> serialized =
        (Model<?>)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    for (Model<?> restored : List.of(Model.deserializeFromFile(file), serialized, model.copy())) {
      assertThat(each.outputs(restored)).isEqualTo(each.outputs(model));
      assertThat(restored.getProvenance()).isEqualTo(model.getProvenance());
      assertThat(restored.getName()).isEqualTo(model.getName());
      assertThat(restored.getProvenance().getClassName()).isEqualTo(model.getClass().getName());
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  @SuppressWarnings("unchecked")
  <T extends Output<T>> void isRetrainedFromItsSavedProvenance(Case<T> each) {
    each.train();
    Model<?> second = Model.deserialize(each.train().serialize());
    TrainerProvenance provenance = second.getProvenance().getTrainerProvenance();
    List<ConfigurationData> configuration = ProvenanceUtil.extractConfiguration(provenance);
    ConfigurationManager manager = new ConfigurationManager();
    manager.addConfiguration(configuration);
    Trainer<T> rebuilt = (Trainer<T>) manager.lookup(configuration.get(0).getName());
    int invocation =
        (Integer)
            provenance.getInstanceValues().get(TrainerProvenance.TRAIN_INVOCATION_COUNT).getValue();

    assertThat(invocation).isEqualTo(1);
    assertThat(each.outputs(rebuilt.train(each.dataset, Map.of(), invocation)))
        .isEqualTo(each.outputs(second));
    assertThat(rebuilt.getInvocationCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void eightThreadsTrainAndPredictAsOneDoes(Case<?> each) throws Exception {
    List<List<String>> inTurn = Stream.generate(() -> each.outputs(each.train())).limit(8).toList();
    each.trainer.setInvocationCount(0);
    List<Model<?>> models = eightAtOnce(each::train);
    assertThat(models.stream().map(each::outputs)).containsExactlyInAnyOrderElementsOf(inTurn);

    Model<?> shared = models.get(0);
    assertThat(eightAtOnce(() -> each.outputs(shared))).containsOnly(each.outputs(shared));
  }

  private static <R> List<R> eightAtOnce(Callable<R> task) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<R> results = new ArrayList<>();
      for (Future<R> result : pool.invokeAll(Collections.nCopies(8, task))) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }
}
