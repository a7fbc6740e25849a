package org.jelboost.cli;

import java.io.IOException;
import org.jelboost.cli.internal.compute.Audit;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.noise.LabelConfidence;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jelboost audit}. */
@Command(
    name = "audit",
    description = "List the rows whose labels look wrong, each with a suggested label.",
    footer = {"", "Example:", "  jelboost audit iris"})
final class AuditCommand extends Subcommand {
  @Parameters(paramLabel = "DATA", description = DataOptions.DATA)
  private String source = "";

  @Option(names = "--all", description = "List every labelled row, in the order of the file.")
  private boolean all;

  @Option(
      names = "--neighbours",
      paramLabel = "N",
      description = "How many neighbours vote on a label; by default ${DEFAULT-VALUE}.")
  private int neighbours = LabelConfidence.withDefaults().neighbours();

  @Option(
      names = "--noise-rate",
      paramLabel = "P",
      description = "The share of wrong labels, if it is known.")
  private @Nullable Double noiseRate;

  @Mixin private RunOptions run = new RunOptions();
  @Mixin private DesignOptions design = new DesignOptions();
  @Mixin private DataOptions data = new DataOptions();

  AuditCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    LabelConfidence voting =
        LabelConfidence.withDefaults()
            .withNeighbours(neighbours)
            .withSeed(run.seed)
            .withThreads(run.threads);
    LabelConfidence estimator = noiseRate == null ? voting : voting.withNoiseRate(noiseRate);
    Input input = TargetType.CLASSES.apply(data.read(source, design, terminal).requireFeatures());
    terminal.progress("judging the labels");
    Audit audit = Audit.of(input, estimator);
    print(all ? audit.everyRow() : audit.suspects());
  }
}
