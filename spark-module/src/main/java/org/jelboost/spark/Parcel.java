package org.jelboost.spark;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * A value with the number of the partition that it comes from. It always travels by Java
 * serialization, since Kryo cannot rebuild records or immutable lists.
 */
@DefaultSerializer(JavaSerializer.class)
final class Parcel<T> implements Serializable {
  private static final long serialVersionUID = 1;

  final int origin;
  final T value;

  Parcel(int origin, T value) {
    this.origin = origin;
    this.value = value;
  }
}
