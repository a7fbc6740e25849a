package hosts;

import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.jelboost.boost.MeanBoost;
import org.jelboost.boost.ProbitBoost;
import org.jelboost.boost.QuantileBoost;
import org.jelboost.data.Table;
import org.jelboost.datasets.io.TableReader;
import org.jelboost.roc.Auc;
import org.jelboost.roc.Scores;
import org.jelboost.smile.AnomalyDetector;
import org.jelboost.smile.FrameClassifier;
import org.jelboost.smile.FrameDesign;
import org.jelboost.smile.FrameMeanRegression;
import org.jelboost.smile.FrameRegression;
import org.jelboost.smile.ValidationScores;
import org.jelboost.svdd.Svdd;
import smile.data.DataFrame;
import smile.data.formula.Formula;
import smile.io.Read;
import smile.io.Write;
import smile.validation.ClassificationValidation;
import smile.validation.CrossValidation;

/** Holds the adapters against core, in calls that compile with every version of SMILE. */
public final class SmileVersion {
  private static final int ROWS = 240;

  public static void main(String[] arguments) throws Exception {
    Path file = writeVisits();
    DataFrame frame =
        Read.csv(file, CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).build())
            .factorize("state");
    DataFrame features = frame.select("day", "ward", "age", "pulse");
    TableReader reader = TableReader.withDefaults().withColumns("pulse", "age", "ward", "day");
    Table states = reader.withTarget("state").read(file).table();
    Table costs = reader.withTarget("cost").read(file).table();
    Formula state = Formula.of("state", "pulse", "age", "ward", "day");
    Formula cost = Formula.of("cost", "pulse", "age", "ward", "day");

    var probit = ProbitBoost.withDefaults().withRounds(20);
    var classes = probit.fit(states);
    var classifier = reloaded(FrameClassifier.fit(state, frame, probit));
    List<double[]> posteriori = new ArrayList<>();
    classifier.predict(features, posteriori);
    int well = classes.classes().indexOf("well");
    same(
        "probabilities",
        byRow(row -> posteriori.get(row)[1]),
        byRow(row -> classes.probabilities(states.row(row))[well]));

    var quantiles = QuantileBoost.withDefaults().withRounds(20);
    var medians = quantiles.fit(costs);
    same(
        "quantiles",
        reloaded(FrameRegression.fit(cost, frame, quantiles)).predict(features),
        byRow(row -> medians.predict(costs.row(row))));
    var mean = MeanBoost.withDefaults().withRounds(20);
    var means = mean.fit(costs);
    same(
        "means",
        FrameMeanRegression.fit(cost, frame, mean).predict(features),
        byRow(row -> means.predict(costs.row(row))));

    var tested = ClassificationValidation.of(state, frame, frame, (a, b) -> classifier);
    same(
        "AUCs",
        new double[] {Auc.withDefaults().of(ValidationScores.of(tested)).value()},
        new double[] {Auc.withDefaults().of(Scores.of(classes, states)).value()});

    var design = FrameDesign.of(frame).withGroups("patient");
    var bags = design.bags(3, 1);
    var folds =
        ClassificationValidation.of(
            bags, state, frame, (a, b) -> FrameClassifier.fit(a, b, design, probit));
    require("folds", Auc.withDefaults().of(ValidationScores.of(bags, folds, design)).value() > 0.7);

    var unlabelled = FrameClassifier.fit(Formula.of("flag", "age"), frame, probit);
    require("labels with gaps", Arrays.equals(unlabelled.classes(), new int[] {0, 1}));

    double[][] x = frame.select("cost").toArray();
    int[] y = Arrays.stream(x).mapToInt(row -> row[0] > 14 ? 1 : 0).toArray();
    var detected =
        CrossValidation.classification(
            2, x, y, (a, b) -> AnomalyDetector.fit(a, b, Svdd.withDefaults()));
    require(
        "anomalies", Auc.withDefaults().of(ValidationScores.ofFolds(ROWS, detected)).value() > 0.9);
    System.out.println("The adapters agree with core.");
  }

  /** With gaps in a column of decimals, one of whole numbers and one of labels. */
  private static Path writeVisits() throws Exception {
    SplittableRandom random = new SplittableRandom(1);
    List<String> lines = new ArrayList<>(List.of("patient,pulse,age,ward,day,cost,flag,state"));
    for (int row = 0; row < ROWS; row++) {
      int age = random.nextInt(20, 90);
      int ward = random.nextInt(4);
      double cost = age / 10.0 + 3 * ward + random.nextGaussian();
      lines.add(
          "p%s,%s,%s,w%s,%s,%s,%s,%s"
              .formatted(
                  row / 4,
                  row % 7 == 3 ? "" : random.nextInt(600, 999) / 10.0,
                  row % 11 == 5 ? "" : age,
                  ward,
                  LocalDate.of(2024, 1, 1).plusDays(row),
                  cost,
                  row % 13 == 6 ? "" : age / 50,
                  cost + random.nextGaussian() > 11 ? "ill" : "well"));
    }
    return Files.write(Path.of("visits.csv"), lines);
  }

  @SuppressWarnings("unchecked") // It is read from the file that it was written to.
  private static <M extends Serializable> M reloaded(M model) throws Exception {
    Write.object(model, Path.of("model.sml"));
    // SMILE 6's Read.object admits no other library's classes.
    try (var in = new ObjectInputStream(Files.newInputStream(Path.of("model.sml")))) {
      return (M) in.readObject();
    }
  }

  private static double[] byRow(IntToDoubleFunction value) {
    return IntStream.range(0, ROWS).mapToDouble(value).toArray();
  }

  private static void same(String what, double[] smile, double[] core) {
    require(
        what, IntStream.range(0, core.length).allMatch(i -> Math.abs(smile[i] - core[i]) < 1e-12));
  }

  private static void require(String what, boolean holds) {
    if (!holds) {
      throw new AssertionError("wrong through SMILE: " + what);
    }
  }
}
