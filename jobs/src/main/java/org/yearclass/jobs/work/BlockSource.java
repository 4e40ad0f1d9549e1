package org.yearclass.jobs.work;

import java.io.IOException;

/**
 * Finished blocks. They are read mostly in ascending order, and some more than once, by any number
 * of threads at once.
 */
public interface BlockSource {
  /** The bytes that {@link Job#simulate} gave for a block. */
  byte[] read(long block) throws IOException;

  /** Whether a block was saved; one with nothing to do is not. */
  boolean has(long block);
}
