package org.yearclass.jobs.execution;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.yearclass.jobs.work.Words;

/** How far a run is: one bar that redraws itself on a terminal, plain lines in a log. */
final class Progress {
  private static final int BAR_WIDTH = 30;
  private static final double REDRAW_SECONDS = 0.2;
  private static final double SHORTEST_LOG_GAP = 5;
  private static final double LONGEST_LOG_GAP = 600;

  private final PrintWriter err;
  private final boolean terminal;
  private final double totalCost;
  private final double costAtStart;
  private double costLeft;
  private double shownAt;
  private int drawnWidth;

  Progress(PrintWriter err, boolean terminal, double totalCost, double costLeft) {
    this.err = err;
    this.terminal = terminal;
    this.totalCost = totalCost;
    this.costAtStart = costLeft;
    this.costLeft = costLeft;
  }

  /** Java can only say whether input and output are a terminal; Linux can say it of the errors. */
  static boolean standardErrorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | InvalidPathException | UnsupportedOperationException e) {
      return hasConsole();
    }
  }

  @SuppressWarnings("SystemConsoleNull") // The method that replaces this test needs Java 22.
  private static boolean hasConsole() {
    return System.console() != null;
  }

  void advance(double cost) {
    costLeft = Math.max(0, costLeft - cost);
  }

  /** Shows the state if it is time to. The lines of a log thin out as the run grows long. */
  void show(double seconds) {
    double gap =
        terminal
            ? REDRAW_SECONDS
            : Math.min(LONGEST_LOG_GAP, Math.max(SHORTEST_LOG_GAP, shownAt / 4));
    if (seconds - shownAt < gap) {
      return;
    }
    shownAt = seconds;
    double share = Math.max(0, 1 - costLeft / totalCost);
    String text = (int) (100 * share) + "% done in " + Words.duration(seconds);
    if (costLeft < costAtStart) {
      text += ", about " + Words.duration(seconds * costLeft / (costAtStart - costLeft)) + " left";
    }
    if (terminal) {
      int filled = (int) (BAR_WIDTH * share);
      draw("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + text);
    } else {
      err.println(text);
    }
    err.flush();
  }

  /** Leaves the terminal's line empty for the next message. */
  void clear() {
    if (drawnWidth > 0) {
      draw("");
      err.print('\r');
      err.flush();
    }
  }

  private void draw(String line) {
    err.print("\r" + line + " ".repeat(Math.max(0, drawnWidth - line.length())));
    drawnWidth = line.length();
  }
}
