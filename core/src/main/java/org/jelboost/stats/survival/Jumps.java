package org.jelboost.stats.survival;

import java.util.Arrays;
import org.jelboost.stats.internal.Vectors;

/** The distinct event times of a sample up to a horizon, with their events and numbers at risk. */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
record Jumps(double[] times, double[] events, double[] atRisk) {
  static Jumps of(Lifetimes sample, double horizon) {
    int n = sample.size();
    double[] times = new double[n];
    double[] events = new double[n];
    double[] atRisk = new double[n];
    int count = 0;
    for (int i = 0; i < n && sample.time(i) <= horizon; i++) {
      if (sample.isEvent(i)) {
        if (count == 0 || times[count - 1] < sample.time(i)) {
          times[count] = sample.time(i);
          atRisk[count++] = n - i;
        }
        events[count - 1]++;
      }
    }
    return new Jumps(
        Arrays.copyOf(times, count), Arrays.copyOf(events, count), Arrays.copyOf(atRisk, count));
  }

  /** These jumps and then those of another sample. */
  Jumps followedBy(Jumps other) {
    return new Jumps(
        Vectors.join(times, other.times),
        Vectors.join(events, other.events),
        Vectors.join(atRisk, other.atRisk));
  }

  int size() {
    return times.length;
  }

  /** The Nelson–Aalen jumps. */
  double[] estimate() {
    return Vectors.of(size(), k -> events[k] / atRisk[k]);
  }

  /** Whether everyone at risk had the event. Such a jump stays at 1. */
  boolean isFixed(int k) {
    return events[k] == atRisk[k];
  }
}
