package org.jelboost.roc;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.el.internal.Sample;
import org.jspecify.annotations.Nullable;

/**
 * An estimate T and, for case i of class t, W = nₜ·T − (nₜ − 1)·T(without i). Every interval is
 * computed from these alone.
 */
record PseudoValues(double estimate, List<OfClass> classes, Centre centre, List<String> warnings) {

  /** What a class's pseudo-values vary around. */
  enum Centre {
    /** Whatever the method says. */
    BY_METHOD,
    /** Their own mean: folds of unequal size keep it from being the estimate. */
    CLASS_MEAN,
    /** The estimate: differences between the classes' means are part of its variance. */
    ESTIMATE
  }

  /** The pseudo-values of one class: one for each case in case order, or merged where equal. */
  static final class OfClass implements Serializable {
    private static final long serialVersionUID = 1;

    final double[] values;
    final double @Nullable [] counts;

    /** The pseudo-values of the worst and the best possible case. */
    final Range phantoms;

    OfClass(double[] values, double @Nullable [] counts, Range phantoms) {
      this.values = values;
      this.counts = counts;
      this.phantoms = phantoms;
    }

    OfClass minus(OfClass other) {
      double[] differences = new double[values.length];
      Arrays.setAll(differences, i -> values[i] - other.values[i]);
      return new OfClass(differences, counts, phantoms.minus(other.phantoms));
    }

    private DoubleStream countsOrOnes() {
      return counts == null ? Arrays.stream(values).map(value -> 1) : Arrays.stream(counts);
    }

    private static OfClass pool(List<OfClass> repeats) {
      return new OfClass(
          repeats.stream().flatMapToDouble(each -> Arrays.stream(each.values)).toArray(),
          repeats.stream()
              .flatMapToDouble(OfClass::countsOrOnes)
              .map(count -> count / repeats.size())
              .toArray(),
          repeats.stream().map(each -> each.phantoms).reduce(Range::span).orElseThrow());
    }
  }

  /** All the pseudo-values of r repeats at weight 1/r, so that neither cases nor spread change. */
  static PseudoValues pool(List<PseudoValues> repeats) {
    if (repeats.size() == 1) {
      return repeats.get(0);
    }
    return derived(
        repeats,
        repeats.stream().mapToDouble(PseudoValues::estimate).average().orElseThrow(),
        t -> OfClass.pool(repeats.stream().map(repeat -> repeat.classes.get(t)).toList()));
  }

  PseudoSamples samples() {
    return new PseudoSamples(
        estimate,
        t -> Sample.of(classes.get(t).values, classes.get(t).counts),
        classes.stream().map(each -> each.phantoms).toList(),
        centre,
        warnings);
  }

  /** The pseudo-values of a difference. Both sides must be listed case by case. */
  PseudoValues minus(PseudoValues other) {
    return derived(
        List.of(this, other),
        estimate - other.estimate,
        t -> classes.get(t).minus(other.classes.get(t)));
  }

  private static PseudoValues derived(
      List<PseudoValues> sources, double estimate, IntFunction<OfClass> ofClass) {
    return new PseudoValues(
        estimate,
        IntStream.range(0, sources.get(0).classes.size()).mapToObj(ofClass).toList(),
        sources.stream()
            .map(PseudoValues::centre)
            .filter(centre -> centre != Centre.BY_METHOD)
            .findFirst()
            .orElse(Centre.BY_METHOD),
        sources.stream().flatMap(source -> source.warnings.stream()).toList());
  }
}
