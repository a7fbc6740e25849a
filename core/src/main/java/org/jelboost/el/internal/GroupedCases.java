package org.jelboost.el.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.internal.Buckets;
import org.jelboost.internal.RadixSort;
import org.jelboost.internal.Seeds;

/** Cases on their way to the shard that gathers their group, for which a number stands. */
@SuppressWarnings("ArrayRecordComponent") // A carrier for large arrays, which is never compared.
record GroupedCases(Contributions cases, double[] groups) implements Serializable {
  /** The cases of several parcels, end to end. */
  static GroupedCases joined(List<GroupedCases> parcels) {
    return new GroupedCases(
        parcels
            .get(0)
            .cases
            .withCases(
                parcels.stream()
                    .flatMapToDouble(each -> Arrays.stream(each.cases.values()))
                    .toArray(),
                parcels.stream()
                    .flatMapToDouble(each -> Arrays.stream(each.cases.weights()))
                    .toArray(),
                parcels.stream()
                    .flatMapToInt(each -> Arrays.stream(each.cases.classes()))
                    .toArray()),
        parcels.stream().flatMapToDouble(each -> Arrays.stream(each.groups)).toArray());
  }

  /** The cases that take part, by group. */
  Buckets members() {
    double[] sorted = RadixSort.sorted(ArraySample.gather(groups, cases.members()));
    double[] distinct =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
            .mapToDouble(i -> sorted[i])
            .toArray();
    int[] unitOfCase = new int[groups.length];
    Arrays.setAll(
        unitOfCase, i -> cases.weights()[i] > 0 ? Arrays.binarySearch(distinct, groups[i]) : -1);
    return Buckets.of(unitOfCase, distinct.length);
  }

  /**
   * A parcel for each receiver. The cases of one class in one group travel as one, with their
   * weight and their mean, so that no group is too large for its receiver.
   */
  List<GroupedCases> dealt(int receivers) {
    Buckets members = members();
    double[] values = new double[groups.length];
    double[] weights = new double[groups.length];
    int[] receiverOfCase = new int[groups.length];
    Arrays.fill(receiverOfCase, -1);
    int[] firstOfClass = new int[cases.classCount()];
    for (int unit = 0; unit < members.count(); unit++) {
      int[] own = members.get(unit);
      long key = Double.doubleToLongBits(groups[own[0]]);
      int receiver = Math.floorMod(Seeds.derive(Seeds.DEFAULT, key), receivers);
      for (int place = own.length - 1; place >= 0; place--) {
        firstOfClass[cases.classes()[own[place]]] = own[place];
      }
      for (int i : own) {
        int first = firstOfClass[cases.classes()[i]];
        receiverOfCase[first] = receiver;
        weights[first] += cases.weights()[i];
        values[first] += cases.weights()[i] / weights[first] * (cases.values()[i] - values[first]);
      }
    }
    Buckets parcels = Buckets.of(receiverOfCase, receivers);
    return IntStream.range(0, receivers)
        .mapToObj(parcels::get)
        .map(
            sent ->
                new GroupedCases(
                    cases.withCases(
                        ArraySample.gather(values, sent),
                        ArraySample.gather(weights, sent),
                        Arrays.stream(sent).map(i -> cases.classes()[i]).toArray()),
                    ArraySample.gather(groups, sent)))
        .toList();
  }
}
