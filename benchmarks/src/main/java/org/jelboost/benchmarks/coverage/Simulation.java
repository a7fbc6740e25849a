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
    List<List<Trial>> results =
        IntStream.range(0, runs)
            .parallel()
            .mapToObj(
                run -> experiment.apply(Seeds.stream(Seeds.derive(seed, name.hashCode(), run))))
            .toList();
    return IntStream.range(0, results.get(0).size())
        .mapToObj(method -> Tally.of(results.stream().map(run -> run.get(method)).toList()))
        .toList();
  }
}
