package org.yearclass.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Starts programs for a test, and ends those that are left when it closes. */
public final class Processes implements AutoCloseable {
  /** Only a guard against hanging: no test depends on being quick. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  /** A started program, whose output and errors go to one log. */
  public record Running(Process process, Path logFile) {
    public String log() throws IOException {
      return new String(Files.readAllBytes(logFile), StandardCharsets.UTF_8);
    }

    /** Waits for the end, and gives the exit status. */
    public int status() throws Exception {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
          .as("ended: %s", log())
          .isTrue();
      return process.exitValue();
    }

    /** Waits for the given exit status, and gives the log. */
    public String expect(int status) throws Exception {
      int actual = status();
      assertThat(actual).as("the exit status after: %s", log()).isEqualTo(status);
      return log();
    }

    /** Waits for something that must happen while the program runs. */
    public void await(String what, Callable<Boolean> condition) throws Exception {
      Processes.await(what, () -> condition.call() || !process.isAlive());
      assertThat(condition.call()).as("%s, before the end of: %s", what, log()).isTrue();
    }
  }

  private final Path folder;
  private final Map<String, String> environment = new HashMap<>();
  private final List<Process> started = new ArrayList<>();

  /** Programs run in the given folder, and keep their logs there. */
  public Processes(Path folder) {
    this.folder = folder;
  }

  /** What is added to the environment of the programs started from now on. */
  public Map<String, String> environment() {
    return environment;
  }

  /** Starts a program with the text of each argument; a list stands for its items. */
  public Running start(Object... command) throws IOException {
    List<String> words =
        Stream.of(command)
            .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toList();
    Path log = Files.createTempFile(folder, "process", ".log");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    // The tests may themselves run inside somebody's job.
    builder.environment().keySet().removeIf(name -> name.matches("(SLURM|SBATCH|SPARK)_.*"));
    // The launcher keeps its archive there, and tests must leave the user's own cache alone.
    builder.environment().put("XDG_CACHE_HOME", Prerequisites.root() + "/target/cache");
    builder.environment().putAll(environment);
    Process process = builder.start();
    process.getOutputStream().close();
    started.add(process);
    return new Running(process, log);
  }

  /** The Java that runs the tests. */
  public static Path java() {
    return Path.of(System.getProperty("java.home"), "bin", "java");
  }

  /** Writes a launcher for the classes under test. Unlike a clone's, it never starts a build. */
  public Path launcher() throws IOException {
    Prerequisites.require(File.separatorChar == '/', "a POSIX system");
    environment.put("TESTED_JAVA", java().toString());
    environment.put("TESTED_CLASSES", System.getProperty("java.class.path"));
    Path launcher = folder.resolve("the launcher");
    Files.writeString(
        launcher,
        """
        #!/bin/sh
        exec "$TESTED_JAVA" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData \\
          ${YEARCLASS_JAVA_OPTIONS:-} -Dyearclass.launcher="$0" -cp "$TESTED_CLASSES" \\
          org.yearclass.cli.Main "$@"
        """);
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    return launcher;
  }

  /** Different ports that are free on loopback. */
  public static int[] freePorts(int count) throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    try {
      while (sockets.size() < count) {
        sockets.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
      }
      return sockets.stream().mapToInt(ServerSocket::getLocalPort).toArray();
    } finally {
      for (ServerSocket socket : sockets) {
        socket.close();
      }
    }
  }

  /** Waits until something is true. */
  public static void await(String what, Callable<Boolean> condition) throws Exception {
    Instant start = Instant.now();
    while (!condition.call()) {
      Duration waited = Duration.between(start, Instant.now());
      assertThat(waited).as("the wait for %s", what).isLessThan(PATIENCE);
      Thread.sleep(Math.min(200, 5 + waited.toMillis() / 200));
    }
  }

  @Override
  public void close() {
    for (Process process : started) {
      if (process.isAlive()) {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        descendants.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
