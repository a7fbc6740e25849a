package org.jelboost.roc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.ListSampler;
import org.jelboost.data.StudyDesign;
import org.jelboost.internal.Buckets;

/** Cuts the tie between labels and features, and keeps the ties among the labels. */
final class LabelShuffle {
  /** Groups of mixed labels trade with at least this many others of about their size. */
  private static final int LEAST_PARTNERS = 8;

  private LabelShuffle() {}

  /** For each row, the row whose label it gets. */
  static int[] donors(StudyDesign design, double[] labels, UniformRandomProvider random) {
    int[] rows = IntStream.range(0, labels.length).toArray();
    if (design.isIndependent()) {
      return ArraySampler.shuffle(random, rows);
    }
    double[] times = design.hasTimes() ? design.times() : new double[labels.length];
    int[] inOrder =
        Arrays.stream(rows)
            .boxed()
            .sorted(Comparator.comparingDouble(row -> times[row]))
            .mapToInt(row -> row)
            .toArray();
    List<int[]> units = new ArrayList<>();
    Buckets groups =
        Buckets.of(
            design.hasGroups() ? design.select(inOrder).groups() : rows,
            design.hasGroups() ? design.groupNames().size() : rows.length);
    for (int group = 0; group < groups.count(); group++) {
      units.add(Arrays.stream(groups.get(group)).map(place -> inOrder[place]).toArray());
    }
    boolean arePure =
        units.stream()
            .allMatch(unit -> Arrays.stream(unit).allMatch(row -> labels[row] == labels[unit[0]]));
    if (!design.hasTimes() && !arePure) {
      units.sort(Comparator.comparingInt(unit -> unit.length));
    }

    List<int[]> givers = new ArrayList<>(units);
    if (design.hasTimes()) {
      Collections.rotate(givers, random.nextInt(units.size()));
    } else {
      for (int from = 0, to; from < units.size(); from = to) {
        to = arePure ? units.size() : endOfPartners(units, from);
        ListSampler.shuffle(random, givers.subList(from, to));
      }
    }
    int[] donors = new int[labels.length];
    for (int unit = 0; unit < units.size(); unit++) {
      int[] taker = units.get(unit);
      int[] giver = givers.get(unit);
      for (int i = 0; i < taker.length; i++) {
        donors[taker[i]] = giver[(int) ((i + 0.5) * giver.length / taker.length)];
      }
    }
    return donors;
  }

  private static int endOfPartners(List<int[]> bySize, int from) {
    int to = from + LEAST_PARTNERS;
    while (to < bySize.size() && bySize.get(to).length == bySize.get(to - 1).length) {
      to++;
    }
    return to + LEAST_PARTNERS > bySize.size() ? bySize.size() : to;
  }
}
