package org.jelboost.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jelboost.data.Schema;
import org.jelboost.model.SavedModel;

/** Writes a model's body: big-endian numbers, and arrays and text preceded by their length. */
public final class ModelWriter {
  private final List<Serializable> hostedParts = new ArrayList<>();
  private ByteBuffer body = ByteBuffer.allocate(1024);

  public ModelWriter(ModelKind kind) {
    writeInt(kind.code);
  }

  public void writeBoolean(boolean value) {
    room(1).put((byte) (value ? 1 : 0));
  }

  public void writeInt(int value) {
    room(Integer.BYTES).putInt(value);
  }

  public void writeDouble(double value) {
    room(Double.BYTES).putDouble(value);
  }

  public void writeInts(int[] values) {
    writeInt(values.length);
    Arrays.stream(values).forEach(this::writeInt);
  }

  public void writeDoubles(double[] values) {
    writeInt(values.length);
    Arrays.stream(values).forEach(this::writeDouble);
  }

  public void writeText(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    writeInt(encoded.length);
    room(encoded.length).put(encoded);
  }

  public void writeSchema(Schema schema) {
    SchemaFormat.write(schema, this);
  }

  /** Sets a host's object aside, to be stored beside the bytes. */
  public void writeHosted(Serializable part) {
    hostedParts.add(part);
  }

  public SavedModel finish() {
    return SavedModel.of(Envelope.wrap(Arrays.copyOf(body.array(), body.position())), hostedParts);
  }

  private ByteBuffer room(int bytes) {
    if (body.remaining() < bytes) {
      int capacity = Math.addExact(body.capacity(), Math.max(bytes, body.capacity() / 2));
      body = ByteBuffer.allocate(capacity).put(body.flip());
    }
    return body;
  }
}
