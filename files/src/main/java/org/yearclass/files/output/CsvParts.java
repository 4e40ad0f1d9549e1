package org.yearclass.files.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * A large CSV file that is written in runs of rows. Printing numbers takes most of the time, so a
 * few runs are printed at once on other threads; they reach the file in the order given.
 */
public final class CsvParts implements AutoCloseable {
  private static final int MOST_THREADS = 4;

  private final List<Column> columns;
  private final OutputStream out;
  private final int headerBytes;
  private final int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  private final ExecutorService printers = Executors.newFixedThreadPool(threads);
  private final Deque<CompletableFuture<byte[]>> pending = new ArrayDeque<>();

  /** Creates or replaces a file. */
  public CsvParts(Path file, List<Column> columns) throws IOException {
    this.columns = columns;
    byte[] header = print(table -> {});
    headerBytes = header.length;
    out = Files.newOutputStream(file);
    out.write(header);
  }

  private byte[] print(Consumer<TableWriter> rows) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (TableWriter table = TableWriter.csv(text, columns)) {
      rows.accept(table);
    }
    return text.toByteArray();
  }

  /** Adds a run of rows, which another thread will write into the table that it is given. */
  public void add(Consumer<TableWriter> rows) throws IOException {
    pending.add(CompletableFuture.supplyAsync(() -> print(rows), printers));
    drainTo(threads);
  }

  private void drainTo(int left) throws IOException {
    while (pending.size() > left) {
      byte[] text = pending.remove().join();
      out.write(text, headerBytes, text.length - headerBytes);
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      drainTo(0);
    } finally {
      printers.shutdownNow();
    }
  }
}
