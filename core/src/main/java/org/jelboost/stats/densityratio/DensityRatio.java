package org.jelboost.stats.densityratio;

import static org.jelboost.internal.setting.DensityRatioSettings.BANDWIDTH;
import static org.jelboost.internal.setting.DensityRatioSettings.INDEX;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.StatisticalMethod;
import org.jelboost.el.internal.Sample;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.DensityRatioSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.model.Learner;
import org.jelboost.stats.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The varying-coefficient density-ratio model of Liu, Jiang and Zhou (2014), for two classes:
 *
 * <pre>density of the cases / density of the controls = ψ(α(w) + β(w)′z).</pre>
 *
 * <p>The <i>index</i> w is one numeric feature and z is the rest. With ψ = exp this is logistic
 * regression whose coefficients are smooth curves in w. They are fitted by local linear empirical
 * likelihood with the Epanechnikov kernel. The cases are the {@linkplain
 * org.jelboost.roc.Scores#positive() positive} class.
 *
 * <p>A nominal feature gets an indicator for each level but the first by name. A missing cell is
 * its column's mean, and a column that the others determine is left out. Only the ratios of row
 * weights matter. A window that lacks a class, or in which the classes are separated, is widened
 * and then given a ridge.
 *
 * <p>A fit takes time in the rows times the square of the numeric columns and levels. That product
 * may be 10⁹ at most, and there may be 200 of those columns and levels.
 */
public final class DensityRatio extends StatisticalMethod<DensityRatio>
    implements Learner<DensityRatioModel> {
  /** The curves are fitted at both ends of the index and at this many quantiles. */
  private static final int KNOTS = 49;

  /** How a test's p-value is found. */
  public enum Method {
    /** As the share of the resamples that reach the statistic. */
    BOOTSTRAP,
    /**
     * From the multiple of χ² that has the resamples' mean and variance, for which a few dozen of
     * them will do.
     */
    SCALED_CHI_SQUARED
  }

  /** The usable rows, and how they are read. */
  private record Prepared(Table rows, Design design) {}

  private final Options options;

  private DensityRatio(EmpiricalLikelihood likelihood, Options options) {
    super(likelihood, other -> new DensityRatio(other, options));
    this.options = options;
  }

  /** As {@link #asPublished}, with our ridge of 1, which steadies fits to many columns. */
  public static DensityRatio withDefaults() {
    return from(DensityRatioSettings.TABLE.defaults());
  }

  /** ψ = exp, no ridge, and a bandwidth by empirical-bias selection. */
  public static DensityRatio asPublished() {
    return from(DensityRatioSettings.TABLE.published());
  }

  private static DensityRatio from(SettingValues preset) {
    return new DensityRatio(
        EmpiricalLikelihood.withDefaults(), new Options(preset, null, Method.BOOTSTRAP));
  }

  /**
   * Names the index. Otherwise {@link #fit} takes the numeric feature whose interactions best
   * explain what constant coefficients leave, and keeps them constant if there is none.
   */
  public DensityRatio withIndex(String feature) {
    return with(INDEX, feature);
  }

  /** Sets the half-width of a window, in the index's units. */
  public DensityRatio withBandwidth(double bandwidth) {
    return with(BANDWIDTH, bandwidth);
  }

  /**
   * Sets the penalty of {@link #fit}: half of it times each squared standardised coefficient but
   * the intercept. Intervals and the test do without, since it would bias them.
   */
  public DensityRatio withRidge(double ridge) {
    return with(DensityRatioSettings.RIDGE, ridge);
  }

  /** Sets γ in ψ(φ) = (1 + γφ)^(1/γ), from 0 for exp, the default, to 1 for additive risk. */
  public DensityRatio withPower(double power) {
    return with(DensityRatioSettings.POWER, power);
  }

  /**
   * Gives κ(w), the density of the index among controls over that among cases, where a matched
   * design makes it known. Otherwise it is estimated in each window. The index must be named.
   */
  public DensityRatio withIndexRatio(DoubleUnaryOperator kappa) {
    return new DensityRatio(likelihood(), new Options(options.values(), kappa, options.method()));
  }

  /** Sets how a test's p-value is found. The default is {@link Method#BOOTSTRAP}. */
  public DensityRatio withMethod(Method method) {
    return new DensityRatio(
        likelihood(), new Options(options.values(), options.indexRatio(), method));
  }

  /** Sets the most threads; 0, the default, means one for each core. No result depends on it. */
  public DensityRatio withThreads(int threads) {
    return with(CommonSettings.THREADS, threads);
  }

  @Override
  public DensityRatioModel fit(Table table) {
    Prepared prepared =
        !options.has(INDEX) && options.indexRatio() == null ? chosen(table) : named(table);
    Design design = prepared.design;
    Smoother smoother =
        new Smoother(Cohort.of(prepared.rows, design, options.indexRatio()), options);
    Cohort cohort = smoother.cohort;
    Covariate index = design.index();
    double bandwidth = index == null ? Double.POSITIVE_INFINITY : bandwidth(smoother, index);
    double[] sorted = Arrays.stream(cohort.w()).sorted().toArray();
    double[] ends = {sorted[0], sorted[sorted.length - 1]};
    double[] knots =
        Arrays.stream(Vectors.join(ends, cohort.quantiles(KNOTS))).sorted().distinct().toArray();
    double[][] values = new double[knots.length][];
    int[] strained = new int[knots.length];
    Workers.of(options.threads())
        .forEach(
            knots.length,
            (knot, worker) -> {
              LocalFit fit =
                  index == null ? smoother.constant : smoother.at(knots[knot], bandwidth);
              values[knot] = Arrays.copyOf(fit.xi(), cohort.width());
              strained[knot] = fit.strained() ? 1 : 0;
            });
    Curves curves = new Curves(knots, values, bandwidth, Arrays.stream(strained).sum());
    return new DensityRatioModel(design, curves, options.power(), cohort.logOdds(cohort.weights()));
  }

  /**
   * The coefficients with pointwise intervals, for each of some values of the index.
   *
   * @throws InvalidInputException if no index was named, or a value is outside its range
   */
  public List<LocalCoefficients> coefficients(Table table, double... at) {
    Prepared prepared = named(table);
    Covariate index = Objects.requireNonNull(prepared.design.index());
    Smoother smoother =
        new Smoother(
            Cohort.of(prepared.rows, prepared.design, options.indexRatio()), withRidge(0).options);
    Sample.Moments seen = Sample.of(smoother.cohort.w(), null).moments();
    for (double value : at) {
      boolean inside =
          !Double.isNaN(value) && index.of(value) >= seen.min() && index.of(value) <= seen.max();
      Checks.require(inside, "a value of the index", value, "within its range in the data");
    }
    double bandwidth = bandwidth(smoother, index);
    return Arrays.stream(at)
        .mapToObj(value -> smoother.at(index.of(value), bandwidth))
        .map(fit -> LocalCoefficients.of(fit, prepared.design, index, likelihood()))
        .toList();
  }

  /**
   * Tests that no coefficient, α included, varies with the index: with ψ = exp, that logistic
   * regression on the other features would do. The p-value comes from resamples of that model, each
   * of which takes 50 local fits.
   *
   * <p>The statistic adds up the local gains in binary log likelihood. That form is ours. Given
   * {@link #withIndexRatio}, it is the paper's empirical likelihood, which rejects too rarely. The
   * bandwidth, unless set, is the paper's 5 n^(−2/9) standard deviations.
   *
   * @throws InvalidInputException if no index was named, or the rows have weights, groups or times
   */
  public Estimate testConstancy(Table table) {
    return test(named(table), null);
  }

  /**
   * As {@link #testConstancy}, for the hypothesis that the coefficients follow stated curves.
   *
   * @param curves a smooth, thread-safe function from the index to all the coefficients, named as
   *     in {@link DensityRatioModel#coefficients}
   */
  public Estimate testCurves(Table table, DoubleFunction<Map<String, Double>> curves) {
    Prepared prepared = named(table);
    Covariate index = Objects.requireNonNull(prepared.design.index());
    return test(
        prepared,
        w -> prepared.design.standardised(curves.apply(index.mean() + index.scale() * w)));
  }

  private Estimate test(Prepared prepared, @Nullable DoubleFunction<double[]> stated) {
    if (prepared.rows.isWeighted()) {
      throw new InvalidInputException("the test resamples rows, so they cannot have weights");
    }
    if (!prepared.rows.design().isIndependent()) {
      throw new InvalidInputException(
          "the test resamples rows, so they cannot have groups or times");
    }
    Cohort cohort = Cohort.of(prepared.rows, prepared.design, options.indexRatio());
    double bandwidth =
        !options.has(BANDWIDTH)
            ? 5 * Math.pow(cohort.size(), -2.0 / 9)
            : givenBandwidth(Objects.requireNonNull(prepared.design.index()));
    return new CurveTest(bandwidth, withRidge(0).options, stated).of(cohort, likelihood());
  }

  private Prepared named(Table table) {
    if (!options.has(INDEX)) {
      throw new InvalidInputException(
          "intervals, the test and a known index ratio need the index to be named");
    }
    Table rows = Design.usableRows(table);
    Design all = Design.fit(rows);
    return new Prepared(
        rows, all.indexedBy(all.termNamed(options.values().get(INDEX), rows), rows));
  }

  private Prepared chosen(Table table) {
    Table rows = Design.usableRows(table);
    Design constant = Design.fit(rows).indexedBy(null, rows);
    Covariate index =
        SmoothingChoice.index(constant, new Smoother(Cohort.of(rows, constant, null), options));
    return new Prepared(rows, constant.indexedBy(index, rows));
  }

  private double bandwidth(Smoother smoother, Covariate index) {
    return !options.has(BANDWIDTH)
        ? SmoothingChoice.bandwidth(smoother, Workers.of(options.threads()))
        : givenBandwidth(index);
  }

  /** In standard deviations, within limits that keep a window's arithmetic finite. */
  private double givenBandwidth(Covariate index) {
    return Math.max(1e-12, Math.min(1e12, options.values().get(BANDWIDTH) / index.scale()));
  }

  private <T> DensityRatio with(Setting<T> setting, T value) {
    SettingValues changed = options.values().with(setting, value);
    return new DensityRatio(
        likelihood(), new Options(changed, options.indexRatio(), options.method()));
  }
}
