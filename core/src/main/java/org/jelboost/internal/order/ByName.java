package org.jelboost.internal.order;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.data.Schema;

/** Hosts reorder columns and classes, so wherever order could decide a result, names do. */
public final class ByName {
  private ByName() {}

  /** The feature indexes, sorted by name. */
  public static int[] features(Schema schema) {
    return IntStream.range(0, schema.features().size())
        .boxed()
        .sorted(Comparator.comparing(index -> schema.features().get(index).name()))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The index of the largest probability; of several, that of the class which is first by name. */
  public static int mostProbable(double[] probabilities, List<String> classes) {
    int best = 0;
    for (int i = 1; i < probabilities.length; i++) {
      boolean winsTie =
          probabilities[i] == probabilities[best]
              && classes.get(i).compareTo(classes.get(best)) < 0;
      if (probabilities[i] > probabilities[best] || winsTie) {
        best = i;
      }
    }
    return best;
  }
}
