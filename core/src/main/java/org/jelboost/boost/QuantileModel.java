package org.jelboost.boost;

import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.QuantileLevels;
import org.jelboost.internal.ensemble.EnsembleText;
import org.jelboost.internal.ensemble.QuantileParts;
import org.jelboost.internal.loss.TargetScale;
import org.jelboost.internal.order.Indexes;
import org.jelboost.model.SavedModel;

/**
 * Conditional quantiles of a numeric target, from {@link QuantileBoost} or {@link LinearQuantile}.
 *
 * <p>Each level has its own function. A row's values are sorted before they are returned, so
 * quantiles never cross; sorting never raises their total pinball loss.
 */
public final class QuantileModel implements BoostedModel {
  private static final long serialVersionUID = 1;

  private final transient QuantileParts parts;

  QuantileModel(QuantileParts parts) {
    this.parts = parts;
  }

  /**
   * The model that {@link #save()} gave.
   *
   * @throws InvalidInputException if it is damaged, too new or another kind of model
   */
  public static QuantileModel load(SavedModel saved) {
    return new QuantileModel(QuantileParts.load(saved));
  }

  @Override
  public SavedModel save() {
    return parts.save();
  }

  @Override
  public QuantileModel withThreads(int threads) {
    return new QuantileModel(
        new QuantileParts(
            parts.learner(),
            parts.ensemble().withThreads(threads),
            parts.levels(),
            parts.widths(),
            parts.scale(),
            parts.witnesses()));
  }

  @Override
  public Schema schema() {
    return parts.ensemble().schema();
  }

  /** The levels τ, rising. */
  public List<Double> quantileLevels() {
    return parts.levels();
  }

  /** The level nearest 0.5, the lower of two; {@link #predict} gives its quantile. */
  public double centralLevel() {
    return quantileLevels().get(centralOutput());
  }

  /** One number for hosts that want one: the quantile at {@link #centralLevel()}. */
  public double predict(Row row) {
    return quantiles(row)[centralOutput()];
  }

  /** The quantile at each of {@link #quantileLevels()}. */
  public double[] quantiles(Row row) {
    return quantilesOf(parts.ensemble().scores(row));
  }

  /** The quantiles of every row, indexed by row and then by level. */
  public double[][] quantiles(Table table) {
    return parts.ensemble().predict(table, this::quantilesOf);
  }

  /**
   * A range that holds the target with probability {@code coverage}, in (0, 1).
   *
   * <p>It runs between the quantiles at (1 ± coverage) / 2 if the model has both. Otherwise the
   * band between its outer quantiles is stretched until it covers that share of the calibration
   * rows. A model without calibration has only its training rows for this, and tends to cover less.
   */
  public PredictionInterval interval(Row row, double coverage) {
    Checks.insideUnit("coverage", coverage);
    double[] scores = parts.ensemble().scores(row);
    Arrays.sort(scores);
    int lower = indexOf((1 - coverage) / 2);
    int upper = indexOf((1 + coverage) / 2);
    if (lower >= 0 && upper >= 0) {
      return between(scores[lower], scores[upper]);
    }
    double low = scores[0];
    double high = scores[scores.length - 1];
    double middle = low / 2 + high / 2;
    double halfWidth = parts.widths().halfWidth(low, high, coverage);
    return between(middle - halfWidth, middle + halfWidth);
  }

  private PredictionInterval between(double lowScore, double highScore) {
    return new PredictionInterval(parts.scale().target(lowScore), parts.scale().target(highScore));
  }

  /**
   * Each feature's part in the quantile at {@code level}. If the target was fitted on another
   * scale, the parts share the way from the baseline to the quantile as they do on that scale.
   *
   * @throws InvalidInputException if the model lacks the level, or the weak learner is not built in
   */
  public Explanation explain(Row row, double level) {
    double[] scores = parts.ensemble().scores(row);
    int[] outputsByRank = Indexes.rising(scores.length, output -> scores[output]);
    int output = outputsByRank[outputOf(level)];
    Explanation ofScore = Readings.explanation(parts.ensemble(), output, 1, row);
    return parts.scale().equals(TargetScale.PLAIN)
        ? ofScore
        : inUnitsOfTarget(ofScore, scores[output]);
  }

  private Explanation inUnitsOfTarget(Explanation ofScore, double score) {
    TargetScale scale = parts.scale();
    double baseline = scale.target(ofScore.baseline());
    double way = score - ofScore.baseline();
    double factor = way == 0 ? scale.stretch(baseline) : (scale.target(score) - baseline) / way;
    Map<String, Double> contributions = new LinkedHashMap<>(ofScore.contributions());
    contributions.replaceAll((feature, part) -> factor * part);
    contributions.values().removeIf(part -> part == 0);
    return new Explanation(baseline, contributions);
  }

  /** Names each level that is too far out for the rows that the model had. */
  public List<String> warnings() {
    return parts.witnesses() == 0
        ? List.of()
        : QuantileLevels.beyondReach(quantileLevels(), parts.witnesses());
  }

  /** The linear part of a level's function, before sorting; all of it for a linear model. */
  public LinearEquation equation(double level) {
    return Readings.equation(parts.ensemble(), outputOf(level), 1);
  }

  @Override
  public int rounds() {
    return parts.ensemble().rounds();
  }

  @Override
  public double[] heldOutLosses() {
    return parts.ensemble().heldOutLosses();
  }

  @Override
  public Map<String, Double> importance() {
    return Readings.importance(parts.ensemble());
  }

  private double[] quantilesOf(double[] scores) {
    Arrays.sort(scores);
    Arrays.setAll(scores, level -> parts.scale().target(scores[level]));
    return scores;
  }

  private int centralOutput() {
    return QuantileLevels.central(quantileLevels());
  }

  private int indexOf(double level) {
    return IntStream.range(0, quantileLevels().size())
        .filter(
            output -> Math.abs(quantileLevels().get(output) - level) < QuantileLevels.SAME_LEVEL)
        .findFirst()
        .orElse(-1);
  }

  private int outputOf(double level) {
    int output = indexOf(level);
    Checks.require(output >= 0, "the quantile", level, "one of " + quantileLevels());
    return output;
  }

  @Override
  public String toString() {
    List<String> titles =
        quantileLevels().stream().map(level -> "Quantile " + Checks.plain(level)).toList();
    String heading =
        Stream.concat(
                Stream.of(parts.learner(), parts.scale().describe()),
                warnings().stream().map("Warning: "::concat))
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
    return EnsembleText.of(heading, parts.ensemble(), titles);
  }

  private Object writeReplace() {
    return new Serialized(save());
  }

  private record Serialized(SavedModel saved) implements Serializable {
    private Object readResolve() {
      return load(saved);
    }
  }
}
