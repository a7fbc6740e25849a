package org.jelboost.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.compute.Training;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.learner.Candidate;
import org.jelboost.cli.internal.learner.Learners;
import org.jelboost.cli.internal.output.OutputFile;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.io.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jelboost train}. */
@Command(
    name = "train",
    description = "Fit a learner to all the rows and save the model.",
    footer = {"", "Example:", "  jelboost train cpu --learner quantile --model cpu.jelboost"})
final class TrainCommand extends Subcommand {
  @Parameters(paramLabel = "DATA", description = DataOptions.DATA)
  private String source = "";

  @Option(
      names = "--learner",
      paramLabel = "L",
      required = true,
      description = "A learner from the list below.")
  private String learner = "";

  @Option(
      names = "--model",
      paramLabel = "FILE",
      required = true,
      description = "Where to save the model.")
  private Path model = Path.of("");

  @Option(
      names = "--no-target",
      description = "For svdd: every column is a feature, and every row is normal.")
  private boolean noTarget;

  @Mixin private LearnerOptions learning = new LearnerOptions();
  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private DataOptions data = new DataOptions();

  TrainCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    if (Learners.namesWeka(learner)) {
      throw new InvalidInputException(
          "only jelboost's own learners can be saved; a Weka classifier works in 'evaluate'");
    }
    Candidate candidate = learning.parse(List.of(learner)).get(0);
    OutputFile file = OutputFile.of("--model", model, List.of(source));
    Input input = read(candidate);
    terminal.progress("fitting " + candidate.name());
    Training training = Training.of(candidate, input);
    ModelFiles.write(training.model(), file.path());
    print(training.report());
  }

  private Input read(Candidate candidate) {
    boolean mayLackTarget =
        Learners.takes(candidate, "normal") && !data.namesTarget() && !learning.namesNormal();
    if (noTarget && !mayLackTarget) {
      throw new InvalidInputException("--no-target is for svdd, without --target and --normal");
    }
    Input input = data.read(source, design, terminal);
    if (noTarget) {
      return input.withoutTarget();
    }
    if (mayLackTarget && !TargetType.couldBeClasses(input.table())) {
      return input
          .withoutTarget()
          .withWarning(
              "the last column holds no labels, so it is a feature and every row is normal");
    }
    return candidate.needs().apply(input.requireFeatures()).withoutGapsInTarget();
  }
}
