package org.jelboost.tribuo;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.roc.Scores;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;

/**
 * What ROC measures need to know about one kind of output.
 *
 * @param <T> the output
 */
interface ScoreReader<T extends Output<T>> {
  /** The name of the class of a true output; empty for the unknown one. */
  Optional<String> classOf(T truth);

  /** The output that stands for a class. */
  T outputOf(String label);

  /** The examples of a training fold as a trainer should get them. */
  Dataset<T> forTraining(Dataset<T> fold);

  /** The scores, given one of the models that made the predictions if that is known. */
  Scores read(List<Prediction<T>> predictions, @Nullable Model<T> model, RocSettings settings);

  /** A reader whose scores are on one scale in every fold, even if it sees each fold alone. */
  default ScoreReader<T> foldByFold() {
    return this;
  }

  default List<String> truths(List<Example<T>> examples) {
    return IntStream.range(0, examples.size())
        .mapToObj(
            row ->
                classOf(examples.get(row).getOutput()).orElseThrow(() -> Tables.unknownOutput(row)))
        .toList();
  }

  static <T extends Output<T>> List<Example<T>> examples(List<Prediction<T>> predictions) {
    return predictions.stream().map(Prediction::getExample).toList();
  }
}
