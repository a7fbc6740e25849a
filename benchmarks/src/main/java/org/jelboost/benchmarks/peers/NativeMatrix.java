package org.jelboost.benchmarks.peers;

import static com.microsoft.ml.lightgbm.lightgbmlibConstants.C_API_DTYPE_FLOAT32;
import static com.microsoft.ml.lightgbm.lightgbmlibConstants.C_API_DTYPE_INT32;
import static com.microsoft.ml.lightgbm.lightgbmlibConstants.C_API_PREDICT_NORMAL;

import com.microsoft.ml.lightgbm.SWIGTYPE_p_double;
import com.microsoft.ml.lightgbm.SWIGTYPE_p_float;
import com.microsoft.ml.lightgbm.SWIGTYPE_p_int;
import com.microsoft.ml.lightgbm.SWIGTYPE_p_long_long;
import com.microsoft.ml.lightgbm.SWIGTYPE_p_p_void;
import com.microsoft.ml.lightgbm.SWIGTYPE_p_void;
import com.microsoft.ml.lightgbm.lightgbmlib;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A matrix in native memory, for LightGBM's C interface. The lightgbm4j wrapper has no sparse
 * input, and would charge LightGBM for copying the cells one call at a time.
 */
final class NativeMatrix implements AutoCloseable {
  final int rows;
  private final int columns;
  private final boolean compressed;
  private final int size;
  private final SWIGTYPE_p_float values;
  private final SWIGTYPE_p_float targets;
  private final SWIGTYPE_p_int rowStarts;
  private final SWIGTYPE_p_int columnOfValue;

  NativeMatrix(Matrix matrix) {
    this.rows = matrix.rows;
    this.columns = matrix.columns;
    this.compressed = matrix.isCompressed();
    this.size = matrix.values.length;
    this.values = copy(matrix.values);
    this.targets = copy(matrix.targets);
    this.rowStarts = copy(matrix.rowStarts);
    this.columnOfValue = copy(matrix.columnOfValue);
  }

  /** Bins the matrix into a data set, which the caller frees. */
  SWIGTYPE_p_void toDataset(String parameters) {
    return toDataset(parameters, null);
  }

  /** The same with the bins of another data set. */
  SWIGTYPE_p_void toDataset(String parameters, @Nullable SWIGTYPE_p_void binned) {
    SWIGTYPE_p_void cells = lightgbmlib.float_to_voidp_ptr(values);
    SWIGTYPE_p_void dataset =
        create(
            out ->
                compressed
                    ? lightgbmlib.LGBM_DatasetCreateFromCSR(
                        lightgbmlib.int_to_voidp_ptr(rowStarts),
                        C_API_DTYPE_INT32,
                        columnOfValue,
                        cells,
                        C_API_DTYPE_FLOAT32,
                        rows + 1L,
                        size,
                        columns,
                        parameters,
                        binned,
                        out)
                    : lightgbmlib.LGBM_DatasetCreateFromMat(
                        cells, C_API_DTYPE_FLOAT32, rows, columns, 1, parameters, binned, out));
    SWIGTYPE_p_void labels = lightgbmlib.float_to_voidp_ptr(targets);
    check(lightgbmlib.LGBM_DatasetSetField(dataset, "label", labels, rows, C_API_DTYPE_FLOAT32));
    return dataset;
  }

  /** The booster's {@code width} outputs for each row in turn, after so many rounds. */
  double[] predict(SWIGTYPE_p_void booster, int width, int rounds) {
    SWIGTYPE_p_void cells = lightgbmlib.float_to_voidp_ptr(values);
    SWIGTYPE_p_double out = lightgbmlib.new_doubleArray((long) rows * width);
    SWIGTYPE_p_long_long length = lightgbmlib.new_longArray(1);
    check(
        compressed
            ? lightgbmlib.LGBM_BoosterPredictForCSR(
                booster,
                lightgbmlib.int_to_voidp_ptr(rowStarts),
                C_API_DTYPE_INT32,
                columnOfValue,
                cells,
                C_API_DTYPE_FLOAT32,
                rows + 1L,
                size,
                columns,
                C_API_PREDICT_NORMAL,
                0,
                rounds,
                "",
                length,
                out)
            : lightgbmlib.LGBM_BoosterPredictForMat(
                booster,
                cells,
                C_API_DTYPE_FLOAT32,
                rows,
                columns,
                1,
                C_API_PREDICT_NORMAL,
                0,
                rounds,
                "",
                length,
                out));
    double[] outputs =
        IntStream.range(0, rows * width)
            .mapToDouble(i -> lightgbmlib.doubleArray_getitem(out, i))
            .toArray();
    lightgbmlib.delete_doubleArray(out);
    lightgbmlib.delete_longArray(length);
    return outputs;
  }

  /** The handle that a C call writes through its last argument. */
  static SWIGTYPE_p_void create(ToIntFunction<SWIGTYPE_p_p_void> call) {
    SWIGTYPE_p_p_void out = lightgbmlib.new_voidpp();
    check(call.applyAsInt(out));
    SWIGTYPE_p_void handle = lightgbmlib.voidpp_value(out);
    lightgbmlib.delete_voidpp(out);
    return handle;
  }

  static void check(int status) {
    if (status < 0) {
      throw new IllegalStateException("LightGBM: " + lightgbmlib.LGBM_GetLastError());
    }
  }

  private static SWIGTYPE_p_float copy(float[] source) {
    SWIGTYPE_p_float copy = lightgbmlib.new_floatArray(source.length);
    for (int i = 0; i < source.length; i++) {
      lightgbmlib.floatArray_setitem(copy, i, source[i]);
    }
    return copy;
  }

  private static SWIGTYPE_p_int copy(int[] source) {
    SWIGTYPE_p_int copy = lightgbmlib.new_intArray(source.length);
    for (int i = 0; i < source.length; i++) {
      lightgbmlib.intArray_setitem(copy, i, source[i]);
    }
    return copy;
  }

  @Override
  public void close() {
    lightgbmlib.delete_floatArray(values);
    lightgbmlib.delete_floatArray(targets);
    lightgbmlib.delete_intArray(rowStarts);
    lightgbmlib.delete_intArray(columnOfValue);
  }
}
