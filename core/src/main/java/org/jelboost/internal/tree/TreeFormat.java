package org.jelboost.internal.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.tree.TreeNode.Branch;
import org.jelboost.internal.tree.TreeNode.Leaf;

/**
 * Saves and loads a tree. Nodes are stored level by level, which implies each branch's children.
 */
public final class TreeFormat {
  private static final int LEAF = -1;

  private TreeFormat() {}

  public static void write(Tree tree, ModelWriter out) {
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

  public static Tree read(ModelReader in, Schema schema) {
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

  private static void writeCondition(Condition condition, ModelWriter out) {
    out.writeInt(condition.feature());
    out.writeBoolean(condition.missingLeft());
    if (condition instanceof Condition.AtMost atMost) {
      out.writeDouble(atMost.threshold());
    } else if (condition instanceof Condition.Among among) {
      out.writeInts(among.levels().stream().toArray());
    }
  }

  private static Condition readCondition(int feature, ModelReader in, Schema schema) {
    in.check(feature >= 0 && feature < schema.features().size(), "a tree tests an unknown column");
    Column column = schema.features().get(feature);
    boolean missingLeft = in.readBoolean();
    if (!column.isNominal()) {
      return new Condition.AtMost(feature, in.readFinite() + 0.0, missingLeft);
    }
    BitSet levels = new BitSet();
    for (int level : in.readInts()) {
      in.check(level >= 0 && level < column.levels().size(), "a tree tests an unknown level");
      levels.set(level);
    }
    return new Condition.Among(feature, levels, missingLeft);
  }
}
