package org.jelboost.benchmarks.accuracy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jelboost.benchmarks.support.ReferenceData;
import org.jelboost.benchmarks.support.Synthetic;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.datasets.QuantileSimulation;

/** The tables of the accuracy study. */
final class Problems {
  /** Where a table comes from. */
  enum Source {
    BUNDLED,
    SIMULATED,
    REFERENCE
  }

  record Problem(String name, Source source, Supplier<Table> table) {}

  private Problems() {}

  static List<Problem> all(ReferenceData reference) {
    List<Problem> problems = new ArrayList<>();
    Datasets.catalogue().stream()
        .map(set -> new Problem(set.name(), Source.BUNDLED, () -> Datasets.load(set.name())))
        .forEach(problems::add);
    problems.add(simulated("1% positives", () -> Synthetic.rarePositives(15_000, 1)));
    problems.add(simulated("sparse text", () -> Synthetic.documents(4000, 3000, 40, true, 1)));
    problems.add(simulated("mixed with gaps", () -> Synthetic.mixedWithGaps(4000, 1)));
    problems.add(simulated("interactions", () -> Synthetic.classes(50_000, 20, 1)));
    problems.add(simulated("Friedman", () -> QuantileSimulation.friedman().sample(2000, 1)));
    problems.add(simulated("growing noise", () -> Synthetic.numbers(8000, 15, 1)));
    if (reference.isGivenFor("the data sets that are not bundled")) {
      for (String file : reference.files()) {
        String name = file.substring(0, file.indexOf(".arff"));
        if (Datasets.find(name).isEmpty()) {
          problems.add(new Problem(name, Source.REFERENCE, () -> reference.read(file)));
        }
      }
    }
    return problems;
  }

  private static Problem simulated(String name, Supplier<Table> table) {
    return new Problem(name, Source.SIMULATED, table);
  }
}
