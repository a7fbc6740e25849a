package org.jelboost.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.output.OutputFile;
import org.jelboost.cli.internal.page.Page;
import org.jelboost.plots.internal.Plot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --report}, for every command that has a page. */
final class PageOption {
  private static final String NAME = "--report";
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?i).*\\.(pdf|png|jpe?g|svg|csv|json|docx|xlsx)");

  @Option(
      names = NAME,
      paramLabel = "FILE.html",
      order = 99,
      description = "Also write the results, with plots, as one self-contained page.")
  private @Nullable Path path;

  private @Nullable OutputFile file;

  /** Fails now, rather than after the work, if the page could not be drawn or written. */
  void check(List<String> inputs) throws IOException {
    if (path != null) {
      file = OutputFile.of(NAME, path, inputs);
      if (OTHER_FORMAT.matcher(path.toString()).matches()) {
        throw new InvalidInputException(
            "%s %s: the report is a web page, so end its name in .html".formatted(NAME, path));
      }
      // Otherwise Java would connect to whatever DISPLAY names, and fail if that is gone.
      System.setProperty("java.awt.headless", "true");
      Plot.requireFonts();
    }
  }

  /** Makes and writes the page, if one was asked for and has been checked. */
  void write(Supplier<Page> page) {
    if (file != null) {
      file.write(out -> out.write(page.get().html()));
    }
  }
}
