package org.jelboost.cli.internal.learner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Table;
import org.jelboost.datasets.Datasets;
import org.jelboost.model.Learner;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.Svdd;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.meta.ProbitBoost;

class LearnersTest {
  private static final String SHARED =
      "rounds=7,shrinkage=0.25,early-stopping=true,patience=3,tolerance=0.5,seed=9";
  private static final String TREES =
      SHARED
          + ",weak-learner=tree,depth=2,l2=4,min-leaf-weight=6,bins=8,column-share=0.75,row-share=0.125"
          + ",min-gain=1.5,random-cuts=0.25";
  private static final String QUANTILES =
      "quantiles=0.2 0.7,smoothing=1.5,step-size=per-leaf,calibration=true";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "probit:preset=published," + TREES,
        "gradient-probit:step-size=fixed,multi-class=joint," + TREES,
        "cb-adaboost:neighbours=11,noise-rate=0.1,emphasis=resampling," + TREES,
        "quantile:preset=published," + QUANTILES + "," + TREES,
        "linear-quantile:preset=published," + QUANTILES + "," + SHARED
      })
  void everySettingReachesTheLearnerUnderTheNameThatItPrints(String text) {
    assertThat(learner(text, Map.of()).toString())
        .contains(text.substring(text.indexOf(':') + 1).split(","));
  }

  @Test
  void setsUpTheDensityRatio() {
    Table asah = Datasets.load("asah");
    DensityRatio parsed =
        (DensityRatio) learner("density-ratio:index=age,bandwidth=30,ridge=2,power=0.5", Map.of());
    DensityRatio expected =
        DensityRatio.withDefaults().withIndex("age").withBandwidth(30).withRidge(2).withPower(0.5);
    assertThat(parsed.fit(asah).save().bytes()).isEqualTo(expected.fit(asah).save().bytes());
  }

  @ParameterizedTest
  @CsvSource({"'', 1", "-threads 3, 3"})
  void theLimitOnThreadsReachesOurWekaClassifiersUnlessTheyHaveTheirOwn(String own, int threads) {
    var candidate =
        (WekaCandidate)
            Learners.parse("weka.classifiers.meta.ProbitBoost " + own, Map.of("threads", "1"));
    assertThat(((ProbitBoost) candidate.template()).getThreads()).isEqualTo(threads);
  }

  @Test
  void setsUpSvdd() {
    Svdd svdd =
        (Svdd)
            learner(
                "svdd:degree=3,kernel=polynomial,sigma=8,C=2,rejected-share=0.1,solver=published,scaling=none,normal=a",
                Map.of());
    Svdd expected =
        Svdd.asPublished()
            .withKernel(Kernel.polynomial(3))
            .withRejectedShare(0.1)
            .withNormalLabel("a");
    assertThat(svdd).hasToString(expected.toString());
  }

  @Test
  void thePresetComesFirstAndWrittenSettingsBeatSharedOnes() {
    assertThat(
            learner("probit:rounds=3,seed=4,preset=published", Map.of("seed", "5", "normal", "a"))
                .toString())
        .contains("preset=published", "rounds=3", "seed=4");
    assertThat(learner("probit", Map.of("seed", "5")).toString()).contains("seed=5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      forest                    | no learner 'forest'; the learners are probit, gradient-probit
      probit:trees=3            | probit: there is no setting 'trees'; the settings are preset, rounds
      probit:rounds             | rounds has no value
      probit:rounds=1,rounds=2  | rounds is set twice
      probit:rounds=1.5         | rounds must be a whole number, but is '1.5'
      probit:depth=0            | depth must be from 1 to 15, but is 0
      probit:preset=paper       | preset must be one of defaults, published, but is 'paper'
      quantile:quantiles=0.5,1  | must be in (0, 1), but is 1
      svdd:c=0                  | C must be finite and greater than 0, but is 0
      svdd:degree=3             | degree needs kernel=polynomial
      """)
  void refusesWithTheCause(String text, String message) {
    assertThatThrownBy(() -> Learners.parse(text, Map.of()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static Learner<?> learner(String text, Map<String, String> shared) {
    return ((OwnCandidate) Learners.parse(text, shared)).learner();
  }
}
