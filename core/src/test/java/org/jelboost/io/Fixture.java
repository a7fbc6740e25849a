package org.jelboost.io;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.QuantileModel;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Cells;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.data.TableBuilder;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.Model;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.Svdd;
import org.jelboost.svdd.SvddModel;

/**
 * A small saved model of every kind, with the predictions recorded when it was saved. The files
 * stand for models that users keep: never change one. To add one, add a constant and run {@link
 * #main} with the folder of the files.
 */
enum Fixture {
  PROBIT_TREES(() -> ProbitBoost.withDefaults().withRounds(4).withMaxDepth(3).fit(classes(2))),
  PROBIT_STUMPS_THREE_CLASSES(() -> ProbitBoost.asPublished().withRounds(3).fit(classes(3))),
  PROBIT_ONE_CLASS(() -> ProbitBoost.asPublished().fit(classes(1))),
  GRADIENT_PROBIT_JOINT(
      () -> GradientProbitBoost.asPublished().withRounds(3).withMaxDepth(2).fit(classes(3))),
  GRADIENT_PROBIT_LINEAR(
      () ->
          GradientProbitBoost.withDefaults()
              .withWeakLearner(WeakLearnerKind.LINEAR)
              .withShrinkage(1)
              .withEarlyStopping(false)
              .withRounds(8)
              .fit(classes(2))),
  CB_ADABOOST(() -> CbAdaBoost.withDefaults().withRounds(4).fit(classes(2))),
  CB_ADABOOST_THREE_CLASSES(() -> CbAdaBoost.asPublished().withRounds(3).fit(classes(3))),
  QUANTILE_TREES(
      () -> QuantileBoost.withDefaults().withShrinkage(0.5).withRounds(3).fit(numbers())),
  QUANTILE_LINEAR(
      () -> QuantileBoost.asPublished().withQuantiles(0.25).withRounds(30).fit(numbers())),
  LINEAR_QUANTILE(() -> LinearQuantile.withDefaults().withRounds(10).fit(numbers())),
  SVDD_GAUSSIAN(() -> Svdd.withDefaults().fit(classes(2))),
  SVDD_LINEAR_UNLABELLED(
      () -> Svdd.withDefaults().withKernel(Kernel.linear()).fit(numbers().without("y"))),
  SVDD_POLYNOMIAL(() -> Svdd.asPublished().withKernel(Kernel.polynomial(3)).fit(classes(2))),
  DENSITY_RATIO(() -> DensityRatio.withDefaults().fit(classes(2))),
  // Those above are of format version 1, and those below of version 2.
  PROBIT_DATES(
      () ->
          ProbitBoost.withDefaults().withEarlyStopping(false).withRounds(8).fit(dated(classes(2)))),
  QUANTILE_DATES(
      () -> QuantileBoost.withDefaults().withShrinkage(0.5).withRounds(3).fit(dated(numbers()))),
  QUANTILE_SKEWED(
      () ->
          QuantileBoost.withDefaults()
              .withShrinkage(0.5)
              .withRounds(3)
              .fit(
                  numbers()
                      .withTarget(
                          Column.numeric("y"), numbers().target().map(Math::exp).toArray()))),
  LINEAR_QUANTILE_DATES(() -> LinearQuantile.withDefaults().withRounds(10).fit(dated(numbers()))),
  MEAN(() -> MeanBoost.withDefaults().withShrinkage(0.5).withRounds(3).fit(numbers())),
  SVDD_DATES(() -> Svdd.withDefaults().fit(dated(classes(2)))),
  DENSITY_RATIO_DATES(() -> DensityRatio.withDefaults().withIndex("when").fit(dated(classes(2))));

  private static final int ROWS = 90;
  private static final List<Column> FEATURES =
      List.of(
          Column.numeric("größe"),
          Column.nominal("colour", List.of("red", "green", "blue", "unused")),
          Column.numeric("noise"),
          Column.numeric("zero"));

