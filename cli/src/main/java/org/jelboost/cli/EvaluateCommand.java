package org.jelboost.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.compute.Evaluation;
import org.jelboost.cli.internal.compute.Plan;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.learner.Learners;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.cli.internal.page.Pages;
import org.jelboost.evaluation.Measures;
import org.jelboost.internal.Checks;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jelboost evaluate}. */
@Command(
    name = "evaluate",
    description =
        "Measure learners on rows that they have not seen, with intervals, and compare them.",
    footer = {
      "",
      "Examples:",
      "  jelboost evaluate wdbc",
      "  jelboost evaluate vote --learner probit:depth=1 --learner weka.classifiers.trees.J48"
    })
final class EvaluateCommand extends Subcommand {
  @Parameters(paramLabel = "DATA", description = DataOptions.DATA)
  private String source = "";

  @Option(
      names = "--learner",
      paramLabel = "L",
      description =
          "A learner from the list below, or a Weka classifier with its options, in quotes. May be repeated; the first is compared with each other one. By default, those that suit the target.")
  private List<String> learners = new ArrayList<>();

  @Option(
      names = "--test",
      paramLabel = "FILE",
      description = "Test on this file instead of cross-validating.")
  private @Nullable String test;

  @Option(
      names = "--folds",
      paramLabel = "N",
      description =
          "The number of folds; by default 10, or 5 with --time, or fewer if a class is smaller.")
  private @Nullable Integer folds;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description =
          "Repeat the cross-validation. That steadies the estimate, but does not shrink the interval.")
  private @Nullable Integer repeats;

  @Option(
      names = "--permutations",
      paramLabel = "N",
      description =
          "Test for better than chance by refitting on N shuffles of the labels, such as 99.")
  private @Nullable Integer permutations;

  @Mixin private RocOptions roc = new RocOptions();
  @Mixin private LearnerOptions learning = new LearnerOptions();
  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private DataOptions data = new DataOptions();
  @Mixin private PageOption page = new PageOption();

  EvaluateCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    Measures measures = roc.measures();
    page.check(Stream.concat(Stream.of(source), Stream.ofNullable(test)).toList());
    Evaluation evaluation = evaluate(measures);
    print(evaluation.report());
    page.write(() -> Pages.of(evaluation));
  }

  private Evaluation evaluate(Measures asked) {

    if (test != null && (folds != null || repeats != null || permutations != null)) {
      throw new InvalidInputException(
          "--folds, --repeats and --permutations cross-validate, so they cannot go with --test");
    }
    if (design.namesTime() && repeats != null && repeats > 1) {
      throw new InvalidInputException(
          "folds that go forward in time are the same in every repeat, so --repeats cannot go with --time");
    }
    Measures measures =
        permutations == null
            ? asked
            : asked.withPermutations(
                Checks.atLeast("--permutations", permutations, 1),
                (fit, fits) -> terminal.progress("shuffled fit %s of %s".formatted(fit, fits)));
    List<Candidate> named = learning.parse(learners);
    TargetType type = learning.targetType(named, roc.needsClasses() || permutations != null);

    Input input =
        type.apply(data.read(source, design, terminal).requireFeatures()).withoutGapsInTarget();
    List<Candidate> candidates =
        named.isEmpty() ? learning.parse(Learners.suiting(input.table())) : named;
    if (candidates.stream().noneMatch(candidate -> Learners.takes(candidate, "normal"))) {
      roc.checkThresholdIsProbability();
    }
    return Evaluation.of(plan(input), candidates, measures, terminal::progress);
  }

  private Plan plan(Input input) {
    return test == null
        ? Plan.crossValidated(
            input, Optional.ofNullable(folds), repeats == null ? 1 : repeats, learning.seed())
        : Plan.tested(input, data.readLike(input.table().schema(), test, design, terminal));
  }
}
