package org.jelboost.cli.internal.learner;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jelboost.cli.internal.input.TargetType;
import org.jelboost.cli.internal.input.UserLabels;
import org.jelboost.data.Table;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.Svdd;

/** {@code svdd}. */
final class SvddKind implements LearnerKind<Svdd> {
  private static final Map<String, Kernel> KERNELS =
      Map.of(
          "gaussian",
          Kernel.gaussian(),
          "linear",
          Kernel.linear(),
          "polynomial",
          Kernel.polynomial(Kernel.DEFAULT_DEGREE));

  @Override
  public String name() {
    return "svdd";
  }

  @Override
  public String summary() {
    return "L-SVDD, which learns the normal rows and flags the rest";
  }

  @Override
  public TargetType needs() {
    return TargetType.CLASSES;
  }

  @Override
  public Svdd withDefaults() {
    return Svdd.withDefaults();
  }

  @Override
  public Svdd asPublished() {
    return Svdd.asPublished();
  }

  @Override
  public List<Setting<Svdd>> settings() {
    return List.of(
        Setting.oneOf(
            "kernel",
            KERNELS.keySet().stream().sorted().toList(),
            (svdd, name) -> svdd.withKernel(Objects.requireNonNull(KERNELS.get(name)))),
        Setting.whole("degree", SvddKind::withDegree),
        Setting.number("sigma", Svdd::withSigma),
        Setting.number("c", Svdd::withC),
        Setting.number("rejected-share", Svdd::withRejectedShare),
        Setting.oneOf("solver", List.of(Svdd.Solver.values()), Svdd::withSolver),
        Setting.oneOf("scaling", List.of(Svdd.Scaling.values()), Svdd::withScaling),
        new Setting<>("normal", "LABEL", Svdd::withNormalLabel),
        Setting.seed(Svdd::withSeed),
        Setting.whole("threads", Svdd::withThreads));
  }

  private static Svdd withDegree(Svdd svdd, int degree) {
    if (svdd.kernel().degree().isEmpty()) {
      throw new InvalidInputException("degree needs kernel=polynomial");
    }
    return svdd.withKernel(Kernel.polynomial(degree));
  }

  @Override
  public Svdd settledOn(Svdd svdd, Table whole) {
    if (!whole.schema().hasTarget()) {
      return svdd;
    }
    return svdd.normalLabel()
        .map(label -> UserLabels.resolve(whole.schema().target(), label))
        .or(() -> svdd.normalLabelIn(whole))
        .map(svdd::withNormalLabel)
        .orElse(svdd);
  }
}