  /** Never change these either: the recorded predictions are theirs. */
  static final Table PROBES =
      Table.ofColumns(
              Schema.of(FEATURES),
              new double[] {-1.5, -0.3, 0, 0.4, 1.2, Double.NaN, Double.NaN, 0.7, -0.8, 30},
              new double[] {0, 1, 2, 0, 1, 2, Double.NaN, Double.NaN, 3, 2},
              new double[] {0.1, -1, 0.5, 2, -0.4, 0, Double.NaN, 1, -2, 0.3},
              new double[] {0, 0, 0, 0, 0, 0, 0, 0, 0, 1})
          .withFeature(
              Column.date("when"),
              Cells.of(-4e10, -1, 0, 2e8, 3e9, Double.NaN, 1.1e10, 2.3e10, 4.7e10, 1.7e12));

  @SuppressWarnings("ImmutableEnumChecker") // The recipes hold no state.
  private final Supplier<Model> recipe;

  Fixture(Supplier<Model> recipe) {
    this.recipe = recipe;
  }

  /** Writes the files of the fixtures that have none yet. */
  public static void main(String[] args) throws IOException {
    for (Fixture fixture : values()) {
      Path file = Path.of(args[0], fixture.fileName("jelboost"));
      if (Files.notExists(file)) {
        Model model = fixture.recipe.get();
        ModelFiles.write(model, file);
        Files.write(
            file.resolveSibling(fixture.fileName("txt")),
            Arrays.stream(predictions(model))
                .map(
                    row ->
                        Arrays.stream(row)
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining(" ")))
                .toList());
      }
    }
  }

  /** For each probe, everything that the model predicts. */
  static double[][] predictions(Model model) {
    Table probes = PROBES.featuresFor(model.schema());
    if (model instanceof ClassificationModel classifier) {
      return classifier.probabilities(probes);
    }
    double[][] rows = new double[probes.rowCount()][];
    if (model instanceof QuantileModel quantiles) {
      double[][] levels = quantiles.quantiles(probes);
      Arrays.setAll(
          rows,
          row ->
              DoubleStream.concat(
                      Arrays.stream(levels[row]),
                      DoubleStream.of(quantiles.interval(probes.row(row), 0.6).upper()))
                  .toArray());
    } else if (model instanceof MeanModel mean) {
      Arrays.setAll(rows, row -> new double[] {mean.predict(probes.row(row))});
    } else if (model instanceof SvddModel sphere) {
      double[] scores = sphere.scores(probes);
      Arrays.setAll(rows, row -> new double[] {scores[row], sphere.gradedScore(probes.row(row))});
    }
    return rows;
  }

  Path file() {
    return resource("jelboost");
  }

  double[][] recorded() throws IOException {
    return Files.readAllLines(resource("txt")).stream()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private Path resource(String extension) {
    try {
      return Path.of(Fixture.class.getResource(fileName(extension)).toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private String fileName(String extension) {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + "." + extension;
  }

  /** Adds a date whose weekday, season and hour all follow the target, on both sides of 1970. */
  private static Table dated(Table table) {
    Random random = new Random(2);
    Cells dates =
        table
            .target()
            .map(
                y -> {
                  int weeks = 52 * random.nextInt(-1, 2) + random.nextInt(26) + (y < 1 ? 0 : 13);
                  int days = 7 * weeks + random.nextInt(3) + (y < 1 ? -3 : -1);
                  return 864e5 * days + 36e5 * (random.nextInt(16) + (y < 1 ? 0 : 8));
                });
    return table.withFeature(Column.date("when").withReading(Map.of("type", "date")), dates);
  }

  private static Table classes(int count) {
    Table numbers = numbers();
    double[] labels =
        numbers.target().map(y -> Math.max(0, Math.min(count - 1, Math.floor(y)))).toArray();
    return numbers.withTarget(Column.nominal("y", List.of("low", "mid", "high", "absent")), labels);
  }

  /** The target depends on a number, on a colour and on whether the number is missing. */
  private static Table numbers() {
    Random random = new Random(1);
    TableBuilder table = Table.builder(Schema.of(FEATURES, Column.numeric("y")));
    for (int row = 0; row < ROWS; row++) {
      double size = row % 7 == 0 ? Double.NaN : random.nextGaussian();
      double colour = row % 11 == 0 ? Double.NaN : random.nextInt(3);
      double y =
          (Double.isNaN(size) ? 2 : size) + (colour == 1 ? 2 : 0) + 0.3 * random.nextGaussian();
      table.addRow(size, colour, random.nextGaussian(), 0, y);
    }
    return table.build();
  }
}
