package org.jelboost.svdd;

import static org.jelboost.internal.setting.SvddSettings.KERNEL;
import static org.jelboost.internal.setting.SvddSettings.SCALING;
import static org.jelboost.internal.setting.SvddSettings.SOLVER;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jelboost.data.Table;
import org.jelboost.internal.calendar.DateView;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.Setting;
import org.jelboost.internal.setting.SettingValues;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.model.FitListener;
import org.jelboost.model.Learner;

/**
 * Lagrangian support vector data description (Zheng 2018, <i>A fast iterative algorithm for support
 * vector data description</i>): learns what normal rows look like, and flags the rest. Immutable.
 *
 * <p>It finds the sphere in a kernel's feature space that minimises R² + C Σ wᵢ ξᵢ², where ξᵢ is
 * how far the squared distance of row i exceeds R², and wᵢ is its weight. A large C encloses nearly
 * every row, contaminants included; a small one lets them lie outside.
 *
 * <p>A table with a nominal target is trained on the rows with the {@linkplain #withNormalLabel
 * normal label}. One without a target, or whose target has a single level, is trained on all rows.
 */
public final class Svdd implements Learner<SvddModel> {
  /** How the sphere is found. */
  public enum Solver {
    /** Exact, and needs kernel values only against candidate rows. Not in the paper. */
    WORKING_SET,
    /** The paper's iteration. It takes n² memory and n³ time, and at most 5,000 normal rows. */
    PUBLISHED
  }

  /** How numeric columns are scaled before the kernel sees them. */
  public enum Scaling {
    /**
     * By the standard deviation; or, if most rows share one value, by the typical departure from
     * it. The columns' units then do not matter.
     */
    AUTOMATIC,
    /** Not at all, which suits columns that share a unit, such as pixels. */
    NONE
  }

  private final SettingValues values;
  private final Kernel kernel;
  private final FitListener listener;
  private final DateView dateView;

  private Svdd(SettingValues values, Kernel kernel, FitListener listener, DateView dateView) {
    this.values = values;
    this.kernel = kernel;
    this.listener = listener;
    this.dateView = dateView;
  }

  /**
   * Scaled columns, a Gaussian kernel of automatic width and the working-set solver, with C and the
   * threshold chosen to reject 5% of new normal rows. Of a date it sees the weekday, season and
   * hour, but not the instant, so that being later makes no row an anomaly.
   */
  public static Svdd withDefaults() {
    return new Svdd(
        SvddSettings.TABLE.defaults(), Kernel.gaussian(), FitListener.NONE, DateView.CYCLES);
  }

  /**
   * The paper's experiments: unscaled columns, a Gaussian kernel with σ = 8, C = 2, the published
   * iteration, and the fitted R² as the threshold.
   */
  public static Svdd asPublished() {
    return new Svdd(
        SvddSettings.TABLE.published(), Kernel.gaussian(), FitListener.NONE, DateView.INSTANT);
  }

  public Svdd withKernel(Kernel kernel) {
    return new Svdd(values, kernel, listener, dateView);
  }

  /**
   * The width σ of the Gaussian kernel, in the units of the scaled columns; other kernels have
   * none. By default it is about half the mean distance from a row to its fifth neighbour.
   */
  public Svdd withSigma(double sigma) {
    return with(SvddSettings.SIGMA, sigma);
  }

  /**
   * The penalty on rows outside the sphere. By default it leaves the share to reject outside, or
   * more where that would take a nearly hard sphere.
   */
  public Svdd withC(double c) {
    return with(SvddSettings.C, c);
  }

  /**
   * The share of new normal rows to reject, in (0, 0.5]. It sets the threshold, by cross-validation
   * where the sphere itself would miss the share, and it sets C unless that is given.
   */
  public Svdd withRejectedShare(double share) {
    return with(SvddSettings.REJECTED_SHARE, share);
  }

  public Svdd withSolver(Solver solver) {
    return with(SOLVER, solver.name());
  }

  public Svdd withScaling(Scaling scaling) {
    return with(SCALING, scaling.name());
  }

  /** The label of the rows to train on. By default the commonest; of several, the first by name. */
  public Svdd withNormalLabel(String label) {
    return with(SvddSettings.NORMAL, label);
  }

  /** The seed of the cross-validation folds and of the solver's first guess. */
  public Svdd withSeed(long seed) {
    return with(CommonSettings.SEED, seed);
  }

  /** The most threads to use; 0, the default, means one for each core. */
  public Svdd withThreads(int threads) {
    return with(CommonSettings.THREADS, threads);
  }

  /** Hears of each step of the published iteration, or of each sphere the working set fits. */
  public Svdd withListener(FitListener listener) {
    return new Svdd(values, kernel, listener, dateView);
  }

  public Kernel kernel() {
    return kernel;
  }

  /** Empty if the width is taken from the data. */
  public OptionalDouble sigma() {
    return number(SvddSettings.SIGMA);
  }

  /** Empty if C follows from the share to reject. */
  public OptionalDouble c() {
    return number(SvddSettings.C);
  }

  /** Empty if the fitted R² is the threshold. */
  public OptionalDouble rejectedShare() {
    return number(SvddSettings.REJECTED_SHARE);
  }

  public Solver solver() {
    return values.get(SOLVER, Solver.class);
  }

  public Scaling scaling() {
    return values.get(SCALING, Scaling.class);
  }

  /** Empty if the commonest label is taken. */
  public Optional<String> normalLabel() {
    return values.find(SvddSettings.NORMAL);
  }

  /**
   * The label that a fit to {@code table} would train on; empty if the table has no target. Name it
   * before cross-validating, so that every fold trains on the same label.
   */
  public Optional<String> normalLabelIn(Table table) {
    return Optional.ofNullable(NormalRows.label(table, normalLabel().orElse(null)));
  }

  public long seed() {
    return values.get(CommonSettings.SEED);
  }

  public int threads() {
    return values.get(CommonSettings.THREADS);
  }

  DateView dateView() {
    return dateView;
  }

  FitListener listener() {
    return listener;
  }

  @Override
  public SvddModel fit(Table table) {
    return new SphereFit(this, table).run();
  }

  @Override
  public String toString() {
    Map<Setting<?>, Object> asInJava = Map.of(KERNEL, kernel, SOLVER, solver(), SCALING, scaling());
    return SvddSettings.TABLE.settings().stream()
        .filter(each -> !each.equals(SvddSettings.DEGREE) && !each.equals(CommonSettings.THREADS))
        .map(each -> each.label() + "=" + asInJava.getOrDefault(each, values.text(each)))
        .collect(Collectors.joining(", ", "Svdd(", ")"));
  }

  private OptionalDouble number(Setting<Double> setting) {
    return values.find(setting).stream().mapToDouble(Double::doubleValue).findAny();
  }

  private <T> Svdd with(Setting<T> setting, T value) {
    return new Svdd(values.with(setting, value), kernel, listener, dateView);
  }
}
