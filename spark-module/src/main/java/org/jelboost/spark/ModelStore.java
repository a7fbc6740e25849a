package org.jelboost.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jelboost.InvalidInputException;
import org.jelboost.io.ModelFiles;
import org.jelboost.model.Model;
import org.jelboost.model.SavedModel;
import org.jspecify.annotations.Nullable;

/**
 * The ordinary model file and the fitted inputs, inside a directory that Spark ML saves, on any
 * file system of Spark's.
 */
final class ModelStore {
  private static final String FILE = "model.jelboost";
  private static final String INPUTS = "inputs.properties";

  private ModelStore() {}

  static byte[] bytesOf(Model model) {
    SavedModel saved = model.save();
    if (!saved.hostedParts().isEmpty()) {
      throw new InvalidInputException(
          "the model uses a base learner or kernel that is not jelboost's, so Spark cannot save it");
    }
    return saved.bytes();
  }

  static void write(
      SparkSession session, String directory, byte[] model, @Nullable FittedInputs inputs)
      throws IOException {
    write(session, new Path(directory, FILE), model);
    if (inputs != null) {
      write(session, new Path(directory, INPUTS), inputs.bytes());
    }
  }

  private static void write(SparkSession session, Path file, byte[] bytes) throws IOException {
    try (OutputStream out = fileSystem(session, file).create(file)) {
      out.write(bytes);
    }
  }

  static Model read(SparkSession session, String directory) {
    Path file = new Path(directory, FILE);
    try {
      return ModelFiles.load(SavedModel.of(bytesIn(session, file)));
    } catch (IOException | InvalidInputException e) {
      throw unreadable(file, e);
    }
  }

  /** Null if the directory has none. */
  static @Nullable FittedInputs readInputs(SparkSession session, String directory) {
    Path file = new Path(directory, INPUTS);
    try {
      return fileSystem(session, file).exists(file)
          ? FittedInputs.of(bytesIn(session, file))
          : null;
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(file, e);
    }
  }

  private static byte[] bytesIn(SparkSession session, Path file) throws IOException {
    try (InputStream in = fileSystem(session, file).open(file)) {
      return in.readAllBytes();
    }
  }

  private static InvalidInputException unreadable(Path file, Exception cause) {
    return new InvalidInputException(file + ": cannot be read: " + cause.getMessage(), cause);
  }

  private static FileSystem fileSystem(SparkSession session, Path file) throws IOException {
    return file.getFileSystem(session.sessionState().newHadoopConf());
  }
}
