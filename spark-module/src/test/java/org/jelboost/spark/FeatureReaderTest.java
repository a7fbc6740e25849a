package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.ml.attribute.Attribute;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jelboost.data.Column;
import org.junit.jupiter.api.Test;

class FeatureReaderTest {
  @Test
  void aRepeatedSlotNameDoesNotShiftTheLaterSlots() {
    Attribute[] slots =
        Stream.of("a", "a", "b")
            .map(NumericAttribute.defaultAttr()::withName)
            .toArray(Attribute[]::new);
    StructType schema = new StructType().add(new AttributeGroup("features", slots).toStructField());
    FeatureReader reader = FeatureReader.matching(List.of(Column.numeric("b")), schema, "features");

    assertThat(reader.read(RowFactory.create(Vectors.dense(1, 1, 7)))).containsExactly(7);
  }
}
