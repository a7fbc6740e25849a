package org.jelboost.benchmarks.coverage;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jelboost.internal.Seeds;

/** Repeats an experiment on all cores. Each run has its own stream, so threads change nothing. */
record Simulation(int runs, long seed) {
  Simulation withRuns(int count) {
    return new Simulation(Math.max(1, count), seed);
  }

  /**
   * One tally for each of the trials that {@code experiment} returns.
   *
   * @param name sets this experiment's random streams apart from others'
   */
  List<Tally> tally(String name, Function<UniformRandomProvider, List<Trial>> experiment) {
    List<List<Trial>> results = repeat(name, experiment);
    return IntStream.range(0, results.get(0).size())
        .mapToObj(method -> Tally.of(results.stream().map(run -> run.get(method)).toList()))
        .toList();
  }

  /** The mean over the runs of each number that {@code experiment} returns. */
  double[] means(String name, Function<UniformRandomProvider, double[]> experiment) {
    List<double[]> results = repeat(name, experiment);
    return IntStream.range(0, results.get(0).length)
        .mapToDouble(k -> results.stream().mapToDouble(run -> run[k]).sum() / runs)
        .toArray();
  }

  /** What {@code experiment} returns in each run. */
  <T> List<T> repeat(String name, Function<UniformRandomProvider, T> experiment) {
    return IntStream.range(0, runs)
        .parallel()
        .mapToObj(run -> experiment.apply(Seeds.stream(Seeds.derive(seed, name.hashCode(), run))))
        .toList();
  }
}
