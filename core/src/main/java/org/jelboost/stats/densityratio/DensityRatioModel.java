package org.jelboost.stats.densityratio;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.calendar.DateText;
import org.jelboost.internal.format.ModelKind;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.model.ClassificationModel;
import org.jelboost.model.SavedModel;
import org.jelboost.stats.internal.Vectors;

/**
 * The classifier that {@link DensityRatio} fits. A case's odds are the density ratio times the
 * prior odds. Beyond the training range of the index the coefficients keep their last values.
 */
public final class DensityRatioModel implements ClassificationModel {
  /** The name of α among the coefficients. */
  public static final String INTERCEPT = "(intercept)";

  @Serial private static final long serialVersionUID = 1;

  /** Stands in for a ratio that a power above 0 would make 0 or negative. */
  private static final double LEAST_LOG_RATIO = Math.log(1e-6);

  private static final int KNOTS_SHOWN = 5;

  private final transient Design design;
  private final transient Curves curves;
  private final transient double power;
  private final transient double priorLogOdds;

  DensityRatioModel(Design design, Curves curves, double power, double priorLogOdds) {
    this.design = design;
    this.curves = curves;
    this.power = power;
    this.priorLogOdds = priorLogOdds;
  }

  @Override
  public Schema schema() {
    return design.schema();
  }

  /** The class whose density is the ratio's numerator. */
  public String caseLabel() {
    return classes().get(design.caseLevel());
  }

  /** The feature with which the coefficients vary; empty if they are constant. */
  public Optional<String> index() {
    return Optional.ofNullable(design.index()).map(term -> term.name(schema()));
  }

  /** The bandwidth that was given or chosen, in the index's units; infinite without an index. */
  public double bandwidth() {
    Covariate index = design.index();
    return curves.bandwidth() * (index == null ? 1 : index.scale());
  }

  /**
   * α and each β at a value of the index, in the data's units. They are named {@link #INTERCEPT},
   * {@code feature} and {@code feature=level}.
   */
  public Map<String, Double> coefficients(double at) {
    return named(curves.at(design.w(feature -> at)));
  }

  /** The log of the cases' density over the controls': a weight for covariate shift. */
  public double logRatio(Row row) {
    double log = Window.logRatio(Vectors.dot(curves.at(design.w(row)), design.z(row)), power);
    return power == 0 ? log : Math.max(LEAST_LOG_RATIO, log);
  }

  /** This model for a population with another share of cases, in (0, 1), than its training rows. */
  public DensityRatioModel withCaseShare(double share) {
    Checks.insideUnit("the share of cases", share);
    return new DensityRatioModel(design, curves, power, Math.log(share / (1 - share)));
  }

  @Override
  public double[] probabilities(Row row) {
    return Arrays.stream(logOdds(row)).map(odds -> 1 / (1 + Math.exp(-odds))).toArray();
  }

  @Override
  public double[][] probabilities(Table table) {
    return eachRow(table, this::probabilities);
  }

  @Override
  public double[] logOdds(Row row) {
    double[] odds = Vectors.filled(classes().size(), Double.NEGATIVE_INFINITY);
    odds[design.caseLevel()] = priorLogOdds + logRatio(row);
    odds[design.controlLevel()] = -odds[design.caseLevel()];
    return odds;
  }

  @Override
  public double[][] logOdds(Table table) {
    return eachRow(table, this::logOdds);
  }

  @Override
  public SavedModel save() {
    ModelWriter out = new ModelWriter(ModelKind.DENSITY_RATIO);
    design.write(out);
    curves.write(out);
    out.writeDouble(power);
    out.writeDouble(priorLogOdds);
    return out.finish();
  }

  /**
   * The model that {@link #save()} gave.
   *
   * @throws org.jelboost.InvalidInputException if it is damaged, of another kind or too new
   */
  public static DensityRatioModel load(SavedModel saved) {
    ModelReader in = ModelReader.of(saved, ModelKind.DENSITY_RATIO);
    Design design = Design.read(in);
    Curves curves = Curves.read(in, design.terms().size() + 1);
    double power = in.readDouble();
    in.check(power >= 0 && power <= 1, "its power is invalid");
    DensityRatioModel model = new DensityRatioModel(design, curves, power, in.readFinite());
    in.finish();
    return model;
  }

  /** The settings, and the coefficients at five values across the index. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Density ratio of '%s' to '%s', power %s"
            .formatted(caseLabel(), classes().get(design.controlLevel()), Checks.plain(power)));
    if (curves.strained() > 0) {
      lines.add(
          "%d of %d local fits needed a wider window or a ridge"
              .formatted(curves.strained(), curves.knots().length));
    }
    double[] shown =
        IntStream.range(0, KNOTS_SHOWN)
            .mapToDouble(k -> curves.knots()[k * (curves.knots().length - 1) / (KNOTS_SHOWN - 1)])
            .distinct()
            .toArray();
    Covariate index = design.index();
    if (index != null) {
      boolean date = schema().features().get(index.feature()).isDate();
      String width = date ? DateText.days(bandwidth()) : Checks.rounded(bandwidth());
      lines.add(
          line(
              Arrays.stream(shown).map(w -> index.mean() + index.scale() * w),
              date ? DateText::dayOf : Checks::rounded,
              "at %s (bandwidth %s)".formatted(index.name(schema()), width)));
    }

    design
        .contrasts()
        .forEach(
            (name, contrast) ->
                lines.add(
                    line(
                        Arrays.stream(shown).map(w -> Vectors.dot(contrast, curves.at(w))),
                        Checks::rounded,
                        name)));
    return String.join("\n", lines);
  }

  private static String line(DoubleStream numbers, DoubleFunction<String> text, String name) {
    return numbers
        .mapToObj(number -> " %12s".formatted(text.apply(number)))
        .collect(Collectors.joining("", "", "  " + name));
  }

  private Map<String, Double> named(double[] standardised) {
    Map<String, Double> named = new LinkedHashMap<>();
    design
        .contrasts()
        .forEach((name, contrast) -> named.put(name, Vectors.dot(contrast, standardised)));
    return Collections.unmodifiableMap(named);
  }

  private double[][] eachRow(Table table, Function<Row, double[]> prediction) {
    Table matched = table.featuresFor(schema());
    return IntStream.range(0, matched.rowCount())
        .mapToObj(row -> prediction.apply(matched.row(row)))
        .toArray(double[][]::new);
  }

  @Serial
  private Object writeReplace() {
    return new Proxy(save());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a density-ratio model is serialized through its saved form");
  }

  private record Proxy(SavedModel saved) implements Serializable {
    @Serial
    private Object readResolve() {
      return load(saved);
    }
  }
}
