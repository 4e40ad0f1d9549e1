package org.yearclass.jobs.work;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/**
 * An experiment as a numbered row of independent blocks of replicates. The division depends on the
 * experiment alone, and so do the bytes of each block, whoever simulates it.
 */
public interface Job {
  /** The number of blocks; they are numbered from 0. */
  long blockCount();

  /**
   * A rough, repeatable cost of a block in seconds on one core; 0 if it is to be skipped. A run
   * asks once for each block, in ascending order.
   */
  double cost(long block);

  /** Simulates a block whose cost is above 0. Any number of threads may call it at once. */
  byte[] simulate(long block);

  /**
   * Digests of all that decides the numbers, by a name that suits a message: the experiment, each
   * input table, each plug-in, the options.
   */
  Map<String, String> identity();

  /** All that is needed to rebuild this job with no other file but the plug-ins, as JSON. */
  String definition();

  /** The files that {@link #assemble} always writes, so that one in their way is found early. */
  default Set<String> resultNames() {
    return Set.of();
  }

  /** Writes the result tables, the manifest and the report into an existing folder. */
  void assemble(BlockSource blocks, Path folder) throws IOException;
}
