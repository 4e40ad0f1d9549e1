package org.yearclass.files.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/**
 * A large CSV file that is written in runs of rows. Printing numbers takes most of the time, so
 * every core prints runs; they reach the file in the order given.
 */
public final class CsvParts implements AutoCloseable {
  private final List<Column> columns;
  private final OutputStream out;
  private final int headerBytes;
  private final int threads = WorkAhead.threads();
  private final ExecutorService printers = Executors.newFixedThreadPool(threads);
  private final BackgroundWriter lane = new BackgroundWriter(threads + 1);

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
  public void add(Consumer<TableWriter> rows) {
    CompletableFuture<byte[]> text = CompletableFuture.supplyAsync(() -> print(rows), printers);
    lane.add(() -> append(text.join()));
  }

  private void append(byte[] text) {
    try {
      out.write(text, headerBytes, text.length - headerBytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    try (out) {
      lane.close();
    } finally {
      printers.shutdownNow();
    }
  }
}
