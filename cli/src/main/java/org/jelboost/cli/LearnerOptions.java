package org.jelboost.cli;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.learner.Learners;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that set up every learner that has the setting of the same name. */
final class LearnerOptions {
  @Option(
      names = "--quantiles",
      paramLabel = "P,P,...",
      description = "The quantiles to predict; by default 0.1,0.5,0.9.")
  private @Nullable String quantiles;

  @Option(
      names = "--normal",
      paramLabel = "LABEL",
      description =
          "The label that svdd trains on; by default the commonest. The rest are positive.")
  private @Nullable String normal;

  @Mixin private RunOptions run = new RunOptions();

  boolean namesNormal() {
    return normal != null;
  }

  long seed() {
    return run.seed;
  }

  /** Sets up the learners. With none named, {@code --normal} stands for svdd. */
  List<Candidate> parse(List<String> texts) {
    Map<String, String> named = new HashMap<>();
    Optional.ofNullable(quantiles).ifPresent(levels -> named.put("quantiles", levels));
    Optional.ofNullable(normal).ifPresent(label -> named.put("normal", label));
    Map<String, String> shared = new HashMap<>(named);
    shared.put("seed", Long.toString(run.seed));
    shared.put("threads", Integer.toString(Workers.checkThreads(run.threads)));
    List<String> names = texts.isEmpty() && normal != null ? List.of("svdd") : texts;
    List<Candidate> candidates =
        names.stream().distinct().map(text -> Learners.parse(text, shared)).toList();
    for (String setting : named.keySet()) {
      if (!candidates.isEmpty()
          && candidates.stream().noneMatch(candidate -> Learners.takes(candidate, setting))) {
        throw new InvalidInputException(
            "--%s does not apply to %s".formatted(setting, Checks.listed(names)));
      }
    }
    return candidates;
  }

  /** The type of target that the learners and these options agree on. */
  TargetType targetType(List<Candidate> candidates, boolean asksForClasses) {
    Set<TargetType> needs = EnumSet.noneOf(TargetType.class);
    candidates.forEach(candidate -> needs.add(candidate.needs()));
    boolean classes = asksForClasses || needs.contains(TargetType.CLASSES);
    boolean numbers = quantiles != null || needs.contains(TargetType.NUMBERS);
    if (classes && numbers) {
      boolean needsQuantiles =
          candidates.stream().anyMatch(each -> Learners.takes(each, "quantiles"));
      throw new InvalidInputException(
          (quantiles != null || needsQuantiles ? "quantiles" : "means")
              + " need a numeric target, so they cannot go with a classifier or an option about classes");
    }
    if (classes) {
      return TargetType.CLASSES;
    }
    return numbers ? TargetType.NUMBERS : TargetType.EITHER;
  }
}
