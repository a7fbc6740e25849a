package org.jelboost.noise;

import java.util.OptionalDouble;
import org.jelboost.data.Table;
import org.jelboost.internal.copies.Copies;
import org.jelboost.internal.neighbours.Judge;
import org.jelboost.internal.neighbours.Verdict;
import org.jelboost.internal.setting.BoostSettings;
import org.jelboost.internal.setting.CommonSettings;
import org.jelboost.internal.setting.SettingValues;

/**
 * Estimates the probability that each row's label is right, after Xiao, Luo, Zhong and Dang,
 * <i>Robust and efficient boosting method using the conditional risk</i>. Immutable.
 *
 * <p>Three passes drop the rows that fewer than 7, 14 and 21% of their neighbours agree with. The
 * confidence in a label is then the share of its row's nearest kept rows that carry it. Columns are
 * standardised, a row is never its own neighbour, and neighbours vote with their row weights. If
 * the table has groups, neighbours come from groups other than the row's own, and from many of
 * them.
 *
 * <p>The search is exact for up to 20,000 labelled rows, and approximate beyond. Results do not
 * depend on the number of threads or on the order of columns and classes.
 */
public final class LabelConfidence {
  private final boolean published;
  private final boolean blends;
  private final SettingValues values;

  private LabelConfidence(boolean published, boolean blends, SettingValues values) {
    this.blends = blends;
    this.published = published;
    this.values = values;
  }

  /**
   * Ten neighbours, blended with a cross-validated ProbitBoost if there are at least 40 rows and at
   * most 50 classes. A rare class is doubted only as far as its labels turn up where it does not
   * belong, and a rare value in a mostly constant column counts as one step rather than as many
   * standard deviations. These additions are not in the paper.
   */
  public static LabelConfidence withDefaults() {
    return new LabelConfidence(false, true, BoostSettings.LABEL_CONFIDENCE.defaults());
  }

  /** The paper's five neighbours. A class that is outnumbered everywhere gets confidence 0. */
  public static LabelConfidence asPublished() {
    return new LabelConfidence(true, false, BoostSettings.LABEL_CONFIDENCE.published());
  }

  /**
   * Leaves out the model of the defaults. That is quicker, but finds few of the labels that were
   * flipped into a rare class.
   */
  public LabelConfidence byNeighboursAlone() {
    return new LabelConfidence(published, false, values);
  }

  /** How many neighbours vote on a label, from 1 to 200. */
  public LabelConfidence withNeighbours(int count) {
    return new LabelConfidence(published, blends, values.with(BoostSettings.NEIGHBOURS, count));
  }

  /**
   * The Bayes form, for labels that are known to be flipped at a rate ε in [0, 0.5). With K classes
   * the confidence in label y is π(y) f(x | y) / Σ π(c) f(x | c), where π(c) = P(label c) − ε / (K
   * − 1) and the densities f are estimated from the nearest kept rows. A blend with the model takes
   * the rate in place of its own estimate of it.
   */
  public LabelConfidence withNoiseRate(double rate) {
    return new LabelConfidence(published, blends, values.with(BoostSettings.NOISE_RATE, rate));
  }

  /** The seed that chooses among equally near rows and steers the approximate search. */
  public LabelConfidence withSeed(long newSeed) {
    return new LabelConfidence(published, blends, values.with(CommonSettings.SEED, newSeed));
  }

  /** The most threads to use; 0, the default, means one for each core. */
  public LabelConfidence withThreads(int count) {
    return new LabelConfidence(published, blends, values.with(CommonSettings.THREADS, count));
  }

  public int neighbours() {
    return values.get(BoostSettings.NEIGHBOURS);
  }

  /** The known noise rate; empty unless the Bayes form is used. */
  public OptionalDouble noiseRate() {
    return values.find(BoostSettings.NOISE_RATE).stream().mapToDouble(rate -> rate).findAny();
  }

  public long seed() {
    return values.get(CommonSettings.SEED);
  }

  public int threads() {
    return values.get(CommonSettings.THREADS);
  }

  /**
   * Rates every label. A row of weight 0 is rated but does not vote.
   *
   * @throws org.jelboost.InvalidInputException if the target is not nominal, no row has a label, or
   *     a cell is infinite
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public LabelAudit of(Table given) {
    // A row's copies would vouch for its label.
    Table table = blends ? Copies.grouped(given) : given;
    Judge judge = new Judge(table, values, published);
    Verdict[] votes = judge.onOwnRows(table);
    if (!blends || !Blend.suits(judge.members(), votes)) {
      return new LabelAudit(judge.classes(), judge::onNewRows, votes);
    }
    Blend blend = new Blend(table, judge.members(), votes, this);
    return new LabelAudit(
        judge.classes(),
        rows -> blend.onNewRows(rows, judge.onNewRows(rows)),
        blend.onOwnRows(table, votes));
  }

  @Override
  public String toString() {
    return "LabelConfidence(%s, neighbours=%d%s, seed=%d)"
        .formatted(
            published ? "published" : blends ? "defaults" : "defaults, by neighbours alone",
            neighbours(),
            noiseRate().isPresent() ? ", noise rate=" + values.text(BoostSettings.NOISE_RATE) : "",
            seed());
  }
}
