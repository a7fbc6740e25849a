package org.jelboost.tribuo;

import org.tribuo.DataSource;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.evaluation.Evaluation;
import org.tribuo.evaluation.Evaluator;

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
}
