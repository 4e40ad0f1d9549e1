package org.yearclass.jobs.execution;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.yearclass.jobs.folders.OutputFolder;
import org.yearclass.jobs.work.BlockSource;
import org.yearclass.jobs.work.Job;

/** A job whose blocks are seeded noise, and whose one result is all of them in order. */
public final class FakeJob implements Job {
  final AtomicLong simulated = new AtomicLong();
  final Map<String, String> identity =
      new TreeMap<>(Map.of("the experiment", "a", "weights.csv", "b"));
  LongToDoubleFunction costs = block -> block % 7 == 3 ? 0 : 1 + block % 5;
  LongConsumer beforeBlock = block -> {};
  OutputFolder.Contents beforeAssembly = folder -> {};
  int leastBytes = 10;
  private final long blocks;

  FakeJob(long blocks) {
    this.blocks = blocks;
  }

  @Override
  public long blockCount() {
    return blocks;
  }

  @Override
  public double cost(long block) {
    return costs.applyAsDouble(block);
  }

  @Override
  public byte[] simulate(long block) {
    beforeBlock.accept(block);
    simulated.incrementAndGet();
    return bytes(block);
  }

  private byte[] bytes(long block) {
    byte[] bytes = new byte[leastBytes + (int) (block % 50)];
    new SplittableRandom(block).nextBytes(bytes);
    return bytes;
  }

  @Override
  public Map<String, String> identity() {
    return identity;
  }

  @Override
  public String definition() {
    return Long.toString(blocks);
  }

  @Override
  public void assemble(BlockSource source, Path folder) throws IOException {
    try (OutputStream out =
        new java.io.BufferedOutputStream(Files.newOutputStream(folder.resolve("all.bin")))) {
      beforeAssembly.writeInto(folder);
      for (long block : wanted()) {
        out.write(source.read(block));
      }
    }
  }

  long[] wanted() {
    return LongStream.range(0, blocks).filter(block -> cost(block) > 0).toArray();
  }

  /** What all.bin must hold, worked out without the code under test. */
  byte[] expected() {
    java.io.ByteArrayOutputStream all = new java.io.ByteArrayOutputStream();
    LongStream.of(wanted()).forEach(block -> all.writeBytes(bytes(block)));
    return all.toByteArray();
  }

  /** Makes one block throw. */
  FakeJob failingAt(long failing, RuntimeException failure) {
    beforeBlock =
        block -> {
          if (block == failing) {
            throw failure;
          }
        };
    return this;
  }

  /** Runs with the given command-line options, and gives the messages. */
  String run(Path folder, String... options) {
    List<String> arguments = new ArrayList<>(List.of("-o", folder.toString()));
    arguments.addAll(List.of(options));
    StringWriter err = new StringWriter();
    ExecutionOptions parsed =
        picocli.CommandLine.populateCommand(
            new ExecutionOptions(), arguments.toArray(String[]::new));
    Execution.run(this, parsed.folder(), parsed, new PrintWriter(err));
    return err.toString();
  }

  public static String status(Path... folders) {
    StringWriter out = new StringWriter();
    Status.print(List.of(folders), new PrintWriter(out));
    return out.toString();
  }
}
