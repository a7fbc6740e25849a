package org.jelboost.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.feature.StringIndexerModel;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Metadata;
import org.apache.spark.sql.types.StructType;
import org.jelboost.data.Column;
import org.jelboost.data.Table;
import org.jelboost.spark.cluster.Faults;

/** The one session of all tests. It uses Kryo, the harder serializer, and retries a task once. */
final class Local {
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[2,2]")
          .config("spark.ui.enabled", false)
          .config("spark.plugins", Faults.class.getName())
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.shuffle.sort.bypassMergeThreshold", 0)
          .config("spark.sql.artifact.isolation.enabled", false)
          .getOrCreate();

  private Local() {}

  static JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(SPARK.sparkContext());
  }

  /** The rows in order, cut into this many partitions. */
  static Dataset<Row> frame(List<Row> rows, StructType schema, int partitions) {
    // Tasks would carry a parallelized collection along, each time.
    var shared = context().broadcast(new Parcel<>(0, new ArrayList<>(rows)));
    int size = rows.size();
    return SPARK.createDataFrame(
        context()
            .parallelize(IntStream.range(0, partitions).boxed().toList(), partitions)
            .flatMap(
                part ->
                    shared
                        .value()
                        .value
                        .subList(size * part / partitions, size * (part + 1) / partitions)
                        .iterator()),
        schema);
  }

  static Dataset<Row> frame(List<Row> rows, String schema, int partitions) {
    return frame(rows, StructType.fromDDL(schema), partitions);
  }

  /** A table's columns as doubles and strings with null for missing, then its row weights. */
  static Dataset<Row> frame(Table table, int partitions) {
    List<Column> columns = table.schema().columns();
    StructType schema = new StructType();
    for (Column column : columns) {
      schema =
          schema.add(
              column.name(), column.isNominal() ? DataTypes.StringType : DataTypes.DoubleType);
    }
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      List<Object> cells = new ArrayList<>();
      for (Column column : columns) {
        double cell = table.cells(column.name()).get(row);
        cells.add(
            Double.isNaN(cell)
                ? null
                : column.isNominal() ? column.levels().get((int) cell) : (Object) cell);
      }
      cells.add(table.weight(row));
      rows.add(RowFactory.create(cells.toArray()));
    }
    return frame(rows, schema.add("rowWeight", DataTypes.DoubleType), partitions);
  }

  /** Rows numbered by "id" in one partition. Each expression may use the columns before it. */
  static Dataset<Row> rows(int count, String... expressions) {
    Dataset<Row> rows = SPARK.range(0, count, 1, 1).toDF();
    for (String expression : expressions) {
      rows = rows.selectExpr("*", expression);
    }
    // The plan is then short, and random cells stay what they are.
    return frame(rows.collectAsList(), rows.schema(), 1);
  }

  static Dataset<Row> assembled(Dataset<Row> frame, String... columns) {
    return new VectorAssembler().setInputCols(columns).setOutputCol("features").transform(frame);
  }

  static Dataset<Row> indexed(Dataset<Row> frame, String column, String indexes, String... levels) {
    return new StringIndexerModel(levels)
        .setInputCol(column)
        .setOutputCol(indexes)
        .transform(frame);
  }

  /** The frame as it comes back from a file that keeps no metadata for this column. */
  static Dataset<Row> stripped(Dataset<Row> frame, String column) {
    Dataset<Row> bare = frame.withColumn(column, functions.coalesce(frame.col(column)));
    assertThat(bare.schema().apply(column).metadata()).isEqualTo(Metadata.empty());
    return bare;
  }

  static double[][] vectors(Dataset<Row> frame, String column) {
    return frame.select(column).collectAsList().stream()
        .map(row -> row.<Vector>getAs(0).toArray())
        .toArray(double[][]::new);
  }

  /** A classifier that takes few jobs. */
  static ProbitBoostClassifier quick() {
    return new ProbitBoostClassifier()
        .setRounds(2)
        .setMaxDepth(2)
        .setShrinkage(1)
        .setEarlyStopping(false);
  }

  static int storedRdds() {
    return context().getPersistentRDDs().size();
  }
}
