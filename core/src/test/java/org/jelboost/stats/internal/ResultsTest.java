package org.jelboost.stats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.internal.Seeds;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ResultsTest {
  private static final int ROWS = 500;

  private static Estimate mean() {
    return EmpiricalLikelihood.withDefaults().mean(Seeds.stream(1).doubles(ROWS).toArray());
  }

  @Test
  void aRecomputedResultTestsAlikeButHoldsNoRows() throws IllegalAccessException {
    Estimate light = Results.recomputed(EmpiricalLikelihood.withDefaults(), ResultsTest::mean);
    assertThat(light.pValue(0.48)).isEqualTo(mean().pValue(0.48));
    assertThat(longestArrayIn(mean())).isEqualTo(ROWS);
    assertThat(longestArrayIn(light)).isEqualTo(1);
  }

  /** Follows the fields of the project's objects, which include what their lambdas capture. */
  private static int longestArrayIn(@Nullable Object object) throws IllegalAccessException {
    if (object instanceof double[] array) {
      return array.length;
    }
    int longest = 0;
    if (object != null && object.getClass().getName().startsWith("org.jelboost")) {
      for (Field field : object.getClass().getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          longest = Math.max(longest, longestArrayIn(field.get(object)));
        }
      }
    }
    return longest;
  }
}
