package org.jelboost.tribuo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.internal.Checks;
import org.jelboost.roc.CrossValidation;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.dataset.DatasetView;
import org.tribuo.impl.ArrayExample;

/** Fits a trainer to the rows that core deals, which stand for the examples of a dataset. */
final class FoldTrainer<T extends Output<T>> {
  private final Trainer<T> trainer;
  private final Dataset<T> dataset;
  private final List<Example<T>> examples;
  private final UnaryOperator<Dataset<T>> forTraining;
  private int invocations;
  private @Nullable Model<T> lastModel;

  /** Folds that ignored the trainer's own design would flatter it, so that design counts too. */
  FoldTrainer(
      Trainer<T> trainer,
      Dataset<T> dataset,
      DesignSource design,
      UnaryOperator<Dataset<T>> forTraining) {
    this.trainer = trainer;
    this.dataset = design.or(DesignSource.of(trainer)).shown(dataset);
    this.examples = this.dataset.getData();
    this.forTraining = forTraining;
  }

  /** What core needs to deal folds: each example's place in the dataset, output and design. */
  Table cases() {
    Checks.atLeast("the number of examples", examples.size(), 1);
    Table places =
        Table.ofColumns(
            Schema.of(List.of(Column.numeric("place"))),
            IntStream.range(0, examples.size()).asDoubleStream().toArray());
    Table cases =
        OutputColumn.allOf(dataset).stream()
            .findFirst()
            .orElseThrow(() -> Tables.unknownOutput(0))
            .asTargetOf(places);
    for (int row = 0; row < cases.rowCount(); row++) {
      if (Double.isNaN(cases.target().get(row))) {
        throw Tables.unknownOutput(row);
      }
    }
    return DesignMarks.described(cases, examples);
  }

  /** The given folds, or else ten, or as many as suit the groups or the time order. */
  static CrossValidation validation(@Nullable CrossValidation given, Table cases) {
    if (given != null) {
      return given;
    }
    CrossValidation usual = CrossValidation.withDefaults();
    return cases.design().isIndependent() ? usual : usual.withFolds(SplitPlan.foldsFor(cases));
  }

  SplitPlan plan(@Nullable CrossValidation given) {
    Table cases = cases();
    return SplitPlan.crossValidated(cases, validation(given, cases));
  }

  List<Prediction<T>> predict(Table training, Table test) {
    Model<T> model =
        train(new DatasetView<>(dataset, places(training), "fit " + (invocations + 1)));
    return model.predict(Arrays.stream(places(test)).mapToObj(examples::get).toList());
  }

  /** As {@link #predict}, with the classes and weights that core may have shuffled. */
  List<Prediction<T>> predictRelabelled(Table training, Table test, Function<String, T> outputOf) {
    return train(
            new MutableDataset<>(
                relabelled(training, outputOf),
                dataset.getProvenance(),
                dataset.getOutputFactory()))
        .predict(relabelled(test, outputOf));
  }

  @Nullable Model<T> lastModel() {
    return lastModel;
  }

  private Model<T> train(Dataset<T> fold) {
    Model<T> model = trainer.train(forTraining.apply(fold), Map.of(), invocations++);
    lastModel = model;
    return model;
  }

  private static int[] places(Table cases) {
    return Arrays.stream(cases.feature(0).toArray()).mapToInt(place -> (int) place).toArray();
  }

  private List<Example<T>> relabelled(Table cases, Function<String, T> outputOf) {
    return IntStream.range(0, cases.rowCount())
        .mapToObj(row -> relabelled(cases, row, outputOf))
        .toList();
  }

  private Example<T> relabelled(Table cases, int row, Function<String, T> outputOf) {
    Example<T> original = examples.get((int) cases.feature(0).get(row));
    String label = cases.schema().target().levels().get((int) cases.target().get(row));
    Example<T> copy =
        new ArrayExample<>(outputOf.apply(label), original, (float) cases.weight(row));
    original.getMetadata().forEach(copy::setMetadataValue);
    return copy;
  }
}
