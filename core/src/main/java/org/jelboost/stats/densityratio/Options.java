package org.jelboost.stats.densityratio;

import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The settings of a {@link DensityRatio}. Only a fresh copy is ever changed. */
final class Options {
  @Nullable String index;

  /** NaN leaves it to the data. */
  double bandwidth = Double.NaN;

  double ridge;
  double power;
  @Nullable DoubleUnaryOperator indexRatio;
  int threads;
  DensityRatio.Method method = DensityRatio.Method.BOOTSTRAP;

  Options changed(Consumer<Options> change) {
    Options copy = new Options();
    copy.index = index;
    copy.bandwidth = bandwidth;
    copy.ridge = ridge;
    copy.power = power;
    copy.indexRatio = indexRatio;
    copy.threads = threads;
    copy.method = method;

    change.accept(copy);
    return copy;
  }
}
