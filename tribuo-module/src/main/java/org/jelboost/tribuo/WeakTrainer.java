package org.jelboost.tribuo;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.internal.Seeds;
import org.jelboost.model.WeakLearner;
import org.jelboost.model.WeakModel;
import org.jelboost.stats.internal.Vectors;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.Trainer;
import org.tribuo.WeightedExamples;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/** A Tribuo trainer as the weak learner of a booster. */
record WeakTrainer(Trainer<?> trainer) implements WeakLearner {
  /**
   * A Tribuo trainer takes no seed per call, only an invocation count, and reaches that by
   * replaying as many splits of its generator.
   */
  private static final int INVOCATION_COUNTS = 1 << 14;

  /** Keeps a weight from rounding to 0, where a leaf's mean would be undefined. */
  private static final float LEAST_WEIGHT = 1e-20f;

  @Override
  public WeakModel fit(Table table, long seed) {
    List<String> features = table.schema().features().stream().map(Column::name).toList();
    Column target = table.schema().target();
    Table shown =
        trainer instanceof WeightedExamples || !table.isWeighted() ? table : resampled(table, seed);
    Dataset<?> round =
        target.isNominal()
            ? dataset(
                shown,
                features,
                new LabelFactory(),
                level -> new Label(target.levels().get((int) level)))
            : dataset(
                shown,
                features,
                new RegressionFactory(),
                value -> new Regressor("response", value));
    try {
      return new WeakTribuoModel(train(round, Math.floorMod(seed, INVOCATION_COUNTS)), features);
    } catch (ClassCastException e) {
      throw new InvalidInputException(
          "weakTrainer must be a %s trainer for this booster, but is %s"
              .formatted(
                  target.isNominal() ? "classification" : "regression",
                  trainer.getClass().getName()),
          e);
    }
  }

  @SuppressWarnings(
      "unchecked") // A configuration file can name any trainer; fit reports a wrong one.
  private <T extends Output<T>> Model<T> train(Dataset<T> round, int invocationCount) {
    return ((Trainer<T>) trainer).train(round, Map.of(), invocationCount);
  }

  private static Table resampled(Table table, long seed) {
    int[] rows =
        GuideTableDiscreteSampler.of(Seeds.stream(seed), table.weights())
            .samples(table.rowCount())
            .toArray();
    return table.select(rows).withWeights(Vectors.filled(rows.length, 1));
  }

  private static <T extends Output<T>> Dataset<T> dataset(
      Table table, List<String> features, OutputFactory<T> factory, DoubleFunction<T> output) {
    MutableDataset<T> dataset =
        new MutableDataset<>(
            new SimpleDataSourceProvenance("a round of boosting", factory), factory);
    Cells targets = table.target();
    for (int row = 0; row < table.rowCount(); row++) {
      Example<T> example =
          WeakTribuoModel.example(table.row(row), features, output.apply(targets.get(row)));
      example.setWeight(Math.max(LEAST_WEIGHT, (float) table.weight(row)));
      dataset.add(example);
    }
    return dataset;
  }
}
