package savedmodels;

import static savedmodels.Sample.NUMBER;
import static savedmodels.Sample.ONE_CLASS;
import static savedmodels.Sample.THREE_CLASSES;
import static savedmodels.Sample.TWO_CLASSES;

import java.util.List;
import java.util.stream.IntStream;
import org.jelboost.boost.CbAdaBoost;
import org.jelboost.boost.GradientProbitBoost;
import org.jelboost.boost.LinearQuantile;
import org.jelboost.boost.MultiClass;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.boost.WeakLearnerKind;
import org.jelboost.data.Row;
import org.jelboost.data.Table;
import org.jelboost.io.ModelFiles;
import org.jelboost.model.Learner;
import org.jelboost.model.Model;
import org.jelboost.model.WeakModel;
import org.jelboost.stats.densityratio.DensityRatio;
import org.jelboost.svdd.Kernel;
import org.jelboost.svdd.KernelFunction;
import org.jelboost.svdd.Svdd;

/** Every kind of model in core's own files, and by Java serialization. */
final class CoreModels {
  private static final Format<Model> FILE =
      new Format<>("jelboost", ModelFiles::write, ModelFiles::read);
  private static final Format<Model> SERIALIZED = Format.javaSerialization(Model.class);

  /** A user's own weak model: a line through the origin in the first column. */
  private record Line(double slope) implements WeakModel {
    static Line fit(Table table, long seed) {
      double products = 0;
      double squares = 0;
      for (int row = 0; row < table.rowCount(); row++) {
        double x = table.feature(0).get(row);
        products += table.weight(row) * x * table.target().get(row);
        squares += table.weight(row) * x * x;
      }
      return new Line(products / squares);
    }

    @Override
    public double predict(Row row) {
      return slope * row.value(0);
    }
  }

  /** A user's own kernel. */
  private record Laplacian(double width) implements KernelFunction {
    @Override
    public double apply(double[] a, double[] b) {
      return Math.exp(
          -IntStream.range(0, a.length).mapToDouble(i -> Math.abs(a[i] - b[i])).sum() / width);
    }
  }

  private final Check check;

  private CoreModels(Check check) {
    this.check = check;
  }

  public static void main(String[] arguments) throws Exception {
    CoreModels models = new CoreModels(new Check(arguments));
    models.classifiers();
    models.others();
    models.check.exit("core");
  }

  private void classifiers() throws Exception {
    add("probit", ProbitBoost.withDefaults().withRounds(30), TWO_CLASSES);
    add("probit-published", ProbitBoost.asPublished(), THREE_CLASSES);
    add("probit-one-class", ProbitBoost.withDefaults(), ONE_CLASS);
    add(
        "probit-linear",
        ProbitBoost.asPublished().withWeakLearner(WeakLearnerKind.LINEAR),
        TWO_CLASSES);
    addHosted("probit-hosted", ProbitBoost.asPublished().withWeakLearner(Line::fit), THREE_CLASSES);
    add(
        "gradient-probit",
        GradientProbitBoost.withDefaults().withMultiClass(MultiClass.JOINT).withRounds(30),
        THREE_CLASSES);
    add("gradient-probit-published", GradientProbitBoost.asPublished(), TWO_CLASSES);
    add("cb-adaboost", CbAdaBoost.withDefaults().withRounds(30), THREE_CLASSES);
    add("cb-adaboost-published", CbAdaBoost.asPublished(), TWO_CLASSES);
    add("density-ratio", DensityRatio.withDefaults(), TWO_CLASSES);
    add("density-ratio-published", DensityRatio.asPublished().withIndex("x"), TWO_CLASSES);
    add("density-ratio-power", DensityRatio.withDefaults().withPower(0.5), TWO_CLASSES);
  }

  private void others() throws Exception {
    add("quantile", QuantileBoost.withDefaults().withRounds(30), NUMBER);
    add("quantile-published", QuantileBoost.asPublished().withQuantiles(0.25, 0.6), NUMBER);
    addHosted(
        "quantile-hosted",
        QuantileBoost.withDefaults().withRounds(10).withWeakLearner(Line::fit),
        NUMBER);
    add("linear-quantile", LinearQuantile.withDefaults(), NUMBER);
    add("linear-quantile-published", LinearQuantile.asPublished(), NUMBER);
    add("svdd", Svdd.withDefaults(), TWO_CLASSES);
    add("svdd-published", Svdd.asPublished().withNormalLabel("yes"), TWO_CLASSES);
    add("svdd-polynomial", Svdd.withDefaults().withKernel(Kernel.polynomial(3)), TWO_CLASSES);
    add(
        "svdd-linear-unlabelled",
        table -> Svdd.withDefaults().withKernel(Kernel.linear()).fit(table.without("y")),
        TWO_CLASSES);
    addHosted(
        "svdd-hosted", Svdd.withDefaults().withKernel(Kernel.of(new Laplacian(4))), TWO_CLASSES);
  }

  private void add(String name, Learner<?> learner, Sample sample) throws Exception {
    add(name, learner, sample, List.of(FILE, SERIALIZED));
  }

  /** Core's files cannot hold a user's own parts. */
  private void addHosted(String name, Learner<?> learner, Sample sample) throws Exception {
    add(name, learner, sample, List.of(SERIALIZED));
  }

  private void add(String name, Learner<?> learner, Sample sample, List<Format<Model>> formats)
      throws Exception {
    check.add(
        name,
        () -> learner.fit(sample.training()),
        formats,
        (model, facts) -> ModelFacts.describe(model, sample.probes(), facts));
  }
}
