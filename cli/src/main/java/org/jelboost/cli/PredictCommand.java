package org.jelboost.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.compute.Forecast;
import org.jelboost.cli.internal.compute.Parts;
import org.jelboost.cli.internal.input.DataSource;
import org.jelboost.cli.internal.input.Input;
import org.jelboost.cli.internal.output.JsonOutput;
import org.jelboost.cli.internal.output.OutputFile;
import org.jelboost.cli.internal.output.Result;
import org.jelboost.cli.internal.output.Sheet;
import org.jelboost.cli.internal.output.Terminal;
import org.jelboost.datasets.io.LoadedTable;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.internal.Workers;
import org.jelboost.internal.kinds.Explained;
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
    description = "Write a saved model's probabilities, quantiles, means or anomaly scores as CSV.",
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
          "Copy the text of this column, such as an identifier or the true label, into the CSV. May be repeated.")
  private List<String> kept = new ArrayList<>();

  @Option(
      names = "--explain",
      description =
          "Add a score, and part_base and a part_COL for each feature, which add up to it (TreeSHAP). It is the mean, the central quantile, or the score of the positive or predicted class before it becomes a probability.")
  private boolean explains;

  @Option(names = "--explain-all", description = "The same for every class or quantile.")
  private boolean explainsAll;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads; by default one for each core.")
  private int threads;

  @Mixin private FileOptions file = new FileOptions();

  private long rowsDone;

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
    if (explains || explainsAll) {
      Explained.check(fitted);
    }
    DataSource data = DataSource.named(source, terminal.in());
    OutputFile.Text text =
        json
            ? out -> JsonOutput.stream(results -> produceResults(fitted, data, results), out)
            : out -> writeCsv(fitted, data, out);
    if (destination != null) {
      terminal.progress("reading " + source);
      destination.write(text);
    } else if (json) {
      text.writeWholeTo(terminal.out());
    } else {
      text.writeTo(terminal.out());
    }
  }

  private void writeCsv(Model fitted, DataSource data, Writer out) {
    Consumer<LoadedTable> write =
        batch -> {
          Sheet sheet = new Sheet(batch.table().rowCount());
          kept.forEach(name -> sheet.addText(name, batch.text(name)::get));
          Forecast.of(fitted, Input.of(data, batch)).addTo(sheet);
          parts(fitted, batch).ifPresent(parts -> parts.addTo(sheet));
          if (rowsDone == 0) {
            sheet.writeTo(out);
          } else {
            sheet.appendTo(out);
          }
        };
    forEachBatch(fitted, data, write).forEach(terminal::warn);
  }

  private List<String> produceResults(Model fitted, DataSource data, Consumer<Result> results) {
    return forEachBatch(
        fitted,
        data,
        batch -> {
          Forecast.of(fitted, Input.of(data, batch))
              .results(model.toString(), rowsDone)
              .forEach(results);
          parts(fitted, batch)
              .ifPresent(parts -> parts.results(model.toString(), rowsDone).forEach(results));
        });
  }

  private Optional<Parts> parts(Model fitted, LoadedTable batch) {
    return explains || explainsAll
        ? Optional.of(new Parts(fitted, batch.table(), explainsAll, Workers.of(threads)))
        : Optional.empty();
  }

  /** Only a batch is held at a time, so the file may be of any size. Returns the warnings. */
  private List<String> forEachBatch(Model fitted, DataSource data, Consumer<LoadedTable> work) {
    TableReader reader =
        file.reader().withSchema(fitted.schema()).withText(kept.toArray(String[]::new));
    return data.readInBatches(
        reader,
        batch -> {
          work.accept(batch);
          rowsDone += batch.table().rowCount();
        });
  }
}
