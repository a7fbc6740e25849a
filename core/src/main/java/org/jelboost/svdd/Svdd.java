package org.jelboost.svdd;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Workers;
import org.jelboost.model.FitListener;
import org.jelboost.model.Learner;
import org.jspecify.annotations.Nullable;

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

  private final SvddSettings settings;

  private Svdd(SvddSettings settings) {
    this.settings = settings;
  }

  /**
   * Scaled columns, a Gaussian kernel of automatic width and the working-set solver, with C and the
   * threshold chosen to reject 5% of new normal rows.
   */
  public static Svdd withDefaults() {
    return new Svdd(new SvddSettings());
  }

  /**
   * The paper's experiments: unscaled columns, a Gaussian kernel with σ = 8, C = 2, the published
   * iteration, and the fitted R² as the threshold.
   */
  public static Svdd asPublished() {
    return withDefaults()
        .withScaling(Scaling.NONE)
        .withSigma(8)
        .withC(2)
        .withSolver(Solver.PUBLISHED)
        .with(next -> next.rejectedShare = OptionalDouble.empty());
  }

  public Svdd withKernel(Kernel kernel) {
    return with(next -> next.kernel = kernel);
  }

  /**
   * The width σ of the Gaussian kernel, in the units of the scaled columns; other kernels have
   * none. By default 2σ² is the total variance of those columns.
   */
  public Svdd withSigma(double sigma) {
    Checks.positive("sigma", sigma);
    Checks.require(GaussianSimilarity.isWidth(sigma), "sigma", sigma, "from 1e-150 to 1e150");
    return with(next -> next.sigma = OptionalDouble.of(sigma));
  }

  /**
   * The penalty on rows outside the sphere. By default it leaves the share to reject outside, or
   * more where that would take a nearly hard sphere.
   */
  public Svdd withC(double c) {
    Checks.positive("C", c);
    Checks.require(c >= 1e-100 && c <= 1e100, "C", c, "from 1e-100 to 1e100");
    return with(next -> next.c = OptionalDouble.of(c));
  }

  /**
   * The share of new normal rows to reject, in (0, 0.5]. It sets the threshold, by cross-validation
   * where the sphere itself would miss the share, and it sets C unless that is given.
   */
  public Svdd withRejectedShare(double share) {
    Checks.require(share > 0 && share <= 0.5, "rejected share", share, "in (0, 0.5]");
    return with(next -> next.rejectedShare = OptionalDouble.of(share));
  }

  public Svdd withSolver(Solver solver) {
    return with(next -> next.solver = solver);
  }

  public Svdd withScaling(Scaling scaling) {
    return with(next -> next.scaling = scaling);
  }

  /** The label of the rows to train on. By default the commonest; of several, the first by name. */
  public Svdd withNormalLabel(String label) {
    return with(next -> next.normalLabel = label);
  }

  /** The seed of the cross-validation folds and of the solver's first guess. */
  public Svdd withSeed(long seed) {
    return with(next -> next.seed = seed);
  }

  /** The most threads to use; 0, the default, means one for each core. */
  public Svdd withThreads(int threads) {
    return with(next -> next.threads = Workers.checkThreads(threads));
  }

  /** Hears of each step of the published iteration, or of each sphere the working set fits. */
  public Svdd withListener(FitListener listener) {
    return with(next -> next.listener = listener);
  }

  public Kernel kernel() {
    return settings.kernel;
  }

  /** Empty if the width is taken from the data. */
  public OptionalDouble sigma() {
    return settings.sigma;
  }

  /** Empty if C follows from the share to reject. */
  public OptionalDouble c() {
    return settings.c;
  }

  /** Empty if the fitted R² is the threshold. */
  public OptionalDouble rejectedShare() {
    return settings.rejectedShare;
  }

  public Solver solver() {
    return settings.solver;
  }

  public Scaling scaling() {
    return settings.scaling;
  }

  /** Empty if the commonest label is taken. */
  public Optional<String> normalLabel() {
    return Optional.ofNullable(settings.normalLabel);
  }

  /**
   * The label that a fit to {@code table} would train on; empty if the table has no target. Name it
   * before cross-validating, so that every fold trains on the same label.
   */
  public Optional<String> normalLabelIn(Table table) {
    return Optional.ofNullable(NormalRows.label(table, settings.normalLabel));
  }

  public long seed() {
    return settings.seed;
  }

  public int threads() {
    return settings.threads;
  }

  FitListener listener() {
    return settings.listener;
  }

  @Override
  public SvddModel fit(Table table) {
    return new SphereFit(this, table).run();
  }

  @Override
  public String toString() {
    return "Svdd(kernel=%s, sigma=%s, C=%s, rejected share=%s, solver=%s, scaling=%s, normal label=%s, seed=%d)"
        .formatted(
            kernel(),
            text(sigma(), "automatic"),
            text(c(), "automatic"),
            text(rejectedShare(), "none"),
            solver(),
            scaling(),
            normalLabel().orElse("commonest"),
            seed());
  }

  private static String text(OptionalDouble value, String otherwise) {
    return value.isPresent() ? Checks.plain(value.getAsDouble()) : otherwise;
  }

  private Svdd with(Consumer<SvddSettings> change) {
    SvddSettings next = settings.copy();
    change.accept(next);
    return new Svdd(next);
  }

  /** Changed only between being copied and being published through a final field. */
  private static final class SvddSettings {
    Kernel kernel = Kernel.gaussian();
    OptionalDouble sigma = OptionalDouble.empty();
    OptionalDouble c = OptionalDouble.empty();
    OptionalDouble rejectedShare = OptionalDouble.of(0.05);
    Solver solver = Solver.WORKING_SET;
    Scaling scaling = Scaling.AUTOMATIC;
    @Nullable String normalLabel;
    long seed = Seeds.DEFAULT;
    int threads;
    FitListener listener = FitListener.NONE;

    SvddSettings copy() {
      SvddSettings copy = new SvddSettings();
      copy.kernel = kernel;
      copy.sigma = sigma;
      copy.c = c;
      copy.rejectedShare = rejectedShare;
      copy.solver = solver;
      copy.scaling = scaling;
      copy.normalLabel = normalLabel;
      copy.seed = seed;
      copy.threads = threads;
      copy.listener = listener;
      return copy;
    }
  }
}
