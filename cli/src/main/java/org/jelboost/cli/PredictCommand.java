package org.jelboost.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.compute.Forecast;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.JsonOutput;
import org.jelboost.cli.internal.output.OutputFile;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.data.Schema;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.io.ModelFiles;
import org.jelboost.model.Model;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code jelboost predict}. */
@Command(
    name = "predict",
    description = "Write a saved model's probabilities, quantiles or anomaly scores as CSV.",
    footer = {"", "Example:", "  jelboost predict cpu --model cpu.jelboost --output forecast.csv"})
final class PredictCommand extends Subcommand {
  @Parameters(paramLabel = "DATA", description = DataOptions.DATA)
  private String source = "";

  @Option(
      names = "--model",
      paramLabel = "FILE",
      required = true,
      description = "A model that 'train' saved.")
  private Path model = Path.of("");

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write to this file instead of standard output.")
  private @Nullable Path output;

  @Option(
      names = "--keep",
      paramLabel = "COL",
      description =
          "Copy this column, such as an identifier or the true label, into the CSV. May be repeated.")
  private List<String> kept = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads; by default one for each core.")
  private int threads;

  @Mixin private FileOptions file = new FileOptions();

  PredictCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run() throws IOException {
    if (json && !kept.isEmpty()) {
      throw new InvalidInputException(
          "--keep adds columns to the CSV, so it cannot go with --json");
    }
    OutputFile destination =
        output == null
            ? null
            : OutputFile.of("--output", output, List.of(source, model.toString()));
    Model fitted = ModelFiles.read(model).withThreads(threads);
    Input input = read(fitted.schema());
    Forecast forecast = Forecast.of(fitted, input);
    OutputFile.Text text =
        json
            ? out -> JsonOutput.write(forecast.report(model.toString()), out)
            : forecast.sheet(kept)::writeTo;
    if (destination != null) {
      destination.write(text);
    } else {
      text.writeTo(terminal.out());
    }
    if (!json) {
      input.warnings().forEach(terminal::warn);
    }
  }

  /** The target is not read unless it is kept, so nothing in it can be an error. */
  private Input read(Schema schema) {
    boolean numericTarget = schema.hasTarget() && !schema.target().isNominal();
    TableReader reader = file.reader().withSchema(Schema.of(schema.features()));
    for (String name : kept) {
      reader =
          numericTarget && name.equals(schema.target().name())
              ? reader.withNumeric(name)
              : reader.withNominal(name);
    }
    terminal.progress("reading " + source);
    return Input.read(source, reader, terminal.in());
  }
}
