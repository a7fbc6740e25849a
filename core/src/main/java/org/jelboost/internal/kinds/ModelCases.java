package org.jelboost.internal.kinds;

import java.util.Optional;
import java.util.function.Function;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.QuantileModel;
import org.jelboost.internal.format.ModelKind;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Model;
import org.jelboost.svdd.SvddModel;

/**
 * Gives a model to the code for its kind. A new {@link ModelKind} does not compile here until it
 * has a case, and a new case does not compile until every caller handles it.
 */
public final class ModelCases {
  private ModelCases() {}

  public static <R> R match(
      Model model,
      Function<ClassificationModel, R> classifier,
      Function<QuantileModel, R> quantiles,
      Function<MeanModel, R> mean,
      Function<SvddModel, R> sphere) {
    for (ModelKind kind : ModelKind.values()) {
      Optional<R> result =
          switch (kind) {
            case BOOSTED_CLASSIFIER, DENSITY_RATIO ->
                as(ClassificationModel.class, model).map(classifier);
            case QUANTILES -> as(QuantileModel.class, model).map(quantiles);
            case MEAN -> as(MeanModel.class, model).map(mean);
            case SVDD -> as(SvddModel.class, model).map(sphere);
          };
      if (result.isPresent()) {
        return result.get();
      }
    }
    throw new InvalidInputException(
        "a %s is no classifier, quantile model, model of the mean or L-SVDD model, so its predictions are unknown"
            .formatted(model.getClass().getName()));
  }

  private static <M> Optional<M> as(Class<M> type, Model model) {
    return Optional.of(model).filter(type::isInstance).map(type::cast);
  }
}
