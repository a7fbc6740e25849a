package org.jelboost.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jelboost.InvalidInputException;
import org.jelboost.boost.BoostedClassifier;
import org.jelboost.boost.MeanModel;
import org.jelboost.boost.QuantileModel;
import org.jelboost.internal.AtomicFile;
import org.jelboost.internal.format.Envelope;
import org.jelboost.internal.format.ModelReader;
import org.jelboost.model.Model;
import org.jelboost.model.SavedModel;
import org.jelboost.stats.densityratio.DensityRatioModel;
import org.jelboost.svdd.SvddModel;

/**
 * Models of any kind in jelboost's own format, which every later release reads.
 *
 * <p>Loading never uses Java deserialization, and takes memory in proportion to the file's real
 * size, whatever lengths the file claims.
 */
public final class ModelFiles {
  private ModelFiles() {}

  /**
   * Saves a model. An existing file is replaced atomically, and is left as it was on failure.
   *
   * @throws InvalidInputException if the file cannot be written, or the model has {@linkplain
   *     SavedModel#hostedParts() hosted parts}
   */
  public static void write(Model model, Path file) {
    SavedModel saved = model.save();
    if (!saved.hostedParts().isEmpty()) {
      throw new InvalidInputException(
          file
              + ": the model uses a base learner or kernel that is not jelboost's; save it through the library that supplies it");
    }
    try {
      AtomicFile.write(file, out -> out.write(saved.bytes()));
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be written: " + AtomicFile.cause(e), e);
    }
  }

  /**
   * The model in a file, as {@link #load} gives it. A file whose header is wrong is read no
   * further.
   *
   * @throws InvalidInputException naming the file, if it cannot be read, is no model, is truncated
   *     or damaged, or comes from a later release
   */
  public static Model read(Path file) {
    try {
      return load(SavedModel.of(bytesOf(file)));
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read: " + AtomicFile.cause(e), e);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * The model that {@link Model#save()} gave: a {@link BoostedClassifier}, a {@link QuantileModel},
   * a {@link MeanModel}, an {@link SvddModel} or a {@link DensityRatioModel}. Later releases may
   * add kinds.
   *
   * @throws InvalidInputException if it is truncated or damaged, or comes from a later release
   */
  public static Model load(SavedModel saved) {
    return switch (new ModelReader(saved).kind()) {
      case BOOSTED_CLASSIFIER -> BoostedClassifier.load(saved);
      case QUANTILES -> QuantileModel.load(saved);
      case MEAN -> MeanModel.load(saved);
      case SVDD -> SvddModel.load(saved);
      case DENSITY_RATIO -> DensityRatioModel.load(saved);
    };
  }

  private static byte[] bytesOf(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InvalidInputException("this is not a regular file");
    }
    // One channel for size, header and body, in case the file is replaced meanwhile.
    try (FileChannel channel = FileChannel.open(file)) {
      InputStream in = Channels.newInputStream(channel);
      Envelope.checkHeader(in.readNBytes(Envelope.HEADER_BYTES), channel.size());
      channel.position(0);
      return in.readAllBytes();
    }
  }
}
