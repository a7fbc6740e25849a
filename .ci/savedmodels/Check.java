package savedmodels;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * One run of a program over its models. With the arguments {@code save FOLDER} it makes and saves
 * each, beside the facts of the model as it was made. With {@code open FOLDER} it opens each and
 * compares the facts, and does so again after saving it anew.
 */
final class Check {
  private static final int MOST_LINES = 5;

  interface Describer<T> {
    void describe(T object, Facts facts) throws Exception;
  }

  private final boolean saving;
  private final Path folder;
  private int files;
  private int facts;
  private int failures;

  Check(String[] arguments) {
    if (arguments.length != 2 || !List.of("save", "open").contains(arguments[0])) {
      throw new IllegalArgumentException("the arguments must be save or open, and then a folder");
    }
    saving = arguments[0].equals("save");
    folder = Path.of(arguments[1]);
  }

  <T> void add(String name, Callable<T> maker, List<Format<T>> formats, Describer<T> describer)
      throws Exception {
    Path factsFile = folder.resolve(name + ".facts");
    if (saving) {
      Files.createDirectories(folder);
      T object = maker.call();
      for (Format<T> format : formats) {
        format.saver().save(object, folder.resolve(name + "." + format.extension()));
      }
      factsOf(object, describer).write(factsFile);
      return;
    }
    Facts expected = Facts.read(factsFile);
    for (Format<T> format : formats) {
      open(name + "." + format.extension(), format, expected, describer);
    }
  }

  private <T> void open(String file, Format<T> format, Facts expected, Describer<T> describer) {
    files++;
    facts += expected.count();
    try {
      T opened = format.opener().open(folder.resolve(file));
      Path copy = folder.resolve("again-" + file);
      format.saver().save(opened, copy);
      if (agree(file, expected, factsOf(opened, describer))) {
        agree(file + ", saved again", expected, factsOf(format.opener().open(copy), describer));
      }
    } catch (Exception | LinkageError e) {
      failures++;
      System.err.println(file + " cannot be used:");
      e.printStackTrace();
    }
  }

  private boolean agree(String subject, Facts expected, Facts actual) {
    List<String> lost = expected.lostIn(actual);
    if (!lost.isEmpty()) {
      failures++;
      System.err.printf("%s: %d of %d facts differ%n", subject, lost.size(), expected.count());
      lost.stream().limit(MOST_LINES).forEach(line -> System.err.println("  " + line));
    }
    return lost.isEmpty();
  }

  private static <T> Facts factsOf(T object, Describer<T> describer) throws Exception {
    Facts facts = new Facts();
    describer.describe(object, facts);
    return facts;
  }

  /** Ends the program, with the exit code 1 if a model did not open whole. */
  void exit(String host) {
    if (!saving) {
      System.out.printf(
          "%s: %d of %d files open whole (%d facts)%n", host, files - failures, files, facts);
    }
    System.exit(failures == 0 ? 0 : 1);
  }
}
