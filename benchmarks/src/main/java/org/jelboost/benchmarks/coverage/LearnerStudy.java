package org.jelboost.benchmarks.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.evaluation.Measurement;
import org.jelboost.evaluation.Measures;
import org.jelboost.evaluation.Metric;
import org.jelboost.evaluation.SplitPlan;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;
import org.jelboost.roc.Auc;
import org.jelboost.roc.AveragePrecision;
import org.jelboost.roc.IntervalMethod;
import org.jelboost.roc.Scores;
import org.jelboost.stats.internal.Vectors;
import org.jelboost.stats.loss.internal.RowLosses;

/**
 * How often a cross-validated interval covers the mean true measure of the folds' models, which is
 * taken on 2,000 new rows in every run. Of six skewed features, two carry any signal. Each learner
 * is compared with the one after it.
 */
final class LearnerStudy {
  private static final int FEATURES = 6;
  private static final int NEW_ROWS = 2000;
  private static final int RUNS_DIVISOR = 4;
  private static final int GROUP_SIZE = 4;
  private static final List<Column> COLUMNS =
      IntStream.range(0, FEATURES).mapToObj(j -> Column.numeric("x" + j)).toList();

  /** How the rows belong together. */
  enum Rows {
    INDEPENDENT,
    GROUPED,
    TIMED
  }

  private record Entrant(String name, Learner<?> learner) {}

  private static final List<Entrant> CLASSIFIERS =
      List.of(
          new Entrant("probit", ProbitBoost.withDefaults().withThreads(1)),
          new Entrant("published probit", ProbitBoost.asPublished().withRounds(20).withThreads(1)),
          new Entrant(
              "published gradient probit",
              GradientProbitBoost.asPublished().withRounds(20).withThreads(1)),
          new Entrant(
              "published CB-AdaBoost", CbAdaBoost.asPublished().withRounds(20).withThreads(1)));

  private static final List<Entrant> REGRESSORS =
      List.of(
          new Entrant(
              "quantile",
              QuantileBoost.withDefaults().withQuantiles(0.5).withRounds(40).withThreads(1)),
          new Entrant(
              "linear quantile", LinearQuantile.withDefaults().withQuantiles(0.5).withThreads(1)));

  private final Simulation simulation;
  private final CoverageSummary summary;

  LearnerStudy(Simulation simulation, CoverageSummary summary) {
    this.simulation = simulation.withRuns(simulation.runs() / RUNS_DIVISOR);
    this.summary = summary;
  }

  void run(Rows kind) {
    for (int rows : kind == Rows.INDEPENDENT ? new int[] {80, 240} : new int[] {240}) {
      for (double signal : new double[] {0, 0.6, 2}) {
        run(kind, rows, signal, CLASSIFIERS, true);
        run(kind, rows, signal, REGRESSORS, false);
      }
    }
  }

  private void run(Rows kind, int rows, double signal, List<Entrant> entrants, boolean classes) {
    String name = "%d %s rows, signal %s".formatted(rows, kind, signal);
    List<List<Map<String, Optional<CoverageSummary.Outcome>>>> runs =
        simulation.repeat(
            name + classes,
            random ->
                outcomes(
                    draw(random, kind, rows, signal, classes),
                    draw(random, Rows.INDEPENDENT, NEW_ROWS, signal, classes),
                    entrants));
    for (int i = 0; i < entrants.size(); i++) {
      int entrant = i;
      summary.add(
          name + ", " + entrants.get(i).name, runs.stream().map(run -> run.get(entrant)).toList());
    }
  }

  private static Table draw(
      UniformRandomProvider random, Rows kind, int rows, double signal, boolean classes) {
    int[] groups = IntStream.range(0, rows).map(row -> row / GROUP_SIZE).toArray();
    double[][] columns = new double[FEATURES + 1][];
    Arrays.setAll(
        columns,
        j ->
            switch (kind) {
              case INDEPENDENT -> Law.STANDARD.sample(random, rows);
              case GROUPED -> Samplers.grouped(random, groups, 0.8);
              case TIMED -> Samplers.series(random, rows, 0.6);
            });
    double[] target = columns[FEATURES];
    for (int row = 0; row < rows; row++) {
      double mean = signal * (columns[0][row] + Math.signum(columns[1][row]) / 2);
      target[row] =
          classes
              ? (mean + target[row] > 0.5 * Math.hypot(1, signal) ? 1 : 0)
              : mean + Math.sinh(0.7 * target[row]);
    }
    Arrays.setAll(
        columns, j -> j < FEATURES ? Arrays.stream(columns[j]).map(Math::exp).toArray() : target);
    Table table =
        Table.ofColumns(
            Schema.of(
                COLUMNS, classes ? Column.nominal("y", List.of("0", "1")) : Column.numeric("y")),
            columns);
    return switch (kind) {
      case INDEPENDENT -> table;
      case GROUPED -> table.withDesign(StudyDesign.ofGroups(groups));
      case TIMED -> table.withDesign(StudyDesign.ofTimes(Vectors.of(rows, row -> row)));
    };
  }

