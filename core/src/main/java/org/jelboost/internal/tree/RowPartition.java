package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import org.jelboost.internal.Workers;

/**
 * Keeps each node's rows side by side and in rising order, and moves them down the splits.
 *
 * <p>A task takes one stretch of the table through all nodes. Going node by node instead would
 * sweep the whole table for each, and miss the caches on nearly every row.
 */
final class RowPartition {
  private static final int ROWS_PER_STRETCH = 16_384;
  private static final int NANOS_PER_ROW = 3;

  final int[] rows;

  /** Filled in by {@link #label} and {@link #settle} as rows reach their leaves. */
  final char[] leafOfRow;

  private final BinnedTable table;
  private final Workers workers;
  private final int stretches;
  private final int rowsPerStretch;
  private final int[] spare;
  private final byte[][] sidesByWorker;

  /** Whether every row is in its own place, as stumps on all rows leave them. */
  private boolean inOrder;

  private record Sides(Span left, Span right) {}

  /** The part of a node's span that lies in one stretch. */
  private static final class Piece {
    final Node node;
    final byte[] sideOfBin;
    final int from;
    final int to;
    int lefts;

    Piece(Node node, byte[] sideOfBin, int from, int to) {
      this.node = node;
      this.sideOfBin = sideOfBin;
      this.from = from;
      this.to = to;
    }

    int rights() {
      return to - from - lefts;
    }
  }

  RowPartition(BinnedTable table, Workers workers) {
    this.table = table;
    this.workers = workers.forWork((long) NANOS_PER_ROW * table.rowCount);
    this.stretches = Math.max(1, Workers.partsOfAtMost(ROWS_PER_STRETCH, table.rowCount));
    this.rowsPerStretch = (table.rowCount - 1) / stretches + 1;
    this.rows = new int[table.rowCount];
    this.spare = new int[table.rowCount];
    this.leafOfRow = new char[table.rowCount];
    this.sidesByWorker = new byte[this.workers.threads()][rowsPerStretch];
  }

  /** Gives all rows to the root. */
  void start(Node root, PackedGradients gradients) {
    int activeRows = gradients.activeRows();
    if (activeRows < rows.length) {
      int active = 0;
      int passive = activeRows;
      for (int row = 0; row < rows.length; row++) {
        int isActive = (int) (-PackedGradients.weightOf(gradients.rows[row]) >>> 63);
        rows[passive + ((active - passive) & -isActive)] = row;
        active += isActive;
        passive += 1 - isActive;
      }
    } else if (!inOrder) {
      workers.forBlocks(rows.length, this::restoreOrder);
    }
    inOrder = activeRows == rows.length;
    root.active = spanOf(0, activeRows);
    root.passive = spanOf(activeRows, rows.length);
  }

  private Span spanOf(int from, int to) {
    int[] starts = new int[stretches + 1];
    for (int stretch = 0; stretch < stretches; stretch++) {
      int found = Arrays.binarySearch(rows, from, to, stretch * rowsPerStretch);
      starts[stretch] = found < 0 ? -found - 1 : found;
    }
    starts[stretches] = to;
    return new Span(starts);
  }

  private void restoreOrder(int from, int to) {
    for (int row = from; row < to; row++) {
      rows[row] = row;
    }
  }

  /** Moves the rows of a level's split nodes to their children, and settles the others. */
  void descend(List<Node> level, List<Node> children, boolean lastLevel) {
    List<Node> parents = new ArrayList<>();
    for (Node node : level) {
      if (node.split == null) {
        settle(node);
      } else {
        parents.add(node);
      }
    }
    if (lastLevel) {
      label(parents);
    } else {
      divide(parents, children);
    }
  }

  /** Records that a node's rows go no further. */
  private void settle(Node leaf) {
    for (Span span : List.of(leaf.active, leaf.passive)) {
      for (int place = span.from(); place < span.to(); place++) {
        leafOfRow[rows[place]] = (char) leaf.id;
      }
    }
  }

  /** Records for each row of the split nodes which child it ends in. */
  private void label(List<Node> parents) {
    route(piecesOf(parents), this::label);
  }

