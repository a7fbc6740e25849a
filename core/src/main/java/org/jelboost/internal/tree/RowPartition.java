package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jelboost.internal.Workers;
import org.jelboost.internal.tree.Node.Span;

/** Keeps each node's rows side by side and in rising order, and moves them down the splits. */
final class RowPartition {
  private static final int ROWS_PER_PIECE = 16_384;
  private static final int NANOS_PER_ROW = 2;

  final int[] rows;

  /** Up to date for the nodes that were last passed to {@link #label} or {@link #settle}. */
  final char[] nodeOfRow;

  private final BinnedTable table;
  private final Workers workers;
  private final int[] spare;
  private final byte[][] sidesByWorker;

  /** 1 for a row that a split on a sparse column sends away from the zeros. */
  private final byte[] leavesZeros;

  /** A part of a span that one task handles. */
  private static final class Piece {
    final Node node;
    final byte[] sideOfBin;
    final Span span;
    int lefts;
    int leftPlace;
    int rightPlace;

    Piece(Node node, byte[] sideOfBin, Span span) {
      this.node = node;
      this.sideOfBin = sideOfBin;
      this.span = span;
    }
  }

  RowPartition(BinnedTable table, Workers workers) {
    this.table = table;
    this.workers = workers.forWork((long) NANOS_PER_ROW * table.rowCount);
    this.rows = new int[table.rowCount];
    this.spare = new int[table.rowCount];
    this.nodeOfRow = new char[table.rowCount];
    this.sidesByWorker = new byte[this.workers.threads()][Math.min(rows.length, ROWS_PER_PIECE)];
    this.leavesZeros = new byte[table.sparse.isEmpty() ? 0 : table.rowCount];
  }

  /** Gives all rows to the root. */
  void start(Node root, PackedGradients gradients) {
    int activeRows = gradients.activeRows();
    if (activeRows == rows.length) {
      for (int row = 0; row < rows.length; row++) {
        rows[row] = row;
      }
    } else {
      int active = 0;
      int passive = activeRows;
      for (int row = 0; row < rows.length; row++) {
        int isActive = (int) (-PackedGradients.weightOf(gradients.rows[row]) >>> 63);
        rows[passive + ((active - passive) & -isActive)] = row;
        active += isActive;
        passive += 1 - isActive;
      }
    }
    root.active = new Span(0, activeRows);
    root.passive = new Span(activeRows, rows.length);
    Arrays.fill(nodeOfRow, (char) root.id);
  }

  /** Records that a node's rows go no further. */
  void settle(Node leaf) {
    for (Span span : List.of(leaf.active, leaf.passive)) {
      for (int place = span.from(); place < span.to(); place++) {
        nodeOfRow[rows[place]] = (char) leaf.id;
      }
    }
  }

  /** Records for each row of the split nodes which child it belongs to. */
  void label(List<Node> parents) {
    if (!table.sparse.isEmpty()) {
      Arrays.fill(leavesZeros, (byte) 0);
      parents.forEach(this::markSparseRows);
    }
    List<Piece> pieces = piecesOf(parents);
    workers.forEach(
        pieces.size(),
        (index, worker) -> {
          Piece piece = pieces.get(index);
          byte[] sides = sidesOf(piece, sidesByWorker[worker]);
          int from = piece.span.from();
          for (int i = 0; i < piece.span.size(); i++) {
            nodeOfRow[rows[from + i]] = (char) (piece.node.leftId + sides[i]);
          }
        });
  }

  /**
   * Divides the spans of the split nodes between their children, which come in pairs. With sparse
   * columns, {@link #label} must come first.
   */
  void divide(List<Node> parents, List<Node> children) {
    List<Piece> pieces = piecesOf(parents);
    workers.forEach(
        pieces.size(), (index, worker) -> sortOut(pieces.get(index), sidesByWorker[worker]));
    int next = 0;
    for (int pair = 0; pair < parents.size(); pair++) {
      Span active = parents.get(pair).active;
      Span passive = parents.get(pair).passive;
      int activeMiddle = place(pieces.subList(next, next += pieceCount(active)), active);
      int passiveMiddle = place(pieces.subList(next, next += pieceCount(passive)), passive);
      children.get(2 * pair).active = new Span(active.from(), activeMiddle);
      children.get(2 * pair).passive = new Span(passive.from(), passiveMiddle);
      children.get(2 * pair + 1).active = new Span(activeMiddle, active.to());
      children.get(2 * pair + 1).passive = new Span(passiveMiddle, passive.to());
    }
    workers.forEach(pieces.size(), (index, worker) -> moveBack(pieces.get(index)));
  }

