package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.BooleanProvenance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jelboost.internal.calendar.DatePart;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.provenance.ModelProvenance;

/**
 * Finds the numbers that are missing in an example, which Tribuo would take for 0.
 *
 * <p>A gap in {@code x} is shown by the feature {@code x@?} with value 1. {@link TribuoData} also
 * names it in the metadata, since Tribuo's scalers change that feature and its datasets may drop
 * it.
 *
 * @param inTraining whether the gaps of training were missing too. The first release learnt from
 *     them as 0 beside their indicator, and its models must go on reading them so.
 */
record Gaps(ImmutableFeatureMap domain, boolean inTraining) {
  static final String SUFFIX = "@?";

  private static final String KEY = "jelboost.gaps";
  private static final String SEPARATOR = "\0";

  static Gaps forTraining(ImmutableFeatureMap domain) {
    return new Gaps(domain, domain.keySet().stream().anyMatch(name -> name.endsWith(SUFFIX)));
  }

  static Gaps of(ImmutableFeatureMap domain, ModelProvenance model) {
    return new Gaps(domain, model.getInstanceProvenance().getMap().containsKey(KEY));
  }

  /** The provenance of a run, with what {@link #of} reads. */
  Map<String, Provenance> recordedIn(Map<String, Provenance> run) {
    Map<String, Provenance> recorded = new HashMap<>(run);
    if (inTraining) {
      recorded.put(KEY, new BooleanProvenance(KEY, true));
    }
    return recorded;
  }

  /** Tribuo saves only metadata that is text. */
  static void mark(Example<?> example, List<String> columns) {
    if (!columns.isEmpty()) {
      example.setMetadataValue(KEY, String.join(SEPARATOR, columns));
    }
  }

  /** A quick test that spares most examples {@link #in}. */
  static boolean isMarked(Example<?> example) {
    return example.containsMetadata(KEY);
  }

  /** The ids of the example's missing features. */
  List<Integer> in(Example<?> example) {
    List<Integer> missing = new ArrayList<>();
    example.getMetadataValue(KEY).stream()
        .flatMap(columns -> Arrays.stream(columns.toString().split(SEPARATOR)))
        .flatMap(this::featuresOf)
        .forEach(name -> missing.add(domain.getID(name)));
    for (Feature feature : example) {
      if (feature.getValue() == 1 && feature.getName().endsWith(SUFFIX)) {
        featuresOf(columnOf(feature.getName()))
            .filter(name -> isZero(example.lookup(name)))
            .forEach(name -> missing.add(domain.getID(name)));
      }
    }
    return missing;
  }

  /** For each feature, the id of the indicator that can make it missing, or else its own id. */
  int[] indicators() {
    int[] indicators = IntStream.range(0, domain.size()).toArray();
    for (String indicator : domain.keySet()) {
      if (indicator.endsWith(SUFFIX)) {
        featuresOf(columnOf(indicator))
            .forEach(name -> indicators[domain.getID(name)] = domain.getID(indicator));
      }
    }
    return indicators;
  }

  /** The known features that a gap in a column makes missing: its own, and those of a date. */
  private Stream<String> featuresOf(String column) {
    if (!inTraining && domain.getID(column + SUFFIX) >= 0) {
      return Stream.empty();
    }
    Stream<String> parts =
        Stream.of(DatePart.WEEKDAY, DatePart.DAY_OF_YEAR, DatePart.HOUR)
            .map(part -> part.nameFor(column));
    return Stream.concat(Stream.of(column), parts).filter(name -> domain.getID(name) >= 0);
  }

  private static String columnOf(String indicator) {
    return indicator.substring(0, indicator.length() - SUFFIX.length());
  }

  private static boolean isZero(@Nullable Feature feature) {
    return feature == null || feature.getValue() == 0;
  }
}
