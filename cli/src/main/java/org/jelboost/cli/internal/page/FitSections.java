package org.jelboost.cli.internal.page;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jelboost.boost.BoostedModel;
import org.jelboost.cli.internal.compute.Evaluation;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Predictions;
import org.jelboost.evaluation.Trial;
import org.jelboost.plots.internal.ImportancePlot;
import org.jelboost.plots.internal.LearningCurvePlot;
import org.jelboost.plots.internal.Plot;
import org.jelboost.plots.internal.QuantileFanPlot;

/** The plots that come from the fits themselves: quantile fans, learning curves and importance. */
record FitSections(Evaluation evaluation) {
  List<Section> sections() {
    return List.of(
        new Section(
            "Quantiles",
            "Predictions for rows that the model did not see, averaged over runs of neighbouring rows. The band from 0.1 to 0.9, say, should hold 80% of the dots all along.",
            plots(this::fan)),
        new Section(
            "Learning curves",
            "The loss on rows that each fit held out of its own training data to choose when to stop.",
            plots(this::learningCurve)),
        new Section(
            "Importance",
            "Each feature's share of the gain of all splits, or for a linear model of |coefficient| × standard deviation, averaged over the fits.",
            plots(this::importance)));
  }

  private List<Plot> plots(Function<Trial, Optional<Plot>> plot) {
    return evaluation.trials().stream().map(plot).flatMap(Optional::stream).toList();
  }

  private Optional<Plot> fan(Trial trial) {
    Predictions made = trial.predictions().get(0);
    if (made.kind() != Predictions.Kind.QUANTILES) {
      return Optional.empty();
    }
    Table scored = evaluation.plan().splits().scored();
    return Optional.of(
        new QuantileFanPlot(
            Pages.shortName(trial.name()),
            scored.schema().target().name(),
            series(trial),
            made.quantileLevels(),
            made.values(),
            scored.target().toArray()));
  }

  private Optional<Plot> learningCurve(Trial trial) {
    List<LearningCurvePlot.Trace> traces =
        boosted(trial).stream()
            .map(
                model ->
                    new LearningCurvePlot.Trace(
                        Arrays.stream(model.heldOutLosses()).boxed().toList(), model.rounds()))
            .filter(trace -> !trace.losses().isEmpty())
            .toList();
    String loss =
        switch (trial.predictions().get(0).kind()) {
          case QUANTILES -> "Pinball loss";
          case MEANS -> "Squared error / variance";
          case CLASSES, ANOMALIES -> "Log loss";
        };
    return traces.isEmpty()
        ? Optional.empty()
        : Optional.of(new LearningCurvePlot(trial.name(), loss, series(trial), traces));
  }

  private Optional<Plot> importance(Trial trial) {
    List<BoostedModel> models = boosted(trial);
    Map<String, Double> shares = new HashMap<>();
    models.forEach(
        model ->
            model
                .importance()
                .forEach(
                    (feature, share) -> shares.merge(feature, share / models.size(), Double::sum)));
    return shares.isEmpty()
        ? Optional.empty()
        : Optional.of(new ImportancePlot(trial.name(), series(trial), shares));
  }

  private int series(Trial trial) {
    return Pages.models(evaluation.report()).indexOf(trial.name());
  }

  private static List<BoostedModel> boosted(Trial trial) {
    return trial.models().stream()
        .filter(BoostedModel.class::isInstance)
        .map(BoostedModel.class::cast)
        .toList();
  }
}
