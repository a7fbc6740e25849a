package org.jelboost.el.internal;

import org.jelboost.el.internal.UnitCases.Shares;
import org.jelboost.el.internal.UnitCases.Totals;
import org.jelboost.internal.shard.Shards;

/**
 * The {@link UnitLikelihood} of cases that are spread over shards, whose weights are on one scale
 * and are not counts. Many units stay stored on the shards, and each hypothesis reads them twice.
 */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
public final class ShardedUnits {
  /** The terms of up to this many units go to the driver, at 24 bytes each. */
  private static final int MOST_GATHERED = 1 << 16;

  private ShardedUnits() {}

  /** With each case as a unit. */
  public static UnitLikelihood ofRows(Shards<Contributions> cases) {
    return of(cases, cases.map((i, own) -> new UnitCases(own, Units.rows(own), false)), "rows");
  }

  /** With groups as units, given for each case a number that stands for its group. */
  public static UnitLikelihood ofGroups(Shards<Contributions> cases, Shards<double[]> groups) {
    int receivers = cases.receiversFor(cases.fold(own -> (long) own.members().length, Long::sum));
    Shards<UnitCases> units =
        cases
            .zip(groups, GroupedCases::new)
            .exchange(receivers, own -> own.dealt(receivers))
            .map((i, parcels) -> GroupedCases.joined(parcels))
            .map((i, own) -> new UnitCases(own.cases(), own.members(), false))
            .keep();
    try {
      return of(cases, units, "groups");
    } finally {
      units.release();
    }
  }

  private static UnitLikelihood of(
      Shards<Contributions> cases, Shards<UnitCases> units, String unitName) {
    return new UnitLikelihood(terms(units), cases.fold(Leanings::of, Leanings::plus), unitName);
  }

  private static UnitTerms terms(Shards<UnitCases> units) {
    Totals totals = units.fold(UnitCases::totals, Totals::plus);
    Shares shares = units.fold(own -> own.shares(totals), Shares::plus);
    Shards<ListedTerms> terms = units.map((i, own) -> own.terms(totals, shares)).keep();
    ListedTerms.Summary summary = terms.fold(ListedTerms::summary, ListedTerms.Summary::plus);
    return new UnitTerms(
        totals,
        shares,
        summary,
        summary.listed() > MOST_GATHERED ? remote(terms) : gathered(terms),
        null);
  }

  private static UnitTerms.Source gathered(Shards<ListedTerms> terms) {
    ListedTerms all = ListedTerms.joined(terms.ask(own -> own));
    terms.release();
    return all::sample;
  }

  private static UnitTerms.Source remote(Shards<ListedTerms> terms) {
    return (gap, repeats) ->
        ShardedSample.unstored(
            terms.map((i, own) -> new ShardedSample.Part(own.at(gap), own.weights(repeats))));
  }
}
