package org.jelboost.tribuo;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Applies to an immutable object of core the settings that were given, and leaves the others alone.
 */
record Tuner<L>(L tuned) {
  <V> Tuner<L> set(@Nullable V value, BiFunction<L, V, L> setter) {
    return value == null ? this : new Tuner<>(setter.apply(tuned, value));
  }
}
