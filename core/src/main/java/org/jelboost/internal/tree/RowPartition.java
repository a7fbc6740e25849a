package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jelboost.internal.Workers;
import org.jelboost.internal.tree.Node.Span;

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

  /** The part of a node's span that lies in one stretch. */
  private static final class Piece {
    final Node node;
    final byte[] sideOfBin;
    final int from;
    final int to;
    int lefts;
    int leftPlace;
    int rightPlace;

    Piece(Node node, byte[] sideOfBin, int from, int to) {
      this.node = node;
      this.sideOfBin = sideOfBin;
      this.from = from;
      this.to = to;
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
    root.active = new Span(0, activeRows);
    root.passive = new Span(activeRows, rows.length);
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
    for (int pair = 0; pair < parents.size(); pair++) {
      Span active = parents.get(pair).active;
      Span passive = parents.get(pair).passive;
      int activeMiddle = place(spans.get(2 * pair));
      int passiveMiddle = place(spans.get(2 * pair + 1));
      children.get(2 * pair).active = new Span(active.from(), activeMiddle);
      children.get(2 * pair).passive = new Span(passive.from(), passiveMiddle);
      children.get(2 * pair + 1).active = new Span(activeMiddle, active.to());
      children.get(2 * pair + 1).passive = new Span(passiveMiddle, passive.to());
    }
    workers.forEach(stretches, (stretch, worker) -> spans.forEach(span -> moveBack(span[stretch])));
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
              int column = Objects.requireNonNull(piece.node.split).column;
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

  /** Decides where the pieces of a span go, and returns where its right rows will start. */
  private static int place(Piece[] span) {
    int place = span[0].from;
    for (Piece piece : span) {
      piece.leftPlace = place;
      place += piece.lefts;
    }
    int middle = place;
    for (Piece piece : span) {
      piece.rightPlace = place;
      place += piece.to - piece.from - piece.lefts;
    }
    return middle;
  }

  private void moveBack(Piece piece) {
    System.arraycopy(spare, piece.from, rows, piece.leftPlace, piece.lefts);
    int rights = piece.to - piece.from - piece.lefts;
    for (int i = 0; i < rights; i++) {
      rows[piece.rightPlace + i] = spare[piece.to - 1 - i];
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
    int to = span.to();
    for (int stretch = stretches - 1; stretch > 0; stretch--) {
      int found = Arrays.binarySearch(rows, span.from(), to, stretch * rowsPerStretch);
      pieces[stretch] = new Piece(node, sideOfBin, found < 0 ? -found - 1 : found, to);
      to = pieces[stretch].from;
    }
    pieces[0] = new Piece(node, sideOfBin, span.from(), to);
    return pieces;
  }
}
