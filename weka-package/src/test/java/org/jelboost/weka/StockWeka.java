package org.jelboost.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jelboost.datasets.Datasets;

/** A Weka of its own, in other processes, that knows jelboost only through the installed zip. */
final class StockWeka {
  private static final Path ZIP = Path.of(System.getProperty("jelboost.zip"));
  private static final String WEKA_JAR = "weka-stable-";
  private static final List<String> XVFB =
      List.of("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1280x1024x24");

  private final Path javaHome;
  private final Path home;
  private final String classPath;

  private StockWeka(Path javaHome, Path wekaJar, Path home) throws IOException {
    this.javaHome = javaHome;
    this.home = home;
    this.classPath =
        Stream.concat(Stream.of(wekaJar), wekaLibraries().stream())
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
  }

  /** Installs the zip, offline, into the empty folder {@code home}. */
  static StockWeka withPackage(Path javaHome, Path wekaJar, Path home) throws Exception {
    StockWeka weka = new StockWeka(javaHome, wekaJar, home);
    String output =
        weka.java("weka.core.WekaPackageManager", "-offline", "-install-package", ZIP.toString());
    assertThat(home.resolve("packages/jelboost/jelboost.jar")).as(output).exists();
    return weka;
  }

  static StockWeka withoutPackage(Path home) throws Exception {
    return new StockWeka(thisJava(), Fixtures.wekaJar(), home);
  }

  static Path thisJava() {
    return Path.of(System.getProperty("java.home"));
  }

  static Path oldestWeka() {
    return Path.of(System.getProperty("jelboost.oldestWeka"));
  }

  static List<String> zipEntries() throws IOException {
    try (ZipFile zip = new ZipFile(ZIP.toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  /** Copies a bundled data set to a file, and returns its path. */
  String arff(String name) throws IOException {
    Path file = home.resolve(name + ".arff");
    try (InputStream in = Datasets.openArff(name)) {
      Files.write(file, in.readAllBytes());
    }
    return file.toString();
  }

  /** Whether {@link #runOnScreen} has a display, real or virtual. */
  static boolean hasScreen() {
    return !GraphicsEnvironment.isHeadless()
        || Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .anyMatch(folder -> new File(folder, XVFB.get(0)).canExecute());
  }

  /** Runs a class of the tests, which must need nothing but Weka and its own package. */
  String run(List<String> flags, Class<?> main, String... arguments) throws Exception {
    return run(List.of(), flags, main, arguments);
  }

  String runOnScreen(Class<?> main, String... arguments) throws Exception {
    return run(GraphicsEnvironment.isHeadless() ? XVFB : List.of(), List.of(), main, arguments);
  }

  private String run(List<String> launcher, List<String> flags, Class<?> main, String[] arguments)
      throws Exception {
    String file = main.getName().replace('.', '/') + ".class";
    Path compiled = Path.of(main.getClassLoader().getResource(file).toURI()).getParent();
    Path root = home.resolve("classes");
    Path copies = Files.createDirectories(root.resolve(file).getParent());
    try (Stream<Path> classes = Files.list(compiled)) {
      for (Path each : classes.filter(Files::isRegularFile).toList()) {
        Files.copy(each, copies.resolve(each.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    List<String> start = List.of("-cp", classPath + File.pathSeparator + root, main.getName());
    return java(
        launcher,
        Stream.of(flags, start, List.of(arguments)).flatMap(List::stream).toArray(String[]::new));
  }

  /** All that the JVM prints. Weka exits with 0 after most errors, so only this tells. */
  String java(String... arguments) throws Exception {
    return java(List.of(), arguments);
  }

  private String java(List<String> launcher, String[] arguments) throws Exception {
    List<String> command = new ArrayList<>(launcher);
    Collections.addAll(
        command,
        javaHome.resolve("bin/java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-Dweka.packageManager.offline=true",
        "-cp",
        classPath);
    Collections.addAll(command, arguments);
    Path output = Files.createTempFile(home, "output", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
    builder.environment().put("WEKA_HOME", home.toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("finished in time").isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new String(Files.readAllBytes(output), StandardCharsets.UTF_8);
  }

  /** The jars of this test run, less Weka itself, jelboost and what the zip must bring along. */
  private static List<Path> wekaLibraries() throws IOException {
    List<String> zipped = zipEntries();
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.endsWith(".jar"))
        .map(Path::of)
        .filter(jar -> !zipped.contains("lib/" + jar.getFileName()))
        .filter(
            jar ->
                Stream.of(WEKA_JAR, "jelboost", "commons-", "jspecify")
                    .noneMatch(jar.getFileName().toString()::startsWith))
        .toList();
  }
}
