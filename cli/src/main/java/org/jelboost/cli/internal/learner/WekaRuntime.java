package org.jelboost.cli.internal.learner;

import java.io.File;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jelboost.InvalidInputException;
import org.jelboost.internal.AtomicFile;

/** Sets Weka up to be quiet, to stay offline and to leave the user's files alone. */
final class WekaRuntime {
  private static boolean prepared;

  private WekaRuntime() {}

  /** Must run before any class of Weka is initialised. */
  static synchronized void prepare() {
    if (prepared) {
      return;
    }
    prepared = true;
    System.setProperty("WEKA_HOME", temporaryHome().toString());
    System.setProperty("weka.packageManager.offline", "true");
    System.setProperty("weka.packageManager.loadPackages", "false");
    for (String library : List.of("BLAS", "LAPACK", "ARPACK")) {
      System.setProperty(
          "com.github.fommil.netlib." + library, "com.github.fommil.netlib.F2j" + library);
    }
    if (ObjectInputFilter.Config.getSerialFilter() == null) {
      ObjectInputFilter.Config.setSerialFilter(WekaRuntime::onlyCopies);
    }
  }

  /** Weka copies objects by serializing them. Some classifiers would also deserialize a file. */
  private static ObjectInputFilter.Status onlyCopies(ObjectInputFilter.FilterInfo read) {
    boolean allowed =
        read.depth() > 1
            || StackWalker.getInstance()
                .walk(
                    frames ->
                        frames.anyMatch(
                            frame -> frame.getClassName().equals("weka.core.SerializedObject")));
    if (!allowed) {
      throw new InvalidInputException("jelboost does not load Java-serialized files");
    }
    return ObjectInputFilter.Status.ALLOWED;
  }

  private static Path temporaryHome() {
    try {
      Path home = Files.createTempDirectory("jelboost-weka");
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(home.toFile())));
      return home;
    } catch (IOException e) {
      throw new InvalidInputException(
          "Weka needs a temporary directory, but " + AtomicFile.cause(e), e);
    }
  }

  private static void delete(File file) {
    Arrays.stream(Objects.requireNonNullElse(file.listFiles(), new File[0]))
        .forEach(WekaRuntime::delete);
    file.delete();
  }
}
