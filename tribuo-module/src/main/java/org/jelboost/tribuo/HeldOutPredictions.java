package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Folds;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.roc.CrossValidation;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.dataset.DatasetView;
import org.tribuo.evaluation.Evaluation;

/** The predictions of one cross-validation, each with its fold, and one of the folds' models. */
final class HeldOutPredictions<T extends Output<T>> {
  final List<Prediction<T>> predictions;
  final int[] folds;
  final Model<T> model;

  private HeldOutPredictions(List<Prediction<T>> predictions, int[] folds, Model<T> model) {
    this.predictions = predictions;
    this.folds = folds;
    this.model = model;
  }

  /** Joins what Tribuo's cross-validation gave, fold after fold. */
  static <T extends Output<T>, E extends Evaluation<T>> HeldOutPredictions<T> of(
      List<Pair<E, Model<T>>> results) {
    Checks.atLeast("the number of folds", results.size(), 1);
    List<Prediction<T>> predictions = new ArrayList<>();
    IdentityHashMap<Example<T>, Integer> foldOfExample = new IdentityHashMap<>();
    for (int fold = 0; fold < results.size(); fold++) {
      for (Prediction<T> prediction : results.get(fold).getA().getPredictions()) {
        Integer earlier = foldOfExample.put(prediction.getExample(), fold);
        if (earlier != null && earlier != fold) {
          throw new InvalidInputException(
              "folds %d and %d share an example, which would count twice; to repeat a cross-validation use withCrossValidation and crossValidate"
                  .formatted(earlier + 1, fold + 1));
        }
        predictions.add(prediction);
      }
    }
    int[] folds = ScoreReader.examples(predictions).stream().mapToInt(foldOfExample::get).toArray();
    return new HeldOutPredictions<>(predictions, folds, results.get(0).getB());
  }

  /** Runs one repeat on the folds that core deals. The predictions are in the dataset's order. */
  static <T extends Output<T>> HeldOutPredictions<T> run(
      Trainer<T> trainer,
      Dataset<T> dataset,
      ScoreReader<T> reader,
      CrossValidation validation,
      int repeat) {
    List<Example<T>> examples = dataset.getData();
    Folds split = validation.folds(cases(dataset, reader), repeat);
    List<Prediction<T>> predictions = new ArrayList<>(Collections.nCopies(examples.size(), null));
    Model<T> model = null;
    for (int fold = 0; fold < split.count(); fold++) {
      Checks.notInterrupted();
      String tag = "fold %d of %d".formatted(fold + 1, split.count());
      model =
          trainer.train(
              reader.forTraining(new DatasetView<>(dataset, split.trainingRows(fold), tag)),
              Map.of(),
              repeat * split.count() + fold);
      int[] rows = split.testRows(fold);
      List<Prediction<T>> heldOut =
          model.predict(Arrays.stream(rows).mapToObj(examples::get).toList());
      for (int i = 0; i < rows.length; i++) {
        predictions.set(rows[i], heldOut.get(i));
      }
    }
    return new HeldOutPredictions<>(
        predictions, split.assignments(), Objects.requireNonNull(model));
  }

  /** What core needs to deal folds: each example's place in the dataset, and its class. */
  static <T extends Output<T>> Table cases(Dataset<T> dataset, ScoreReader<T> reader) {
    List<String> truths = reader.truths(dataset.getData());
    Column target = Column.nominal("class", truths.stream().distinct().toList());
    return Table.ofColumns(
        Schema.of(List.of(Column.numeric("place")), target),
        IntStream.range(0, truths.size()).asDoubleStream().toArray(),
        truths.stream().mapToDouble(target::indexOf).toArray());
  }
}
