package org.yearclass.jobs.work;

import java.io.IOException;

/** Finished blocks. They are read mostly in ascending order, and some more than once. */
@FunctionalInterface
public interface BlockSource {
  /** The bytes that {@link Job#simulate} gave for a block. */
  byte[] read(long block) throws IOException;
}
