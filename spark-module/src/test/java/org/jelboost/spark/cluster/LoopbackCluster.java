package org.jelboost.spark.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.apache.spark.sql.SparkSession;

/** A standalone master, a worker and two executors, each a process that listens on 127.0.0.1. */
final class LoopbackCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  final SparkSession spark;

  private final Path home;
  private final List<Process> daemons = new CopyOnWriteArrayList<>();

  /** Logs and scratch files go into a new folder in {@code folder}. */
  LoopbackCluster(Path folder, int executorGigabytes) throws IOException, InterruptedException {
    home = Files.createTempDirectory(folder, "cluster-").toAbsolutePath();
    // A worker insists on the layout of a Spark release, but executors get our class path.
    Files.createDirectory(home.resolve("jars"));
    Runtime.getRuntime().addShutdownHook(new Thread(this::stopDaemons));
    String port = freePort();
    String master = "spark://" + HOST + ":" + port;
    start("master.Master", "--port", port);
    await("the master", () -> logged("master.Master", "state: ALIVE"));
    start("worker.Worker", "--cores", "2", "--memory", 2 * executorGigabytes + "g", master);
    spark =
        SparkSession.builder()
            .master(master)
            .appName("jelboost")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", HOST)
            .config("spark.driver.bindAddress", HOST)
            .config("spark.executor.cores", 1)
            .config("spark.executor.memory", executorGigabytes + "g")
            .config("spark.executor.extraClassPath", CLASS_PATH)
            .config("spark.executorEnv.SPARK_LOCAL_IP", HOST)
            .config("spark.plugins", Faults.class.getName())
            .getOrCreate();
    // The driver is listed too.
    await("two executors", () -> spark.sparkContext().getExecutorMemoryStatus().size() == 3);
    System.out.println("Master at " + master + " with two executors; logs in " + home);
  }

  private static String freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return Integer.toString(socket.getLocalPort());
    }
  }

  private void start(String daemon, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.port.maxRetries=0",
                "-Dlog.level=info",
                "-cp",
                CLASS_PATH,
                "org.apache.spark.deploy." + daemon,
                "--host",
                HOST,
                "--webui-port",
                "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log(daemon).toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST));
    daemons.add(builder.start());
  }

  private Path log(String daemon) {
    return home.resolve(daemon + ".log");
  }

  private boolean logged(String daemon, String text) {
    try {
      return Files.readString(log(daemon)).contains(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void await(String what, BooleanSupplier ready) throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!ready.getAsBoolean()) {
      if (Instant.now().isAfter(deadline) || !daemons.stream().allMatch(Process::isAlive)) {
        throw new IllegalStateException(what + " did not start; see the logs in " + home);
      }
      Thread.sleep(200);
    }
  }

  private void stopDaemons() {
    for (Process daemon : daemons) {
      List<ProcessHandle> executors = daemon.descendants().toList();
      daemon.destroy();
      executors.forEach(ProcessHandle::destroy);
    }
  }

  @Override
  public void close() {
    spark.stop();
    stopDaemons();
  }
}
