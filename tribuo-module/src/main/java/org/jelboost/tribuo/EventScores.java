package org.jelboost.tribuo;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jelboost.InvalidInputException;
import org.jelboost.roc.Scores;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Prediction;
import org.tribuo.anomaly.Event;
import org.tribuo.anomaly.Event.EventType;

/**
 * Reads a detector's scores so that they rise with anomaly. The truth never decides the direction.
 */
final class EventScores implements ScoreReader<Event> {
  private static final List<String> LABELS =
      List.of(EventType.EXPECTED.name(), EventType.ANOMALOUS.name());

  private static final Map<String, ScoreDirection> KNOWN_TRAINERS =
      Map.of(
          SvddTrainer.class.getName(),
          ScoreDirection.HIGHER_IS_ANOMALOUS,
          "org.tribuo.anomaly.libsvm.LibSVMAnomalyTrainer",
          ScoreDirection.LOWER_IS_ANOMALOUS);

  private final @Nullable ScoreDirection given;

  EventScores(@Nullable ScoreDirection given) {
    this.given = given;
  }

  static List<Example<Event>> withoutAnomalies(Dataset<Event> dataset) {
    return dataset.getData().stream()
        .filter(example -> example.getOutput().getType() != EventType.ANOMALOUS)
        .toList();
  }

  @Override
  public Optional<String> classOf(Event truth) {
    return Optional.of(truth.getType().name()).filter(LABELS::contains);
  }

  @Override
  public Event outputOf(String label) {
    return new Event(EventType.valueOf(label));
  }

  /** Tribuo's own detectors refuse a dataset, or a view of one, that has counted an anomaly. */
  @Override
  public Dataset<Event> forTraining(Dataset<Event> fold) {
    return new MutableDataset<>(
        withoutAnomalies(fold), fold.getProvenance(), fold.getOutputFactory());
  }

  @Override
  public Scores read(
      List<Prediction<Event>> predictions, @Nullable Model<Event> model, RocSettings settings) {
    ScoreDirection direction =
        given != null ? given : knownFor(model).orElseGet(() -> shownBy(predictions));
    double sign = direction == ScoreDirection.HIGHER_IS_ANOMALOUS ? 1 : -1;
    int[] classes =
        truths(ScoreReader.examples(predictions)).stream().mapToInt(LABELS::indexOf).toArray();
    double[] scores =
        predictions.stream().mapToDouble(each -> sign * each.getOutput().getScore()).toArray();
    return Scores.of(LABELS, classes, scores).withPositive(EventType.ANOMALOUS.name());
  }

  private static Optional<ScoreDirection> knownFor(@Nullable Model<Event> model) {
    return Optional.ofNullable(model)
        .map(
            known ->
                KNOWN_TRAINERS.get(
                    Wrappers.innermost(known.getProvenance().getTrainerProvenance())
                        .getClassName()));
  }

  private static ScoreDirection shownBy(List<Prediction<Event>> predictions) {
    double flagged = middleScore(predictions, EventType.ANOMALOUS);
    double passed = middleScore(predictions, EventType.EXPECTED);
    if (flagged > passed) {
      return ScoreDirection.HIGHER_IS_ANOMALOUS;
    }
    if (flagged < passed) {
      return ScoreDirection.LOWER_IS_ANOMALOUS;
    }
    throw new InvalidInputException(
        "the predictions do not show whether high or low scores are anomalous, because they do not score both kinds of event; say which with RocEvaluator.forEvents(direction)");
  }

  private static double middleScore(List<Prediction<Event>> predictions, EventType predicted) {
    double[] sorted =
        predictions.stream()
            .map(Prediction::getOutput)
            .filter(event -> event.getType() == predicted)
            .mapToDouble(Event::getScore)
            .sorted()
            .toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
