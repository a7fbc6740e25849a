package org.jelboost.weka.internal.metrics;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.el.Estimate;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.StandardEvaluationMetric;
import weka.core.Instance;
import weka.core.Utils;

/**
 * A metric that only notes the cases until a result is asked for, because Weka makes one for each
 * evaluation, including those hidden inside learners. It never fails an evaluation: a result that
 * cannot be had is NaN, and the summary says why. Saved evaluations and experiments name this
 * class, its subclasses and their fields.
 *
 * @param <R> the results for one state of the evaluation
 */
abstract class LazyMetric<R extends Report> extends AbstractEvaluationMetric
    implements StandardEvaluationMetric {
  private static final long serialVersionUID = 1;

  /** All that a report depends on. */
  private record State(long heard, double counted, MetricSettings settings) {}

  /** Null until the first case. */
  private @Nullable CaseLog cases;

  /** Whether another metric of the evaluation fills the log. */
  private boolean borrowsCases;

  private transient @Nullable State reported;
  private transient @Nullable R report;

  /** Fixed, because the Experimenter counts its columns before it sees any data. */
  abstract List<Statistic<R>> statistics();

  /** The report on the cases so far. It must leave all work that can fail until it is asked. */
  abstract R report(MetricSettings settings);

  /** The lines of figures, without the notes that all metrics share. */
  abstract String summary(R current);

  @Override
  public boolean appliesToNumericClass() {
    return !appliesToNominalClass();
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) {
    if (appliesToNominalClass() && !borrowsCases) {
      hear(instance, distribution);
    }
  }

  @Override
  public void updateStatsForPredictor(double predicted, Instance instance) {
    if (appliesToNumericClass() && !Utils.isMissingValue(predicted)) {
      hear(instance, new double[] {predicted});
    }
  }

  private void hear(Instance instance, double[] predicted) {
    if (!instance.classIsMissing()) {
      log(predicted.length, List.of())
          .hear(instance, instance.classValue(), predicted, m_baseEvaluation);
    }
  }

  /** The log, which is opened at the first case. Metrics that are hidden by then keep no cases. */
  final CaseLog log(int predictedNumbers, List<Double> levels) {
    if (cases != null && (cases.seen() > 0 || cases.watch() != null)) {
      return cases;
    }
    List<LazyMetric<?>> sharing = appliesToNominalClass() ? alike().toList() : List.of(this);
    CaseLog opened =
        CaseLog.of(predictedNumbers, levels, sharing.stream().anyMatch(LazyMetric::isShown));
    if (Caller.find() != Caller.OTHER) {
      Unsaved.leaveMetricsOutOf(m_baseEvaluation);
    }
    for (LazyMetric<?> metric : sharing) {
      metric.cases = opened;
      metric.borrowsCases = metric != this;
    }
    cases = opened;
    return opened;
  }

  /** What this metric has heard. */
  final CaseLog heard() {
    return cases == null ? CaseLog.of(0, List.of(), false) : cases;
  }

  /** The cases of the evaluation, if it has the kind of class that this metric is for. */
  final TestCases testCases() {
    requireKindOfClass();
    return TestCases.of(heard(), m_baseEvaluation);
  }

  private void requireKindOfClass() {
    if (m_baseEvaluation.getHeader().classAttribute().isNominal() != appliesToNominalClass()) {
      throw new InvalidInputException(
          "it needs a " + (appliesToNominalClass() ? "nominal" : "numeric") + " class");
    }
  }

  /** Fails if no test cases at all could give the statistic, for this class and these settings. */
  void requireSuitable(String statistic, R current) {
    requireKindOfClass();
    current.settings.level();
  }

  @Override
  public List<String> getStatisticNames() {
    Caller caller = Caller.find();
    if (caller == Caller.EXPERIMENT && m_baseEvaluation == null) {
      ExperimentColumns.note(this);
    } else if (caller == Caller.EXPERIMENT && !ExperimentColumns.existFor(this)) {
      return List.of();
    }
    return statistics().stream()
        .map(caller == Caller.ATTRIBUTE_EVALUATOR ? Statistic::menuName : Statistic::name)
        .toList();
  }

  /** IterativeClassifierOptimizer asks this first, and only prints what is thrown after it. */
  @Override
  public synchronized boolean statisticIsMaximisable(String name) {
    Statistic<R> statistic = named(name);
    if (m_baseEvaluation != null && Caller.find() == Caller.LEARNER) {
      try {
        requireSuitable(statistic.name(), current());
      } catch (InvalidInputException e) {
        throw refusal(statistic.name(), String.valueOf(e.getMessage()));
      }
    }
    return statistic.isMaximisable();
  }

  @Override
  public synchronized double getStatistic(String name) {
    Statistic<R> statistic = named(name);
    Estimate estimate = statistic.estimate().apply(current());
    double value = statistic.part().applyAsDouble(estimate);
    return Double.isNaN(value) && Caller.find().isInternal()
        ? toOptimise(statistic.name(), estimate)
        : value;
  }

  /** Weka's optimisers take NaN for a tie, and so silently keep their first choice. */
  double toOptimise(String name, Estimate undefined) {
    throw refusal(name, undefined.reason());
  }

  private static InvalidInputException refusal(String name, String reason) {
    return new InvalidInputException(
        name + " cannot be optimised, because it is undefined here: " + reason);
  }

  /** A model prints its out-of-bag estimates as Weka's alone, so that saving it changes nothing. */
  @Override
  public synchronized String toSummaryString() {
    if (Caller.find() == Caller.MODEL_TEXT) {
      return "";
    }
    String lines = summary(current());
    boolean isLast =
        alike().dropWhile(metric -> metric != this).skip(1).noneMatch(LazyMetric::isShown);
    if (!isLast) {
      return lines;
    }
    Stream<String> notes =
        alike().filter(LazyMetric::isShown).flatMap(metric -> metric.notes().stream());
    return lines + SummaryLine.notes(notes.distinct().toList());
  }

  /** A report gathers its notes while its lines are written. */
  private synchronized List<String> notes() {
    R current = current();
    return summary(current).isEmpty() ? List.of() : current.notes();
  }

  /** Our metrics of this evaluation for the same kind of class, in the order of printing. */
  private Stream<LazyMetric<?>> alike() {
    return Objects.requireNonNullElse(
            m_baseEvaluation.getPluginMetrics(), List.<AbstractEvaluationMetric>of())
        .stream()
        .filter(LazyMetric.class::isInstance)
        .<LazyMetric<?>>map(metric -> (LazyMetric<?>) metric)
        .filter(metric -> metric.appliesToNominalClass() == appliesToNominalClass());
  }

  /** Weka lower-cases the names by the default locale. */
  private boolean isShown() {
    return m_baseEvaluation
        .getMetricsToDisplay()
        .contains(getMetricName().toLowerCase(Locale.getDefault()));
  }

  /** Weka's optimisers pass the name in lower case. */
  private Statistic<R> named(String name) {
    return statistics().stream()
        .filter(
            each -> each.name().equalsIgnoreCase(name) || each.menuName().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new UnknownStatisticException(
                    "the statistic must be one of " + getStatisticNames() + ", but is " + name));
  }

  private R current() {
    State state =
        new State(heard().seen(), m_baseEvaluation.numInstances(), MetricSettings.current());
    if (report == null || !state.equals(reported)) {
      reported = state;
      report = report(state.settings());
    }
    return report;
  }

  /** A metric without an evaluation was saved as an experiment's list of columns. */
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    if (m_baseEvaluation == null) {
      ExperimentColumns.note(this);
    } else {
      in.registerValidation(() -> heard().tag(m_baseEvaluation), 0);
    }
  }
}
