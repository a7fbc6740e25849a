package org.jelboost.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jelboost.cli.internal.compute.ClassRoles;
import org.jelboost.cli.internal.compute.RocQuestions;
import org.jelboost.cli.internal.input.Words;
import org.jelboost.roc.IntervalMethod;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that choose ROC measures and their intervals. */
final class RocOptions {
  @Option(
      names = "--positive",
      paramLabel = "LABEL",
      description = "The positive class; by default 1, true, yes or positive, else the rarer one.")
  private @Nullable String positive;

  @Option(
      names = "--order",
      paramLabel = "A,B,C",
      hideParamSyntax = true,
      split = ",",
      description =
          "The classes from lowest to highest, for the volume under the ROC surface (VUS).")
  private List<String> order = new ArrayList<>();

  @Option(
      names = "--max-fpr",
      paramLabel = "P",
      description = "Add the partial AUC up to this false positive rate.")
  private @Nullable Double maxFpr;

  @Option(
      names = "--min-fpr",
      paramLabel = "P",
      description = "Start the partial AUC at this false positive rate.")
  private @Nullable Double minFpr;

  @Option(
      names = "--at-fpr",
      paramLabel = "P",
      split = ",",
      description = "Add the sensitivity at this false positive rate. May be repeated.")
  private List<Double> atFprs = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "bounded, guarded, wang, yang or delong; by default bounded, and guarded for differences.")
  private @Nullable String method;

  @Mixin private LevelOption level = new LevelOption();

  ClassRoles roles() {
    return new ClassRoles(
        Optional.ofNullable(positive), order.stream().map(String::strip).toList());
  }

  RocQuestions questions() {
    Optional<RocQuestions.Band> band =
        minFpr == null && maxFpr == null
            ? Optional.empty()
            : Optional.of(
                new RocQuestions.Band(minFpr == null ? 0 : minFpr, maxFpr == null ? 1 : maxFpr));
    return new RocQuestions(
        level.value(),
        Optional.ofNullable(method)
            .map(name -> Words.choice("--method", List.of(IntervalMethod.values()), name)),
        band,
        atFprs.stream().distinct().toList());
  }
}