  private static List<Map<String, Optional<CoverageSummary.Outcome>>> outcomes(
      Table table, Table unseen, List<Entrant> entrants) {
    SplitPlan plan = SplitPlan.crossValidated(table);
    List<org.jelboost.evaluation.Trial> trials =
        entrants.stream().map(each -> plan.run(each.name, each.learner)).toList();
    double share =
        table.schema().target().isNominal()
            ? AveragePrecision.chance(trials.get(0).scores())
            : Double.NaN;
    List<Map<Metric, Double>> truths =
        trials.stream().map(trial -> truths(trial.models(), unseen, share)).toList();
    List<Map<String, Optional<CoverageSummary.Outcome>>> all = new ArrayList<>();
    for (int i = 0; i < trials.size(); i++) {
      int next = (i + 1) % trials.size();
      Map<String, Optional<CoverageSummary.Outcome>> outcomes = new LinkedHashMap<>();
      for (Measurement each :
          Measures.withDefaults()
              .withAveragePrecision()
              .withThreshold(0.5)
              .of(trials.get(i), trials.get(next))
              .all()) {
        Metric metric = each.quantity().metric();
        Double own = truths.get(i).get(metric);
        if (own != null && each.model().equals(trials.get(i).name())) {
          boolean isGap = each.versus().isPresent();
          double truth = own - (isGap ? Objects.requireNonNull(truths.get(next).get(metric)) : 0);
          outcomes.put(
              metric.title() + (isGap ? " difference" : ""),
              CoverageSummary.Outcome.of(each.estimate(), truth));
        }
      }
      all.add(outcomes);
    }
    return all;
  }

  /** The average precision is that at the {@code share} of positives that was tested. */
  private static Map<Metric, Double> truths(List<Model> models, Table unseen, double share) {
    Map<Metric, Double> means = new EnumMap<>(Metric.class);
    BiConsumer<Metric, Double> add =
        (metric, value) -> means.merge(metric, value / models.size(), Double::sum);
    double[] y = unseen.target().toArray();
    double positives = Vectors.sum(y);
    for (Model model : models) {
      if (model instanceof QuantileModel median) {
        double[][] predicted = median.quantiles(unseen);
        add.accept(
            Metric.MAE,
            Vectors.sum(y.length, row -> Math.abs(y[row] - predicted[row][0])) / y.length);
        add.accept(
            Metric.MSE,
            Vectors.sum(y.length, row -> Math.pow(y[row] - predicted[row][0], 2)) / y.length);
        add.accept(
            Metric.COVERAGE,
            Vectors.sum(y.length, row -> y[row] <= predicted[row][0] ? 1 : 0) / y.length);
      } else if (model instanceof ClassificationModel classifier) {
        double[][] p = classifier.probabilities(unseen);
        Scores scores = Scores.ofProbabilities(unseen, p);
        double odds = share / (1 - share) * (y.length - positives) / positives;
        add.accept(
            Metric.AUC, Auc.withDefaults().withMethod(IntervalMethod.DELONG).of(scores).value());
        add.accept(
            Metric.AVERAGE_PRECISION,
            FixedModelStudy.area(
                scores.withSamplingWeights(Vectors.of(y.length, row -> y[row] == 1 ? odds : 1))));
        add.accept(
            Metric.SENSITIVITY,
            Vectors.sum(y.length, row -> p[row][1] >= 0.5 ? y[row] : 0) / positives);
        add.accept(Metric.ERROR, RowLosses.error(y, p, classifier.classes()).mean());
        add.accept(Metric.LOG_LOSS, RowLosses.logLoss(y, p).mean());
      }
    }
    return means;
  }
}