  /** Copies a piece to the spare array: left rows from its front, right rows from its back. */
  private void sortOut(Piece piece, byte[] scratch) {
    byte[] sides = sidesOf(piece, scratch);
    int from = piece.span.from();
    int left = from;
    int right = piece.span.to() - 1;
    for (int i = 0; i < piece.span.size(); i++) {
      int row = rows[from + i];
      spare[left] = row;
      spare[right] = row;
      left += 1 - sides[i];
      right -= sides[i];
    }
    piece.lefts = left - from;
  }

  /** Decides where the pieces of a span go, and returns where its right rows will start. */
  private static int place(List<Piece> pieces, Span span) {
    int place = span.from();
    for (Piece piece : pieces) {
      piece.leftPlace = place;
      place += piece.lefts;
    }
    int middle = place;
    for (Piece piece : pieces) {
      piece.rightPlace = place;
      place += piece.span.size() - piece.lefts;
    }
    return middle;
  }

  private void moveBack(Piece piece) {
    System.arraycopy(spare, piece.span.from(), rows, piece.leftPlace, piece.lefts);
    int last = piece.span.to() - 1;
    for (int i = 0; i < piece.span.size() - piece.lefts; i++) {
      rows[piece.rightPlace + i] = spare[last - i];
    }
  }

  private byte[] sidesOf(Piece piece, byte[] sides) {
    int column = splitOf(piece.node).column;
    int from = piece.span.from();
    int size = piece.span.size();
    byte[] sideOfBin = piece.sideOfBin;
    if (column < table.dense.size()) {
      long[] words = table.words[column / BinnedTable.GROUP_SIZE];
      int shift = column % BinnedTable.GROUP_SIZE * Byte.SIZE;
      for (int i = 0; i < size; i++) {
        sides[i] = sideOfBin[(int) (words[rows[from + i]] >>> shift) & 0xFF];
      }
    } else {
      byte zeroSide = sideOfBin[table.sparse.get(column - table.dense.size()).zeroBin];
      for (int i = 0; i < size; i++) {
        sides[i] = (byte) (zeroSide ^ leavesZeros[rows[from + i]]);
      }
    }
    return sides;
  }

  private void markSparseRows(Node parent) {
    Split split = splitOf(parent);
    if (split.column < table.dense.size()) {
      return;
    }
    SparseColumn cells = table.sparse.get(split.column - table.dense.size());
    byte[] sideOfBin = split.sideOfBin();
    for (int used = 0; used < cells.usedBins.length; used++) {
      if (sideOfBin[Byte.toUnsignedInt(cells.usedBins[used])] != sideOfBin[cells.zeroBin]) {
        for (int i = cells.starts[used]; i < cells.starts[used + 1]; i++) {
          if (nodeOfRow[cells.rows[i]] == parent.id) {
            leavesZeros[cells.rows[i]] = 1;
          }
        }
      }
    }
  }

  private static List<Piece> piecesOf(List<Node> parents) {
    List<Piece> pieces = new ArrayList<>();
    for (Node parent : parents) {
      byte[] sideOfBin = splitOf(parent).sideOfBin();
      for (Span span : List.of(parent.active, parent.passive)) {
        for (int from = span.from(); from < span.to(); from += ROWS_PER_PIECE) {
          int to = Math.min(span.to(), from + ROWS_PER_PIECE);
          pieces.add(new Piece(parent, sideOfBin, new Span(from, to)));
        }
      }
    }
    return pieces;
  }

  private static int pieceCount(Span span) {
    return (span.size() + ROWS_PER_PIECE - 1) / ROWS_PER_PIECE;
  }

  private static Split splitOf(Node parent) {
    return Objects.requireNonNull(parent.split);
  }
}
