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

/**
 * The ordinary model file inside a directory that Spark ML saves, on any file system of Spark's.
 */
final class ModelStore {
  private static final String FILE = "model.jelboost";

  private ModelStore() {}

  static byte[] bytesOf(Model model) {
    SavedModel saved = model.save();
    if (!saved.hostedParts().isEmpty()) {
      throw new InvalidInputException(
          "the model uses a base learner or kernel that is not jelboost's, so Spark cannot save it");
    }
    return saved.bytes();
  }

  static void write(SparkSession session, String directory, byte[] bytes) throws IOException {
    Path file = new Path(directory, FILE);
    try (OutputStream out = fileSystem(session, file).create(file)) {
      out.write(bytes);
    }
  }

  static Model read(SparkSession session, String directory) {
    Path file = new Path(directory, FILE);
    try (InputStream in = fileSystem(session, file).open(file)) {
      return ModelFiles.load(SavedModel.of(in.readAllBytes()));
    } catch (IOException | InvalidInputException e) {
      throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static FileSystem fileSystem(SparkSession session, Path file) throws IOException {
    return file.getFileSystem(session.sessionState().newHadoopConf());
  }
}
