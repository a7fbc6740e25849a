package org.jelboost.stats.grouped;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.EquationSystem;
import org.jelboost.el.Estimate;
import org.jelboost.el.EstimateBuilder;
import org.jelboost.el.LikelihoodMethod;
import org.jelboost.el.Status;
import org.jelboost.el.internal.Matrices;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Seeds;

/**
 * The grouped empirical likelihood of Wang and Xiong: rows are dealt at random into groups, and the
 * sum of each group is one observation. Coverage is that of a sample as large as the number of
 * groups, and the width varies with the seed. Where all rows fit in memory, plain empirical
 * likelihood is better.
 *
 * <p>The paper's statistic is ours times the group size, by which it must be divided. With extra
 * equations its limit holds only after the least statistic is subtracted, as it is here.
 */
public final class GroupedLikelihood extends LikelihoodMethod<GroupedLikelihood> {
  private static final int GROUPS_PER_EQUATION = 10;

  private final int groups;

  private GroupedLikelihood(EmpiricalLikelihood likelihood, int groups) {
    super(likelihood, other -> new GroupedLikelihood(other, groups));
    this.groups = groups;
  }

  /** 100 groups, as in the paper. */
  public static GroupedLikelihood withDefaults() {
    return new GroupedLikelihood(EmpiricalLikelihood.withDefaults(), 100);
  }

  /**
   * Sets the number of groups for each sample or server, at least 10 for each equation. With fewer
   * rows than groups each row is a group, which is plain empirical likelihood.
   */
  public GroupedLikelihood withGroups(int count) {
    return new GroupedLikelihood(
        likelihood(), Checks.atLeast("groups", count, GROUPS_PER_EQUATION));
  }

  /** The number of groups for each sample or server. */
  public int groups() {
    return groups;
  }

  /** The group of the row with this identifier, by a seeded hash, for rows that never meet. */
  public int groupOf(long rowId) {
    return Math.floorMod(Seeds.derive(likelihood().seed(), rowId), groups);
  }

  /** Deals the values into groups whose sizes differ by at most 1. */
  public GroupSums sums(double[] values) {
    int[] groupOfRow = deal(values.length);
    double[] sums = new double[Math.min(groups, values.length)];
    double[] sizes = new double[sums.length];
    for (int row = 0; row < values.length; row++) {
      Checks.require(Double.isFinite(values[row]), "a value", values[row], "finite");
      sums[groupOfRow[row]] += values[row];
      sizes[groupOfRow[row]]++;
    }
    return GroupSums.of(sums, sizes);
  }

  /** The system with its rows dealt into groups, for any method of {@link EmpiricalLikelihood}. */
  public EquationSystem grouped(EquationSystem system) {
    Checks.atLeast("groups", groups, GROUPS_PER_EQUATION * system.equations());
    return system.summedOver(deal(system.rows()));
  }

  /** The mean of all rows. For several servers, pass their {@link GroupSums#pooled} sums. */
  public Estimate mean(GroupSums sums) {
    return labelled(likelihood().of(sums.equation()), sums.count(), sums.groups());
  }

  /** The mean of the first sample minus that of the second, which is independent of it. */
  public Estimate difference(GroupSums first, GroupSums second) {
    return labelled(
        likelihood().difference(first.equation(), second.equation()),
        first.count() + second.count(),
        Math.min(first.groups(), second.groups()));
  }

  /** The parameters of the first system minus those of the second. */
  public Estimate difference(EquationSystem first, EquationSystem second) {
    return labelled(
        likelihood().difference(grouped(first), grouped(second)),
        first.count() + second.count(),
        Math.min(first.rows() / first.equations(), second.rows() / second.equations()));
  }

  /** All the parameters of a system, with joint tests. */
  public Estimate of(EquationSystem system) {
    return labelled(
        likelihood().of(grouped(system)), system.count(), system.rows() / system.equations());
  }

  /**
   * The same equations on several servers. The values are the mean of the servers' own estimates,
   * weighted by their observations. Tests and intervals come from all their groups together.
   */
  public Estimate distributed(List<EquationSystem> servers) {
    EquationSystem pooled = EquationSystem.pooled(servers.stream().map(this::grouped).toList());
    double count = servers.stream().mapToDouble(EquationSystem::count).sum();
    Estimate together =
        labelled(likelihood().of(pooled), count, pooled.rows() / pooled.equations());
    double[] average = new double[pooled.parameters()];
    for (EquationSystem server : servers) {
      if (server.count() > 0) {
        average = Matrices.step(average, server.count() / count, of(server).values());
      }
    }
    return Arrays.stream(average).allMatch(Double::isFinite)
        ? together.toBuilder().values(average).build()
        : together.toBuilder()
            .warning("a server has no estimate of its own, so the value is that of all groups")
            .build();
  }

  /**
   * Tests a hypothesis from the servers' own results: the sum of their K statistics, against χ²
   * with the sum of their degrees of freedom. The paper compares the mean statistic with one
   * server's χ², which for K = 10 gives a 5% test the size 0.003%. Pooling the groups is more
   * powerful.
   */
  public Estimate combinedTest(List<Estimate> servers, double... hypothesis) {
    Checks.atLeast("the number of servers", servers.size(), 1);
    EstimateBuilder result =
        Estimate.builder("sum of local statistics", likelihood().level())
            .count(servers.stream().mapToDouble(Estimate::count).sum())
            .degreesOfFreedom(servers.stream().mapToInt(Estimate::degreesOfFreedom).sum());
    servers.stream()
        .filter(server -> server.status() != Status.OK)
        .findFirst()
        .ifPresent(server -> result.status(server.status(), "on a server, " + server.reason()));
    return result
        .test(servers.stream().mapToDouble(server -> server.statistic(hypothesis)).sum())
        .build();
  }

  private int[] deal(int rows) {
    int[] groupOfRow = IntStream.range(0, rows).map(row -> row % groups).toArray();
    return ArraySampler.shuffle(Seeds.stream(likelihood().seed()), groupOfRow);
  }

  private static Estimate labelled(Estimate estimate, double count, int groupsPerEquation) {
    EstimateBuilder result =
        estimate.toBuilder().method("grouped " + estimate.method()).count(count);
    if (groupsPerEquation < GROUPS_PER_EQUATION) {
      result.warning("with fewer than 10 groups for each equation the interval is too short");
    }
    return result.build();
  }
}
