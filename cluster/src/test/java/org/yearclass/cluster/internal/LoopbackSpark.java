package org.yearclass.cluster.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.yearclass.cli.testing.GatedExperiment;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;
import org.yearclass.core.testing.Processes.Running;

/** A standalone Spark master and two workers of one core each, all on loopback. */
final class LoopbackSpark implements AutoCloseable {
  static final Path JAR = Prerequisites.root().resolve("cluster/target/yearclass-spark.jar");
  static final Path JARS = Path.of(System.getProperty("spark.home"), "jars");

  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Processes processes;
  private final String master;

  LoopbackSpark(Path folder) throws IOException {
    processes = new Processes(folder);
    master = "spark://127.0.0.1:" + Processes.freePorts(1)[0];
    Map<String, String> environment = processes.environment();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("SPARK_HOME", System.getProperty("spark.home"));
    environment.put("SPARK_SCALA_VERSION", System.getProperty("spark.scala"));
    environment.put("SPARK_LOCAL_IP", "127.0.0.1");
    environment.put("SPARK_LOCAL_DIRS", folder.toString());
    environment.put("SPARK_WORKER_DIR", folder.resolve("work").toString());
    environment.put("SPARK_DAEMON_JAVA_OPTS", QUICK_START + " -Dspark.master.rest.enabled=false");
  }

  void start() throws Exception {
    String port = master.substring(master.lastIndexOf(':') + 1);
    Running leader =
        launch(
            "org.apache.spark.deploy.master.Master",
            "--host",
            "127.0.0.1",
            "--port",
            port,
            "--webui-port",
            0);
    leader.await("the master", () -> leader.log().contains("ALIVE"));
    // Two names of one address, because Spark copies a slow task only to another host.
    List<Running> workers = new ArrayList<>();
    for (String host : List.of("127.0.0.1", "localhost")) {
      workers.add(
          launch(
              "org.apache.spark.deploy.worker.Worker",
              "--host",
              host,
              "--webui-port",
              0,
              "--cores",
              1,
              "--memory",
              "512m",
              master));
    }
    for (Running worker : workers) {
      worker.await("a worker", () -> worker.log().contains("Successfully registered"));
    }
  }

  /** Submits the jar, with the experiment's gate in reach of the executors. */
  Running submit(GatedExperiment experiment, Path results, String... settings) throws Exception {
    List<String> options = new ArrayList<>();
    Stream.concat(
            Stream.of(
                "spark.master=" + master,
                "spark.ui.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.driver.bindAddress=127.0.0.1",
                "spark.driver.memory=512m",
                "spark.driver.extraJavaOptions=" + QUICK_START,
                "spark.executor.memory=512m",
                "spark.executor.extraJavaOptions=" + QUICK_START,
                "spark.executorEnv." + GatedExperiment.GATE + "=" + experiment.gate()),
            Stream.of(settings))
        .forEach(setting -> options.addAll(List.of("--conf", setting)));
    return launch(
        "org.apache.spark.deploy.SparkSubmit", options, JAR, experiment.command("-o", results));
  }

  /** Does what Spark's scripts do: asks its launcher for the command, and runs that. */
  private Running launch(Object... arguments) throws Exception {
    List<Object> command =
        new ArrayList<>(
            List.of(Processes.java(), "-cp", JARS + "/*", "org.apache.spark.launcher.Main"));
    command.addAll(List.of(arguments));
    String printed = processes.start(command.toArray()).expect(0);
    // A line that holds only a NUL comes first, and a NUL ends each word.
    return processes.start(List.of(printed.substring(printed.indexOf("\0\n") + 2).split("\0")));
  }

  @Override
  public void close() {
    processes.close();
  }
}
