package org.jelboost.model;

import java.io.Serializable;
import java.util.List;

/**
 * A model as versioned, checksummed bytes.
 *
 * <p>A model built on parts of a host library, such as a Weka base learner or kernel, cannot put
 * those into the bytes. They travel beside them, for the host to store in its own way.
 */
public final class SavedModel implements Serializable {
  private static final long serialVersionUID = 1;

  private final byte[] bytes;
  private final Serializable[] hostedParts;

  private SavedModel(byte[] bytes, Serializable[] hostedParts) {
    this.bytes = bytes;
    this.hostedParts = hostedParts;
  }

  /** A model that consists of its bytes alone. They are checked when it is loaded. */
  public static SavedModel of(byte[] bytes) {
    return of(bytes, List.of());
  }

  /** A model that also has hosted parts, in the order in which {@link #hostedParts} gave them. */
  public static SavedModel of(byte[] bytes, List<? extends Serializable> hostedParts) {
    return new SavedModel(bytes.clone(), hostedParts.toArray(Serializable[]::new));
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** The host's objects that the bytes refer to; empty for a model made of jelboost's own parts. */
  public List<Serializable> hostedParts() {
    return List.of(hostedParts);
  }
}
