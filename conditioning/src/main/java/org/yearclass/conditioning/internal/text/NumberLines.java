package org.yearclass.conditioning.internal.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/**
 * The lines of a text that hold data. Each is split only when it is reached, so that a header is
 * checked before a huge file fills the memory.
 */
public final class NumberLines {
  private final String file;
  private final Iterator<String> unread;
  private final List<NumberLine> read = new ArrayList<>();
  private int number;

  public NumberLines(String file, String text) {
    this.file = file;
    unread = text.lines().iterator();
  }

  /** Whether there is such a line, counted from 0. */
  public boolean has(int position) {
    boolean afterComment = false;
    while (read.size() <= position && unread.hasNext()) {
      String raw = unread.next();
      NumberLine line = NumberLine.of(file, ++number, raw, afterComment);
      afterComment = line.text().isEmpty() && (afterComment || raw.contains("#"));
      if (!line.text().isEmpty()) {
        read.add(line);
      }
    }
    return position < read.size();
  }

  public NumberLine get(int position) {
    return find(position).orElseThrow();
  }

  public Optional<NumberLine> find(int position) {
    return has(position) ? Optional.of(read.get(position)) : Optional.empty();
  }

  /** The place in the file of the last line that was reached, or 1. */
  public int lastNumber() {
    return read.isEmpty() ? 1 : read.get(read.size() - 1).number();
  }
}
