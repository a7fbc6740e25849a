package org.jelboost.tribuo;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jelboost.data.Table;
import org.jelboost.roc.Scorer;
import org.jelboost.roc.Scores;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.impl.ArrayExample;

/**
 * A trainer as core's {@link Scorer}, for rows of {@link HeldOutPredictions#cases}. A row gives its
 * example a class, which core may have shuffled.
 */
final class TrainerScorer<T extends Output<T>> implements Scorer {
  private final Trainer<T> trainer;
  private final Dataset<T> dataset;
  private final List<Example<T>> examples;
  private final ScoreReader<T> reader;
  private final RocSettings settings;
  private int invocations;

  TrainerScorer(
      Trainer<T> trainer, Dataset<T> dataset, ScoreReader<T> reader, RocSettings settings) {
    this.trainer = trainer;
    this.dataset = dataset;
    this.examples = dataset.getData();
    this.reader = reader.foldByFold();
    this.settings = settings;
  }

  @Override
  public Scores score(Table training, Table test) {
    Dataset<T> fold =
        new MutableDataset<>(
            relabelled(training), dataset.getProvenance(), dataset.getOutputFactory());
    Model<T> model = trainer.train(reader.forTraining(fold), Map.of(), invocations++);
    return settings.applyTo(reader.read(model.predict(relabelled(test)), model, settings));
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
