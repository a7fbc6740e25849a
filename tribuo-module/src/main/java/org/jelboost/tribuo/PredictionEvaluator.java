package org.jelboost.tribuo;

import java.util.ArrayList;
import java.util.List;
import org.jelboost.internal.Checks;
import org.tribuo.DataSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.evaluation.Evaluation;
import org.tribuo.evaluation.Evaluator;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.DataProvenance;

/**
 * An evaluator that needs only a model's predictions.
 *
 * @param <T> the output
 * @param <E> the evaluation
 */
abstract class PredictionEvaluator<T extends Output<T>, E extends Evaluation<T>>
    implements Evaluator<T, E> {
  @Override
  public E evaluate(Model<T> model, Dataset<T> dataset) {
    return evaluate(model, model.predict(dataset.getData()), dataset.getProvenance());
  }

  @Override
  public E evaluate(Model<T> model, DataSource<T> source) {
    return evaluate(model, model.predict(source), source.getProvenance());
  }

  /** Tribuo's default drops the examples' metadata, and with it their groups, times and gaps. */
  @Override
  public E evaluate(
      Model<T> model, List<Prediction<T>> predictions, List<T> groundTruth, DataProvenance data) {
    Checks.sameLength(groundTruth.size(), "true outputs", predictions.size());
    List<Prediction<T>> judged = new ArrayList<>();
    for (Prediction<T> prediction : predictions) {
      Example<T> given = prediction.getExample();
      Example<T> example =
          new ArrayExample<>(groundTruth.get(judged.size()), given, given.getWeight());
      given.getMetadata().forEach(example::setMetadataValue);
      judged.add(new Prediction<>(prediction, prediction.getNumActiveFeatures(), example));
    }
    return evaluate(model, judged, data);
  }
}
