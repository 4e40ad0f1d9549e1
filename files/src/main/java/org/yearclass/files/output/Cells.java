package org.yearclass.files.output;

import java.io.Closeable;
import java.io.IOException;

/** The encoding of a table in one file format. Cells arrive row by row, left to right. */
interface Cells extends Closeable {
  void text(int column, String value);

  void integer(int column, int value);

  void number(int column, double value);

  void flag(int column, boolean value);

  void missing(int column);

  /** Ends a row, and writes out what has gathered if that is enough. */
  void endRow() throws IOException;
}
