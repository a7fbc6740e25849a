package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.tree.TreeNode.Branch;
import org.jelboost.internal.tree.TreeNode.Leaf;

/**
 * Saves or loads the trees of one model. Nodes are stored level by level, which implies each
 * branch's children. Many tests share a long list of levels, so it is stored once.
 */
public final class TreeFormat {
  private static final int LEAF = -1;

  private static final int LEAST_LEVELS_TO_SHARE = 16;

  /** The long lists so far, numbered in the order in which they are stored. */
  private final Map<BitSet, Integer> written = new HashMap<>();

  private final List<BitSet> read = new ArrayList<>();

  public void write(Tree tree, ModelWriter out) {
    for (TreeNode node : tree.nodes()) {
      if (node instanceof Branch branch) {
        writeCondition(branch.condition(), out);
        out.writeDouble(branch.gain());
      } else if (node instanceof Leaf leaf) {
        out.writeInt(LEAF);
        out.writeDouble(leaf.value());
        out.writeDouble(leaf.weight());
      }
    }
  }

  public Tree read(ModelReader in, Schema schema) {
    List<TreeNode> nodes = new ArrayList<>();
    for (int announced = 1; nodes.size() < announced; ) {
      int feature = in.readInt();
      if (feature == LEAF) {
        nodes.add(new Leaf(in.readFinite(), in.readFinite()));
      } else {
        nodes.add(new Branch(readCondition(feature, in, schema), announced, in.readFinite()));
        announced += 2;
      }
    }
    Tree tree = new Tree(nodes);
    in.check(tree.depth() <= TreeShape.MAX_DEPTH, "a tree is too deep");
    return tree;
  }

  private void writeCondition(Condition condition, ModelWriter out) {
    out.writeInt(condition.feature());
    out.writeBoolean(condition.missingLeft());
    if (condition instanceof Condition.AtMost atMost) {
      out.writeDouble(atMost.threshold());
    } else if (condition instanceof Condition.Among among) {
      writeLevels(among.levels(), out);
    }
  }

  private void writeLevels(BitSet levels, ModelWriter out) {
    Integer earlier =
        levels.cardinality() < LEAST_LEVELS_TO_SHARE
            ? null
            : written.putIfAbsent(levels, written.size());
    if (earlier == null) {
      out.writeInts(levels.stream().toArray());
    } else {
      out.writeInt(~earlier);
    }
  }

  private Condition readCondition(int feature, ModelReader in, Schema schema) {
    in.check(feature >= 0 && feature < schema.features().size(), "a tree tests an unknown column");
    Column column = schema.features().get(feature);
    boolean missingLeft = in.readBoolean();
    if (!column.isNominal()) {
      return new Condition.AtMost(feature, in.readFinite() + 0.0, missingLeft);
    }
    BitSet levels = readLevels(in, column.levels().size());
    return new Condition.Among(feature, levels, missingLeft);
  }

  private BitSet readLevels(ModelReader in, int known) {
    int count = in.readInt();
    if (count < 0) {
      in.check(~count < read.size(), "a tree tests an unknown list of levels");
      in.check(read.get(~count).length() <= known, "a tree tests an unknown level");
      return read.get(~count);
    }
    BitSet levels = new BitSet();
    for (int i = 0; i < count; i++) {
      int level = in.readInt();
      in.check(level >= 0 && level < known, "a tree tests an unknown level");
      levels.set(level);
    }
    if (count >= LEAST_LEVELS_TO_SHARE) {
      read.add(levels);
    }
    return levels;
  }
}
