package org.jelboost.svdd;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jelboost.data.Row;
import org.jelboost.data.Schema;
import org.jelboost.data.Table;
import org.jelboost.internal.Checks;
import org.jelboost.internal.Workers;
import org.jelboost.internal.format.ModelKind;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.internal.format.ModelWriter;
import org.jelboost.internal.geometry.Embedding;
import org.jelboost.model.Model;
import org.jelboost.model.SavedModel;
import org.jspecify.annotations.Nullable;

/**
 * A sphere around the normal rows, fitted by {@link Svdd}.
 *
 * <p>A row's score is its squared distance from the centre in the kernel's feature space, K(x, x) −
 * 2 Σ αᵢ K(xᵢ, x) + α′Kα. <b>Higher is more anomalous</b>, and a row is an anomaly if its score
 * exceeds {@link #threshold()}.
 */
public final class SvddModel implements Model {
  @Serial private static final long serialVersionUID = 1;

  /** What the model was fitted to, and how. */
  record Origin(@Nullable String normalLabel, int rows, double c, Sphere.Effort effort) {}

  private final transient Embedding embedding;
  private final transient Centre centre;
  private final transient Boundary boundary;
  private final transient Origin origin;
  private final transient int threads;

  SvddModel(Embedding embedding, Centre centre, Boundary boundary, Origin origin, int threads) {
    this.embedding = embedding;
    this.centre = centre;
    this.boundary = boundary;
    this.origin = origin;
    this.threads = Workers.checkThreads(threads);
  }

  @Override
  public SvddModel withThreads(int threads) {
    return new SvddModel(embedding, centre, boundary, origin, threads);
  }

  @Override
  public Schema schema() {
    return embedding.schema();
  }

  /** The anomaly score of a row. */
  public double score(Row row) {
    return centre.squaredDistance(embedding.point(row));
  }

  /** The anomaly score of every row, within the model's {@linkplain #withThreads limit}. */
  public double[] scores(Table table) {
    return scores(table, threads);
  }

  /** The anomaly score of every row, on at most {@code threads} threads; 0 means all cores. */
  public double[] scores(Table table, int threads) {
    return centre.squaredDistances(embedding.points(table), Workers.of(threads));
  }

  /** The highest score that is still normal. */
  public double threshold() {
    return boundary.threshold();
  }

  public boolean isAnomaly(Row row) {
    return score(row) > threshold();
  }

  /** The {@link #grade} of a row's score. */
  public double gradedScore(Row row) {
    return grade(score(row));
  }

  /**
   * A score mapped into (0, 1), in the same order: 0.5 at the threshold, more for an anomaly, and
   * about 0.1 for the median training row. It is not a probability.
   */
  public double grade(double score) {
    return boundary.grade(score);
  }

  /** The fitted R². It is the threshold unless a share to reject has moved that. */
  public double squaredRadius() {
    return boundary.squaredRadius();
  }

  /**
   * The number of training rows with α above 0, which are those outside the fitted sphere. The
   * working set counts copies of a row once.
   */
  public int supportVectorCount() {
    return centre.supportVectorCount();
  }

  /** The steps of the published iteration, or the working set's passes and pairwise updates. */
  public int iterations() {
    return origin.effort.iterations();
  }

  /** Whether the solver met its tolerance before its limit on steps. */
  public boolean converged() {
    return origin.effort.converged();
  }

  /** The label of the training rows; empty if the table had no target. */
  public Optional<String> normalLabel() {
    return Optional.ofNullable(origin.normalLabel);
  }

  /** The penalty C that was given or chosen. */
  public double c() {
    return origin.c;
  }

  /** The width that was given or chosen; empty unless the kernel is Gaussian. */
  public OptionalDouble sigma() {
    return centre.kernel() instanceof GaussianSimilarity gaussian
        ? OptionalDouble.of(gaussian.sigma())
        : OptionalDouble.empty();
  }

  @Override
  public SavedModel save() {
    ModelWriter out = new ModelWriter(ModelKind.SVDD);
    embedding.write(out);
    centre.write(out);
    boundary.write(out);
    normalLabel().ifPresent(out::writeText);
    out.writeInt(origin.rows);
    out.writeDouble(origin.c);
    out.writeInt(iterations());
    out.writeBoolean(converged());
    return out.finish();
  }

  /**
   * The model that {@link #save()} gave.
   *
   * @throws org.jelboost.InvalidInputException if it is damaged, of another kind or too new
   */
  public static SvddModel load(SavedModel saved) {
    ModelReader in = ModelReader.of(saved, ModelKind.SVDD);
    Embedding embedding = Embedding.read(in);
    Centre centre = Centre.read(in, embedding.dimensions());
    Boundary boundary = Boundary.read(in);
    Schema schema = embedding.schema();
    String label = schema.hasTarget() ? in.readText() : null;
    in.check(label == null || schema.target().indexOf(label) >= 0, "its normal label is unknown");
    Origin origin =
        new Origin(
            label,
            in.readInt(),
            in.readDouble(),
            new Sphere.Effort(in.readInt(), in.readBoolean()));
    in.check(
        origin.rows >= centre.supportVectorCount()
            && origin.c > 0
            && Double.isFinite(origin.c)
            && origin.effort.iterations() >= 0,
        "the record of its fit is invalid");
    in.finish();
    return new SvddModel(embedding, centre, boundary, origin, 0);
  }

  @Override
  public String toString() {
    return """
        L-SVDD on %d rows%s
          kernel:          %s
          C:               %s
          support vectors: %d
          iterations:      %d%s
          squared radius:  %s
          anomaly if the score (squared distance from the centre) is above %s"""
        .formatted(
            origin.rows,
            normalLabel().map(label -> " labelled '" + label + "'").orElse(""),
            centre.kernel(),
            Checks.rounded(c()),
            supportVectorCount(),
            iterations(),
            converged() ? "" : " (stopped at the limit, before converging)",
            Checks.rounded(squaredRadius()),
            Checks.rounded(threshold()));
  }

  @Serial
  private Object writeReplace() {
    return new Proxy(save());
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("an L-SVDD model is serialized through its saved form");
  }

  private record Proxy(SavedModel saved) implements Serializable {
    @Serial
    private Object readResolve() {
      return load(saved);
    }
  }
}
