package org.jelboost.cli;

import org.jelboost.internal.Seeds;
import picocli.CommandLine.Option;

/** The options of every command that uses chance or several cores. */
final class RunOptions {
  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of everything random; by default ${DEFAULT-VALUE}.")
  long seed = Seeds.DEFAULT;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description =
          "The most threads for a fit; by default one for each core. Results do not depend on it.")
  int threads;
}
