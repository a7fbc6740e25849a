package savedmodels;

import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** One way to save an object and to open it again. */
record Format<T>(String extension, Saver<T> saver, Opener<T> opener) {
  interface Saver<T> {
    void save(T object, Path file) throws Exception;
  }

  interface Opener<T> {
    T open(Path file) throws Exception;
  }

  static <T> Format<T> javaSerialization(Class<T> type) {
    return new Format<>(
        "ser",
        (object, file) -> {
          try (var out = new ObjectOutputStream(Files.newOutputStream(file))) {
            out.writeObject(object);
          }
        },
        file -> {
          try (var in = new ObjectInputStream(Files.newInputStream(file))) {
            return type.cast(in.readObject());
          }
        });
  }
}
