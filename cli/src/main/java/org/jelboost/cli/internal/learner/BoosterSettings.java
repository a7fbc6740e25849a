package org.jelboost.cli.internal.learner;

import java.util.List;
import java.util.stream.Stream;
import org.jelboost.boost.Booster;
import org.jelboost.boost.WeakLearnerKind;

/** The settings that every {@link Booster} has. */
final class BoosterSettings {
  private BoosterSettings() {}

  /** The shared settings followed by a learner's own. */
  static <B extends Booster<B, ?>> List<Setting<B>> and(List<Setting<B>> own) {
    List<Setting<B>> shared =
        List.of(
            Setting.whole("rounds", B::withRounds),
            Setting.number("shrinkage", B::withShrinkage),
            Setting.whole("depth", B::withMaxDepth),
            Setting.number("l2", B::withL2),
            Setting.number("min-leaf-weight", B::withMinLeafWeight),
            Setting.whole("bins", B::withMaxBins),
            Setting.number("min-gain", B::withMinGain),
            Setting.number("random-cuts", B::withRandomCuts),
            Setting.number("column-share", B::withColumnShare),
            Setting.number("row-share", B::withRowShare),
            Setting.flag("early-stopping", B::withEarlyStopping),
            Setting.whole("patience", B::withPatience),
            Setting.number("tolerance", B::withTolerance),
            Setting.oneOf(
                "weak-learner",
                List.of(WeakLearnerKind.values()),
                (B booster, WeakLearnerKind kind) -> booster.withWeakLearner(kind)),
            Setting.seed(B::withSeed),
            Setting.whole("threads", B::withThreads));
    return Stream.concat(shared.stream(), own.stream()).toList();
  }
}
