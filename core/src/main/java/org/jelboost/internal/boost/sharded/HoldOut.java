package org.jelboost.internal.boost.sharded;

import static org.jelboost.internal.boost.InnerSplits.PARTS_OF_A_LARGE_TABLE;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.StudyDesign;
import org.jelboost.data.Table;
import org.jelboost.internal.Seeds;
import org.jelboost.internal.Stretches;
import org.jelboost.internal.shard.Shards;

/** A rule that holds out some rows, usually about a tenth, and that every shard can apply alone. */
@SuppressWarnings("serial") // javac takes ".internal." for the JDK's, and fears for its lambdas.
final class HoldOut implements Serializable {
  static final HoldOut NONE = new HoldOut((design, firstRow) -> row -> false);

  /** Groups are dealt into this many lots by their names, so that the driver need not know them. */
  private static final int LOTS = 1 << 14;

  /** Fewer held-out rows than this share cannot judge a model, and more leave it too few. */
  private static final double LEAST_SHARE = 0.01;

  private static final double MOST_SHARE = 0.6;

  private interface Rule extends Serializable {
    IntPredicate on(StudyDesign design, long firstRow);
  }

  private final Rule rule;

  private HoldOut(Rule rule) {
    this.rule = rule;
  }

  /** Each row by its own ticket. */
  static HoldOut ofRows(RowLottery lottery) {
    return new HoldOut((design, firstRow) -> row -> lottery.holdsOut(firstRow + row));
  }

  /** Whole groups, chosen by the seed and their names and sizes, wherever their rows lie. */
  static HoldOut ofGroups(Shards<Table> tables, long seed) {
    long[] sizes =
        tables.reduce(
            table -> rowsOfEachLot(table.design(), seed),
            (sums, more) -> {
              Arrays.setAll(sums, lot -> sums[lot] + more[lot]);
              return sums;
            });
    BitSet chosen = aboutATenth(sizes);
    checkShare(
        (double) chosen.stream().mapToLong(lot -> sizes[lot]).sum() / Arrays.stream(sizes).sum(),
        "whole groups, but all or nearly all rows lie in one group");
    return new HoldOut(
        (design, firstRow) -> {
          int[] lots = lots(design, seed);
          return row -> chosen.get(lots[row]);
        });
  }

  /** The latest rows, given the times of a sample. The rows of one time stay together. */
  static HoldOut ofLatest(double[] sampledTimes) {
    Stretches stretches = new Stretches(sampledTimes);
    double start =
        stretches.distinctTimes() < 2
            ? Double.NEGATIVE_INFINITY
            : stretches.starts(1, 1 - 1.0 / PARTS_OF_A_LARGE_TABLE)[0];
    checkShare(
        (double) Arrays.stream(sampledTimes).filter(time -> time >= start).count()
            / sampledTimes.length,
        "the latest rows, but too many rows share one time to split off about a tenth");
    return from(start);
  }

  /** The rows that the user chose, by giving them the time 1 and the others 0. */
  static HoldOut ofMarked(Shards<Table> tables, long rows) {
    long marked =
        tables.fold(table -> (long) Arrays.stream(table.design().times()).sum(), Long::sum);
    if (marked == 0 || marked == rows) {
      throw new InvalidInputException(
          "some rows must be marked for validation and some not, but %d of %d are"
              .formatted(marked, rows));
    }
    return from(1);
  }

  private static HoldOut from(double start) {
    return new HoldOut(
        (design, firstRow) -> {
          double[] times = design.times();
          return row -> times[row] >= start;
        });
  }

  /** The held-out rows of a shard that has {@code firstRow} rows before it. */
  BitSet among(Table shard, long firstRow) {
    return IntStream.range(0, shard.rowCount())
        .filter(rule.on(shard.design(), firstRow))
        .collect(BitSet::new, BitSet::set, BitSet::or);
  }

  private static long[] rowsOfEachLot(StudyDesign design, long seed) {
    long[] sizes = new long[LOTS];
    Arrays.stream(lots(design, seed)).forEach(lot -> sizes[lot]++);
    return sizes;
  }

  private static int[] lots(StudyDesign design, long seed) {
    int[] lotOfGroup =
        design.groupNames().stream()
            .mapToInt(name -> Math.floorMod(Seeds.derive(seed, name.hashCode()), LOTS))
            .toArray();
    return Arrays.stream(design.groups()).map(group -> lotOfGroup[group]).toArray();
  }

  /** Each lot in turn that brings the sum nearer to a tenth; the smallest if all are too large. */
  private static BitSet aboutATenth(long[] sizes) {
    double wanted = (double) Arrays.stream(sizes).sum() / PARTS_OF_A_LARGE_TABLE;
    BitSet chosen = new BitSet();
    double lacking = wanted;
    for (int lot = 0; lot < LOTS; lot++) {
      if (sizes[lot] > 0 && sizes[lot] < 2 * lacking) {
        chosen.set(lot);
        lacking -= sizes[lot];
      }
    }
    if (lacking > wanted / 2) {
      int[] others =
          IntStream.range(0, LOTS).filter(lot -> sizes[lot] > 0 && !chosen.get(lot)).toArray();
      // The last one must stay, for the model to learn from.
      if (others.length > 1) {
        chosen.set(
            Arrays.stream(others)
                .boxed()
                .min(Comparator.comparingLong(lot -> sizes[lot]))
                .orElseThrow());
      }
    }
    return chosen;
  }

  private static void checkShare(double share, String obstacle) {
    if (share < LEAST_SHARE || share > MOST_SHARE) {
      throw new InvalidInputException("early stopping and calibration hold out " + obstacle);
    }
  }
}
