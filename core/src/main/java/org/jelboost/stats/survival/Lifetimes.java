package org.jelboost.stats.survival;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.internal.Checks;
import org.jelboost.internal.order.Indexes;
import org.jelboost.stats.internal.Vectors;

/**
 * Times at which either an event happened or observation stopped. At equal times, events come
 * first. Instances are immutable.
 */
public final class Lifetimes {
  private static final int FEW_EVENTS = 10;

  private final double[] times;
  private final boolean[] events;

  /** For each position in time order, the row as it was given. */
  private final int[] rows;

  private Lifetimes(double[] givenTimes, boolean[] givenEvents) {
    Comparator<Integer> byTime = Comparator.comparingDouble(row -> givenTimes[row] + 0.0);
    rows =
        Indexes.sorted(
            IntStream.range(0, givenTimes.length), byTime.thenComparing(row -> !givenEvents[row]));
    times = Vectors.gather(givenTimes, rows);
    events = new boolean[rows.length];
    for (int i = 0; i < rows.length; i++) {
      events[i] = givenEvents[rows[i]];
    }
  }

  /**
   * One time for each row, in any order.
   *
   * @param events true for an event, false for a censored time
   * @throws org.jelboost.InvalidInputException if a time is negative, NaN or infinite, or the
   *     lengths differ
   */
  public static Lifetimes of(double[] times, boolean[] events) {
    Checks.sameLength(events.length, "event flags", times.length);
    for (int row = 0; row < times.length; row++) {
      if (!(times[row] >= 0 && Double.isFinite(times[row]))) {
        Checks.nonNegative("the time in row " + (row + 1), times[row]);
      }
    }
    return new Lifetimes(times, events);
  }

  /** Times that all ended in an event. */
  public static Lifetimes uncensored(double[] times) {
    boolean[] events = new boolean[times.length];
    Arrays.fill(events, true);
    return of(times, events);
  }

  /** The number of rows. */
  public int size() {
    return times.length;
  }

  /** This sample's rows and then the other's. */
  Lifetimes pooledWith(Lifetimes other) {
    boolean[] all = Arrays.copyOf(events, size() + other.size());
    System.arraycopy(other.events, 0, all, size(), other.size());
    return new Lifetimes(Vectors.join(times, other.times), all);
  }

  /** The time at a position in time order. */
  double time(int position) {
    return times[position];
  }

  boolean isEvent(int position) {
    return events[position];
  }

  /** A value for each row, put in time order. */
  double[] inOrder(double[] column) {
    return Vectors.gather(column, rows);
  }

  long eventsUpTo(double horizon) {
    return IntStream.range(0, size()).filter(i -> events[i] && times[i] <= horizon).count();
  }

  /** Warns of few events up to {@code horizon}. */
  EstimateBuilder warn(EstimateBuilder result, double horizon) {
    return eventsUpTo(horizon) < FEW_EVENTS
        ? result.warning("fewer than 10 events of a sample bear on this, so the result is rough")
        : result;
  }

  /** The time from which the distribution is unknown; +∞ if the last time is an event. */
  double followUp() {
    return size() == 0 || events[size() - 1] ? Double.POSITIVE_INFINITY : times[size() - 1];
  }

  /** Why nothing can be said about the time up to {@code horizon}; empty if something can. */
  Optional<String> obstacle(double horizon) {
    if (size() < 3) {
      return Optional.of("a sample needs at least 3 rows");
    }
    if (eventsUpTo(Double.POSITIVE_INFINITY) == 0) {
      return Optional.of("every time of a sample is censored");
    }
    return Double.isFinite(horizon) && horizon > followUp()
        ? Optional.of(
            "the time %s is not before the end of follow-up, %s"
                .formatted(Checks.rounded(horizon), Checks.rounded(followUp())))
        : Optional.empty();
  }
}
