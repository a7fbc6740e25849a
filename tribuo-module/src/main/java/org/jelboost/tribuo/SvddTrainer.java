package org.jelboost.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import java.util.List;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.catalog.LearnerType;
import org.jelboost.internal.setting.SvddSettings;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.Svdd;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.anomaly.Event;
import org.tribuo.impl.ModelDataCarrier;

/**
 * Trains an anomaly detector by {@link Svdd}. It learns from the expected and the unknown events
 * and leaves the anomalous ones out, so a labelled dataset can be cross-validated as it is.
 */
public final class SvddTrainer extends JelboostTrainer<Event, SvddEventModel, SvddTrainer> {

  enum KernelKind {
    GAUSSIAN,
    LINEAR,
    POLYNOMIAL
  }

  @Config(description = SvddSettings.KERNEL_HELP)
  private @Nullable KernelKind kernel;

  @Config(description = SvddSettings.DEGREE_HELP)
  private @Nullable Integer degree;

  @Config(description = SvddSettings.SIGMA_HELP)
  private @Nullable Double sigma;

  @Config(description = SvddSettings.C_HELP)
  private @Nullable Double c;

  @Config(description = SvddSettings.REJECTED_SHARE_HELP)
  private @Nullable Double rejectedShare;

  @Config(description = SvddSettings.SOLVER_HELP)
  private Svdd.@Nullable Solver solver;

  @Config(description = SvddSettings.SCALING_HELP)
  private Svdd.@Nullable Scaling scaling;

  private SvddTrainer() {
    super(SvddEventModel.class);
  }

  /** See {@link Svdd#withDefaults}. */
  public static SvddTrainer withDefaults() {
    return new SvddTrainer();
  }

  /** See {@link Svdd#asPublished}. */
  public static SvddTrainer asPublished() {
    return withDefaults().published();
  }

  /**
   * See {@link Svdd#withKernel}.
   *
   * @throws InvalidInputException for a kernel of your own, which provenance could not record
   */
  public SvddTrainer withKernel(Kernel kernel) {
    KernelKind kind = kindOf(kernel);
    return with(
        copy -> {
          copy.kernel = kind;
          copy.degree = kind == KernelKind.POLYNOMIAL ? kernel.degree().getAsInt() : null;
        });
  }

  /** See {@link Svdd#withSigma}. */
  public SvddTrainer withSigma(double sigma) {
    return with(copy -> copy.sigma = sigma);
  }

  /** See {@link Svdd#withC}. */
  public SvddTrainer withC(double c) {
    return with(copy -> copy.c = c);
  }

  /** See {@link Svdd#withRejectedShare}. */
  public SvddTrainer withRejectedShare(double share) {
    return with(copy -> copy.rejectedShare = share);
  }

  /** See {@link Svdd.Solver}. */
  public SvddTrainer withSolver(Svdd.Solver solver) {
    return with(copy -> copy.solver = solver);
  }

  /** See {@link Svdd.Scaling}. */
  public SvddTrainer withScaling(Svdd.Scaling scaling) {
    return with(copy -> copy.scaling = scaling);
  }

  private static KernelKind kindOf(Kernel kernel) {
    if (kernel.equals(Kernel.gaussian())) {
      return KernelKind.GAUSSIAN;
    }
    if (kernel.equals(Kernel.linear())) {
      return KernelKind.LINEAR;
    }
    if (kernel.degree().isPresent()) {
      return KernelKind.POLYNOMIAL;
    }
    throw new InvalidInputException(
        "kernel must be Gaussian, linear or polynomial, since provenance can record no other");
  }

  @Override
  Svdd learner(long fitSeed) {
    return configured(LearnerType.SVDD, fitSeed);
  }

  @Override
  SvddEventModel fit(Dataset<Event> examples, long fitSeed, ModelDataCarrier<Event> metadata) {
    List<Example<Event>> normal = EventScores.withoutAnomalies(examples);
    if (normal.isEmpty()) {
      throw new InvalidInputException("there is nothing to learn from: every event is anomalous");
    }
    return new SvddEventModel(
        metadata, learner(fitSeed).fit(Tables.ofFeatures(normal, metadata.featureDomain())));
  }
}
