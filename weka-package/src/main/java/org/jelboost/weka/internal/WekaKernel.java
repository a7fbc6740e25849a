package org.jelboost.weka.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Column;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.svdd.KernelFunction;
import org.jelboost.weka.WekaData;
import org.jspecify.annotations.Nullable;
import weka.classifiers.functions.supportVector.CachedKernel;
import weka.classifiers.functions.supportVector.Kernel;
import weka.core.Capabilities.Capability;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Any Weka kernel over numeric attributes as a kernel of L-SVDD. Core calls it under a lock. */
public final class WekaKernel implements KernelFunction {
  private static final long serialVersionUID = 1;

  private static final int NO_CACHE = -1;

  /** The index by which a Weka kernel knows an instance that is not among its data. */
  private static final int OUTSIDE = -1;

  private final Kernel template;
  private transient @Nullable Workspace workspace;

  /** Weka's kernels compare an instance with their data, which here is the one other point. */
  private record Workspace(Kernel kernel, Instances data) {}

  /** Copies {@code kernel}, so that later changes to it leave the model alone. */
  public WekaKernel(Kernel kernel) {
    if (!kernel.getCapabilities().handles(Capability.NUMERIC_ATTRIBUTES)) {
      throw new InvalidInputException(
          "the Weka kernel must handle numeric attributes, but %s does not"
              .formatted(kernel.getClass().getSimpleName()));
    }
    this.template = WekaCalls.unchecked("the Weka kernel", () -> Kernel.makeCopy(kernel));
  }

  @Override
  public double apply(double[] x, double[] y) {
    return WekaCalls.unchecked("the Weka kernel", () -> evaluate(x, y));
  }

  private double evaluate(double[] x, double[] y) throws Exception {
    if (workspace == null || workspace.data().numAttributes() != y.length) {
      workspace = prepare(y.length);
    }
    workspace.data().set(0, new DenseInstance(1, y));
    workspace.kernel().buildKernel(workspace.data());
    Instance outside = new DenseInstance(1, x);
    outside.setDataset(workspace.data());
    return workspace.kernel().eval(OUTSIDE, 0, outside);
  }

  private Workspace prepare(int dimensions) throws Exception {
    Kernel kernel = Kernel.makeCopy(template);
    if (kernel instanceof CachedKernel cached) {
      cached.setCacheSize(NO_CACHE);
    }
    List<Column> columns =
        IntStream.range(0, dimensions).mapToObj(index -> Column.numeric("x" + index)).toList();
    Instances data = WekaData.toInstances(Table.builder(Schema.of(columns)).build());
    data.add(new DenseInstance(dimensions));
    return new Workspace(kernel, data);
  }

  /** The kernel's class and options. */
  @Override
  public String toString() {
    return Utils.toCommandLine(template);
  }
}
