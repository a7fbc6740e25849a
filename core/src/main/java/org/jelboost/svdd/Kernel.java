package org.jelboost.svdd;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jelboost.internal.setting.SvddSettings;
import org.jspecify.annotations.Nullable;

/** The kernel in whose feature space {@link Svdd} fits its sphere. Immutable. */
public final class Kernel {
  /** The degree of the polynomial kernel where a user names none. */
  public static final int DEFAULT_DEGREE = SvddSettings.USUAL_DEGREE;

  private static final Kernel GAUSSIAN = new Kernel(null);

  /** Null for the Gaussian kernel, whose width is settled by the fit. */
  private final @Nullable Similarity similarity;

  private Kernel(@Nullable Similarity similarity) {
    this.similarity = similarity;
  }

  /** exp(−‖x − y‖² / 2σ²), with the width of {@link Svdd#withSigma}. */
  public static Kernel gaussian() {
    return GAUSSIAN;
  }

  /** x·y, which gives an ordinary sphere around the rows. */
  public static Kernel linear() {
    return new Kernel(PolynomialSimilarity.LINEAR);
  }

  /** (x·y + 1) to the power {@code degree}, which is from 1 to 20. */
  public static Kernel polynomial(int degree) {
    return new Kernel(new PolynomialSimilarity(SvddSettings.DEGREE.checked(degree), 1));
  }

  /** Any kernel. A saved model carries it as a hosted part, beside its bytes. */
  public static Kernel of(KernelFunction function) {
    return new Kernel(new HostedSimilarity(function));
  }

  /** The degree of a kernel that {@link #polynomial} made; empty for the others. */
  public OptionalInt degree() {
    return similarity instanceof PolynomialSimilarity power && !equals(linear())
        ? OptionalInt.of(power.degree())
        : OptionalInt.empty();
  }

  Optional<Similarity> fixedSimilarity() {
    return Optional.ofNullable(similarity);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kernel kernel && Objects.equals(similarity, kernel.similarity);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(similarity);
  }

  @Override
  public String toString() {
    return similarity == null ? "Gaussian" : similarity.toString();
  }
}
