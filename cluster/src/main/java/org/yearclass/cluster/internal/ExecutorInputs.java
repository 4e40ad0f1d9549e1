package org.yearclass.cluster.internal;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;
import org.yearclass.experiments.job.ExperimentJob;
import org.yearclass.experiments.plugins.Plugins;
import org.yearclass.jobs.work.Job;
import org.yearclass.jobs.work.RunFailure;

/**
 * All that an executor needs: the job's definition, which holds its input tables, and the bytes of
 * the plug-in jars. It is broadcast once, so the executors need no file system in common.
 */
final class ExecutorInputs implements Serializable {
  private static final long serialVersionUID = 1;

  private final String definition;
  private final String[] jarNames;
  private final byte[][] jars;
  private transient @Nullable Job job;

  ExecutorInputs(Job job, List<Path> plugins) {
    definition = job.definition();
    jarNames =
        plugins.stream().map(jar -> String.valueOf(jar.getFileName())).toArray(String[]::new);
    jars = new byte[plugins.size()][];
    for (int i = 0; i < jars.length; i++) {
      try {
        jars[i] = Files.readAllBytes(plugins.get(i));
      } catch (IOException e) {
        throw RunFailure.in(plugins.get(i), e);
      }
    }
  }

  /**
   * The job, rebuilt on an executor's first call. Spark removes the jars when the executor ends.
   */
  synchronized Job unpack() throws IOException {
    if (job == null) {
      List<Path> plugins = new ArrayList<>();
      for (int i = 0; i < jars.length; i++) {
        Path home = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "plugin");
        plugins.add(Files.write(home.resolve(jarNames[i]), jars[i]));
      }
      job = ExperimentJob.fromDefinition(definition, Plugins.load(plugins).classLoader());
    }
    return job;
  }
}
