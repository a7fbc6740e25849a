package org.jelboost.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.IntegralType;
import org.apache.spark.sql.types.StructField;
import org.jelboost.InvalidInputException;
import org.jelboost.el.EmpiricalLikelihood;
import org.jelboost.el.Estimate;
import org.jelboost.el.Status;
import org.jelboost.internal.Checks;
import org.jelboost.internal.shard.Shards;
import org.jelboost.stats.grouped.GroupSums;
import org.jelboost.stats.grouped.GroupedLikelihood;
import org.jspecify.annotations.Nullable;

/**
 * {@link GroupedLikelihood} for the mean of a DataFrame's column: one pass, no shuffle, and a sum
 * and a size for each group to the driver.
 *
 * <p>A value that is null, NaN or infinite is refused, as on one machine. Instances are immutable.
 */
public final class FrameMeans {
  private static final int MOST_SERVERS = 10_000;
  private static final String EVERYWHERE = "";

  private final GroupedLikelihood likelihood;
  private final @Nullable String idCol;

  private FrameMeans(GroupedLikelihood likelihood, @Nullable String idCol) {
    this.likelihood = likelihood;
    this.idCol = idCol;
  }

  /** Takes the groups, level and seed from {@code likelihood}. */
  public static FrameMeans of(GroupedLikelihood likelihood) {
    return new FrameMeans(likelihood, null);
  }

  /**
   * Deals rows into groups by this column instead of by their position, so that the result does not
   * depend on the partitions. Rows with the same identifier, such as one user's, share a group and
   * may depend on each other.
   */
  public FrameMeans withIds(String column) {
    return new FrameMeans(likelihood, column);
  }

  /** The groups' sums, to be stored or to be pooled with those of other data. */
  public GroupSums sums(Dataset<?> frame, String valueCol) {
    return merged(byServer(frame, valueCol, functions.lit(EVERYWHERE)).ask(sums -> sums))
        .getOrDefault(EVERYWHERE, GroupSums.of(new double[0], new double[0]));
  }

  /** The mean of the column. */
  public Estimate mean(Dataset<?> frame, String valueCol) {
    return likelihood.mean(sums(frame, valueCol));
  }

  /** The mean in the first DataFrame minus that in the second, which is independent of it. */
  public Estimate difference(Dataset<?> first, Dataset<?> second, String valueCol) {
    return likelihood.difference(sums(first, valueCol), sums(second, valueCol));
  }

  /**
   * Tests that the mean is {@code hypothesis} for every value of {@code serverCol}, by {@link
   * GroupedLikelihood#combinedTest}. After one shuffle of the groups' sums the executors test each
   * server, so the driver gets only the results.
   */
  public Estimate combinedTest(
      Dataset<?> frame, String valueCol, String serverCol, double hypothesis) {
    Checks.require(Double.isFinite(hypothesis), "the hypothesis", hypothesis, "finite");
    Column server = Frames.column(Frames.field(frame.schema(), serverCol).name());
    Shards<Map<String, GroupSums>> parts = byServer(frame, valueCol, server);
    int receivers = Math.min(parts.count(), Shards.MOST_SMALL_RECEIVERS);
    EmpiricalLikelihood engine = likelihood.likelihood();
    List<Estimate> servers =
        parts
            .exchange(receivers, sums -> dealt(sums, receivers))
            .ask(parcels -> ServerTest.ofEach(merged(parcels), engine, hypothesis))
            .stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparing(ServerTest::server))
            .map(test -> test.estimate(engine.level()))
            .toList();
    return likelihood.combinedTest(servers, hypothesis);
  }

  /** What a combined test needs of one server's estimate. */
  private record ServerTest(
      String server, double count, int freedom, Status status, String reason, double statistic)
      implements Serializable {
    static List<ServerTest> ofEach(
        Map<String, GroupSums> servers, EmpiricalLikelihood engine, double hypothesis) {
      GroupedLikelihood grouped = GroupedLikelihood.withDefaults().withLikelihood(engine);
      List<ServerTest> tests = new ArrayList<>();
      servers.forEach(
          (server, sums) -> {
            Estimate mean = grouped.mean(sums);
            tests.add(
                new ServerTest(
                    server,
                    mean.count(),
                    mean.degreesOfFreedom(),
                    mean.status(),
                    mean.reason(),
                    mean.statistic(hypothesis)));
          });
      return tests;
    }

    Estimate estimate(double level) {
      return Estimate.builder(server, level)
          .count(count)
          .degreesOfFreedom(freedom)
          .status(status, reason)
          .statistic(hypothesis -> statistic)
          .build();
    }
  }

  private static List<Map<String, GroupSums>> dealt(Map<String, GroupSums> servers, int receivers) {
    List<Map<String, GroupSums>> parcels =
        Stream.<Map<String, GroupSums>>generate(TreeMap::new).limit(receivers).toList();
    servers.forEach(
        (name, sums) -> parcels.get(Math.floorMod(name.hashCode(), receivers)).put(name, sums));
    return parcels;
  }

  private static Map<String, GroupSums> merged(List<Map<String, GroupSums>> parts) {
    Map<String, GroupSums> totals = new TreeMap<>();
    parts.forEach(part -> part.forEach((name, sums) -> totals.merge(name, sums, GroupSums::plus)));
    return totals;
  }

  private Shards<Map<String, GroupSums>> byServer(
      Dataset<?> frame, String valueCol, Column server) {
    Dataset<Row> rows =
        frame.select(
            Frames.numbers(frame.schema(), valueCol),
            ids(frame),
            server.cast(DataTypes.StringType));
    int groups = likelihood.groups();
    long seed = likelihood.likelihood().seed();
    return SparkShards.of(rows, (i, each) -> sum(each, valueCol, groups, seed));
  }

  private Column ids(Dataset<?> frame) {
    if (idCol == null) {
      return functions.monotonically_increasing_id();
    }
    StructField field = Frames.field(frame.schema(), idCol);
    Column id = Frames.column(idCol);
    return field.dataType() instanceof IntegralType
        ? id.cast(DataTypes.LongType)
        : functions.when(id.isNotNull(), functions.xxhash64(id));
  }

  private static Map<String, GroupSums> sum(
      Iterator<Row> rows, String valueCol, int groups, long seed) {
    GroupedLikelihood dealer = GroupedLikelihood.withDefaults().withGroups(groups).withSeed(seed);
    String what = "a value of '" + valueCol + "'";
    Map<String, double[][]> servers = new TreeMap<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      double value = Frames.number(row, 0);
      Checks.require(Double.isFinite(value), what, value, "finite");
      if (row.isNullAt(1) || row.isNullAt(2)) {
        throw new InvalidInputException(
            "a row's " + (row.isNullAt(1) ? "identifier" : "server") + " is null");
      }
      double[][] sums = servers.computeIfAbsent(row.getString(2), name -> new double[2][groups]);
      if (servers.size() > MOST_SERVERS) {
        throw new InvalidInputException("there are more than " + MOST_SERVERS + " servers");
      }
      int group = dealer.groupOf(row.getLong(1));
      sums[0][group] += value;
      sums[1][group]++;
    }
    Map<String, GroupSums> result = new TreeMap<>();
    servers.forEach((name, sums) -> result.put(name, GroupSums.of(sums[0], sums[1])));
    return result;
  }
}
