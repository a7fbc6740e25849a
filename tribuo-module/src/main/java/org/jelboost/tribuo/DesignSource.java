package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.BooleanProvenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import java.io.Serial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.ImmutableDataset;
import org.tribuo.ImmutableFeatureMap;
import org.tribuo.Output;
import org.tribuo.Trainer;
import org.tribuo.VariableInfo;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.TrainerProvenance;

/**
 * What a trainer or an evaluator was told of how examples belong together. What it was not told is
 * left to the examples' own {@link DesignMarks}.
 *
 * @param groups a metadata key or a feature
 * @param time a metadata key or a feature
 */
record DesignSource(@Nullable String groups, @Nullable String time, boolean samplingWeights) {
  static final DesignSource NONE = new DesignSource(null, null, false);

  /** What one of jelboost's trainers was told, even inside a wrapper; nothing for any other. */
  static DesignSource of(Trainer<?> trainer) {
    TrainerProvenance provenance = trainer.getProvenance();
    return provenance == null ? NONE : recordedIn(provenance);
  }

  /** What the trainer of one of jelboost's models was told; nothing for any other. */
  static DesignSource recordedIn(ModelProvenance model) {
    return recordedIn(model.getTrainerProvenance());
  }

  private static DesignSource recordedIn(TrainerProvenance outer) {
    TrainerProvenance trainer = Wrappers.innermost(outer);
    if (!trainer.getClassName().startsWith(DesignSource.class.getPackageName() + ".")) {
      return NONE;
    }
    Map<String, Provenance> given = trainer.getConfiguredParameters();
    return new DesignSource(
        given.get("groups") instanceof StringProvenance name ? name.getValue() : null,
        given.get("time") instanceof StringProvenance name ? name.getValue() : null,
        given.get("samplingWeights") instanceof BooleanProvenance flag && flag.getValue());
  }

  DesignSource withGroups(String name) {
    return new DesignSource(name, time, samplingWeights);
  }

  DesignSource withTime(String name) {
    return new DesignSource(groups, name, samplingWeights);
  }

  DesignSource withSamplingWeights() {
    return new DesignSource(groups, time, true);
  }

  /** This, completed by what only {@code other} says. */
  DesignSource or(DesignSource other) {
    return new DesignSource(
        groups != null ? groups : other.groups,
        time != null ? time : other.time,
        samplingWeights || other.samplingWeights);
  }

  StudyDesign designOf(List<? extends Example<?>> examples) {
    StudyDesign grouped =
        nameOf(groups, DesignMarks.GROUP, examples)
            .map(name -> ExampleValues.groups(name, examples))
            .orElse(StudyDesign.INDEPENDENT);
    return nameOf(time, DesignMarks.TIME, examples)
        .map(name -> grouped.withTimes(ExampleValues.times(name, examples)))
        .orElse(grouped);
  }

  private static Optional<String> nameOf(
      @Nullable String given, String mark, List<? extends Example<?>> examples) {
    return Optional.ofNullable(given)
        .or(() -> Optional.of(mark).filter(key -> DesignMarks.isHeld(key, examples)));
  }

  /** Copies of the examples that bear their marks, for measuring them. */
  <T extends Output<T>> List<Example<T>> marked(List<Example<T>> examples) {
    if (equals(NONE)) {
      return examples;
    }
    IntFunction<Map<String, Object>> marks = DesignMarks.of(designOf(examples), samplingWeights);
    return IntStream.range(0, examples.size())
        .mapToObj(row -> marked(examples.get(row), marks.apply(row)))
        .toList();
  }

  private <T extends Output<T>> Example<T> marked(Example<T> example, Map<String, Object> marks) {
    Map<String, Object> metadata = new HashMap<>(example.getMetadata());
    metadata.putAll(marks);
    if (groups != null) {
      // A trainer that names the same feature must still find it.
      metadata.putIfAbsent(groups, marks.get(DesignMarks.GROUP));
    }
    List<Feature> features = new ArrayList<>();
    for (Feature feature : example) {
      if (isLearnt(feature.getName())) {
        features.add(new Feature(feature.getName(), feature.getValue()));
      }
    }
    Example<T> copy = new ArrayExample<>(example.getOutput(), example.getWeight(), metadata);
    copy.addAll(features);
    return copy;
  }

  /** The dataset as a trainer should get it: with marks, and without a feature for the group. */
  <T extends Output<T>> Dataset<T> shown(Dataset<T> dataset) {
    if (equals(NONE)) {
      return dataset;
    }
    List<Example<T>> examples = marked(dataset.getData());
    ImmutableFeatureMap all = dataset.getFeatureIDMap();
    List<VariableInfo> kept =
        IntStream.range(0, all.size())
            .<VariableInfo>mapToObj(all::get)
            .filter(feature -> isLearnt(feature.getName()))
            .toList();
    if (kept.isEmpty()) {
      throw new InvalidInputException("there is no feature to learn from beside the group");
    }
    // Tribuo's models refuse an example without features.
    examples.stream()
        .filter(example -> example.size() == 0)
        .forEach(example -> example.add(new Feature(kept.get(0).getName(), 0)));
    return new Shown<>(
        dataset, kept.size() == all.size() ? all : new ImmutableFeatureMap(kept), examples);
  }

  boolean isLearnt(String feature) {
    return groups == null || !ExampleValues.isPartOf(groups, feature);
  }

  /** Other examples under a dataset's own output ids, on which its views and ensembles agree. */
  private static final class Shown<T extends Output<T>> extends ImmutableDataset<T> {
    @Serial private static final long serialVersionUID = 1;

    Shown(Dataset<T> source, ImmutableFeatureMap features, List<Example<T>> examples) {
      super(source.getProvenance(), source.getOutputFactory(), features, source.getOutputIDInfo());
      data.addAll(examples);
    }
  }
}
