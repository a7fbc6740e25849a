package org.jelboost.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Iterator;
import org.jelboost.InvalidInputException;
import org.jelboost.data.Schema;
import org.jelboost.model.SavedModel;

/**
 * Reads what {@link ModelWriter} wrote. Every length is checked against the bytes that remain, so
 * no input can cause an allocation much larger than itself.
 */
public final class ModelReader {
  private final ByteBuffer body;
  private final Iterator<Serializable> hostedParts;
  private final int version;
  private final ModelKind kind;

  public ModelReader(SavedModel saved) {
    byte[] framed = saved.bytes();
    this.body = Envelope.unwrap(framed);
    this.version = Envelope.version(framed);
    this.hostedParts = saved.hostedParts().iterator();
    int code = readInt();
    this.kind =
        Arrays.stream(ModelKind.values())
            .filter(known -> known.code == code)
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the saved model is of a kind ("
                            + code
                            + ") that this jelboost does not know; upgrade jelboost"));
  }

  /** A reader of a model that must be of the {@code expected} kind. */
  public static ModelReader of(SavedModel saved, ModelKind expected) {
    ModelReader reader = new ModelReader(saved);
    if (reader.kind != expected) {
      throw new InvalidInputException(
          "the saved model is " + reader.kind.description + ", not " + expected.description);
    }
    return reader;
  }

  public ModelKind kind() {
    return kind;
  }

  /** The format version in which the model was saved. */
  public int version() {
    return version;
  }

  public boolean readBoolean() {
    return holding(1).get() != 0;
  }

  public int readInt() {
    return holding(Integer.BYTES).getInt();
  }

  public double readDouble() {
    return holding(Double.BYTES).getDouble();
  }

  public double readFinite() {
    double value = readDouble();
    check(Double.isFinite(value), "a number is not finite");
    return value;
  }

  /** A number of items that follow, each of which takes at least {@code bytesEach}. */
  public int readCount(int bytesEach) {
    int count = readInt();
    check(count >= 0 && count <= body.remaining() / bytesEach, "a length exceeds its size");
    return count;
  }

  public int[] readInts() {
    int[] values = new int[readCount(Integer.BYTES)];
    Arrays.setAll(values, index -> body.getInt());
    return values;
  }

  public double[] readDoubles() {
    double[] values = new double[readCount(Double.BYTES)];
    Arrays.setAll(values, index -> body.getDouble());
    return values;
  }

  public String readText() {
    byte[] encoded = new byte[readCount(1)];
    body.get(encoded);
    return new String(encoded, UTF_8);
  }

  public Schema readSchema() {
    return SchemaFormat.read(this);
  }

  /** The next of the host's objects that were stored beside the bytes. */
  public <T> T readHosted(Class<T> type) {
    if (!hostedParts.hasNext()) {
      throw new InvalidInputException(
          "the saved model uses a base learner or kernel of a host library; load it in that host");
    }
    Serializable part = hostedParts.next();
    check(type.isInstance(part), "a hosted part is of the wrong type");
    return type.cast(part);
  }

  /** Refuses the model as damaged, with {@code problem} as the reason, unless {@code holds}. */
  public void check(boolean holds, String problem) {
    if (!holds) {
      throw Envelope.damaged(problem);
    }
  }

  /** Checks that nothing is left unread. */
  public void finish() {
    check(!body.hasRemaining() && !hostedParts.hasNext(), "it holds more than the model");
  }

  private ByteBuffer holding(int bytes) {
    check(body.remaining() >= bytes, "it ends in the middle of the model");
    return body;
  }
}
