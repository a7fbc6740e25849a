package org.jelboost.tribuo;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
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
  private final ScoreReader<T> reader;
  private int invocations;
  private @Nullable Model<T> lastModel;

  FoldTrainer(Trainer<T> trainer, Dataset<T> dataset, ScoreReader<T> reader) {
    this.trainer = trainer;
    this.dataset = dataset;
    this.examples = dataset.getData();
    this.reader = reader;
  }

  /** What core needs to deal folds: each example's place in the dataset, and its class. */
  Table cases() {
    List<String> truths = reader.truths(examples);
    Column target = Column.nominal("class", truths.stream().distinct().toList());
    return Table.ofColumns(
        Schema.of(List.of(Column.numeric("place")), target),
        IntStream.range(0, truths.size()).asDoubleStream().toArray(),
        truths.stream().mapToDouble(target::indexOf).toArray());
  }

  List<Prediction<T>> predict(Table training, Table test) {
    Model<T> model =
        train(new DatasetView<>(dataset, places(training), "fit " + (invocations + 1)));
    return model.predict(Arrays.stream(places(test)).mapToObj(examples::get).toList());
  }

  /** As {@link #predict}, with the classes that the rows have, which core may have shuffled. */
  List<Prediction<T>> predictRelabelled(Table training, Table test) {
    return train(
            new MutableDataset<>(
                relabelled(training), dataset.getProvenance(), dataset.getOutputFactory()))
        .predict(relabelled(test));
  }

  @Nullable Model<T> lastModel() {
    return lastModel;
  }

  private Model<T> train(Dataset<T> fold) {
    Model<T> model = trainer.train(reader.forTraining(fold), Map.of(), invocations++);
    lastModel = model;
    return model;
  }

  private static int[] places(Table cases) {
    return Arrays.stream(cases.feature(0).toArray()).mapToInt(place -> (int) place).toArray();
  }

  private List<Example<T>> relabelled(Table cases) {
    return IntStream.range(0, cases.rowCount()).mapToObj(row -> relabelled(cases, row)).toList();
  }

  private Example<T> relabelled(Table cases, int row) {
    Example<T> original = examples.get((int) cases.feature(0).get(row));
    String label = cases.schema().target().levels().get((int) cases.target().get(row));
    Example<T> copy = new ArrayExample<>(reader.outputOf(label), original, original.getWeight());
    original.getMetadata().forEach(copy::setMetadataValue);
    return copy;
  }
}