  private void label(Piece piece, byte[] sides) {
    int from = piece.from;
    int leftId = piece.node.leftId;
    for (int i = 0; i < piece.to - from; i++) {
      leafOfRow[rows[from + i]] = (char) (leftId + sides[i]);
    }
  }

  /** Divides the spans of the split nodes between their children, which come in pairs. */
  private void divide(List<Node> parents, List<Node> children) {
    List<Piece[]> spans = piecesOf(parents);
    inOrder = false;
    route(spans, this::sortOut);
    List<Sides> places = spans.stream().map(RowPartition::place).toList();
    for (int pair = 0; pair < parents.size(); pair++) {
      children.get(2 * pair).active = places.get(2 * pair).left;
      children.get(2 * pair).passive = places.get(2 * pair + 1).left;
      children.get(2 * pair + 1).active = places.get(2 * pair).right;
      children.get(2 * pair + 1).passive = places.get(2 * pair + 1).right;
    }
    workers.forEach(
        stretches,
        (stretch, worker) -> {
          for (int span = 0; span < spans.size(); span++) {
            moveBack(spans.get(span)[stretch], places.get(span), stretch);
          }
        });
  }

  /** Hands every piece to {@code action} with the side, 0 or 1, that each of its rows takes. */
  private void route(List<Piece[]> spans, BiConsumer<Piece, byte[]> action) {
    workers.forEach(
        stretches,
        (stretch, worker) -> {
          byte[] sides = sidesByWorker[worker];
          for (Piece[] span : spans) {
            Piece piece = span[stretch];
            if (piece.to > piece.from) {
              int column = Objects.requireNonNull(piece.node.split).column();
              table
                  .groupOf(column)
                  .route(column, piece.sideOfBin, rows, piece.from, piece.to, sides);
              action.accept(piece, sides);
            }
          }
        });
  }

  /** Copies a piece to the spare array: left rows from its front, right rows from its back. */
  private void sortOut(Piece piece, byte[] sides) {
    int from = piece.from;
    int left = from;
    int right = piece.to - 1;
    for (int i = 0; i < piece.to - from; i++) {
      int row = rows[from + i];
      spare[left] = row;
      spare[right] = row;
      left += 1 - sides[i];
      right -= sides[i];
    }
    piece.lefts = left - from;
  }

  /** Decides where the pieces of a span go: all their left rows, and then all their right ones. */
  private static Sides place(Piece[] span) {
    Span left = laidOut(span, span[0].from, piece -> piece.lefts);
    return new Sides(left, laidOut(span, left.to(), Piece::rights));
  }

  private static Span laidOut(Piece[] span, int first, ToIntFunction<Piece> size) {
    int[] starts = new int[span.length + 1];
    starts[0] = first;
    for (int stretch = 0; stretch < span.length; stretch++) {
      starts[stretch + 1] = starts[stretch] + size.applyAsInt(span[stretch]);
    }
    return new Span(starts);
  }

  private void moveBack(Piece piece, Sides places, int stretch) {
    System.arraycopy(spare, piece.from, rows, places.left.startOf(stretch), piece.lefts);
    int rightPlace = places.right.startOf(stretch);
    int rights = piece.rights();
    for (int i = 0; i < rights; i++) {
      rows[rightPlace + i] = spare[piece.to - 1 - i];
    }
  }

  /** Each node's active span and then its passive one, as a piece for every stretch. */
  private List<Piece[]> piecesOf(List<Node> parents) {
    List<Piece[]> spans = new ArrayList<>();
    for (Node parent : parents) {
      byte[] sideOfBin = Objects.requireNonNull(parent.split).sideOfBin();
      spans.add(cut(parent, sideOfBin, parent.active));
      spans.add(cut(parent, sideOfBin, parent.passive));
    }
    return spans;
  }

  private Piece[] cut(Node node, byte[] sideOfBin, Span span) {
    Piece[] pieces = new Piece[stretches];
    for (int stretch = 0; stretch < stretches; stretch++) {
      pieces[stretch] =
          new Piece(node, sideOfBin, span.startOf(stretch), span.startOf(stretch + 1));
    }
    return pieces;
  }
}
