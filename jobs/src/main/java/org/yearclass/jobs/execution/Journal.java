package org.yearclass.jobs.execution;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.yearclass.jobs.folders.Disk;
import org.yearclass.jobs.folders.Identity;
import org.yearclass.jobs.folders.JobRecord;
import org.yearclass.jobs.folders.OutputFolder;
import org.yearclass.jobs.folders.PieceStore;
import org.yearclass.jobs.folders.PieceWriter;
import org.yearclass.jobs.folders.WorkFolders;
import org.yearclass.jobs.work.RunFailure;
import org.yearclass.jobs.work.Shard;
import org.yearclass.jobs.work.StopSignal;
import org.yearclass.jobs.work.Words;

/**
 * Saves the steps of a search whose every step follows from those before, so that the same search
 * can be continued: it replays the saved steps, and works only on the rest.
 */
public final class Journal implements AutoCloseable {
  private final Path folder;
  private final Path work;
  private final OutputFolder output;
  private final PieceStore store = new PieceStore();
  private final PieceWriter pieces;
  private final StopSignal signal = new StopSignal();
  private final long startedAt = System.nanoTime();
  private long step;
  private boolean published;

  private Journal(Path folder, Path work, OutputFolder output, byte[] digest) {
    this.folder = folder;
    this.work = work;
    this.output = output;
    pieces = new PieceWriter(work, digest, store);
  }

  /**
   * Takes a folder for a search, with any steps that it saved there before.
   *
   * @throws InputException if the folder holds anything else, and is not to be overwritten
   */
  public static Journal open(
      Path folder, Identity identity, Set<String> resultNames, boolean overwrite, PrintWriter err) {
    Path work = WorkFolders.pieces(folder, identity, Shard.WHOLE);
    byte[] digest = identity.digest(Shard.WHOLE);
    try {
      OutputFolder output = OutputFolder.claim(folder, identity, work, resultNames, overwrite);
      Journal journal = new Journal(folder, work, output, digest);
      try {
        new JobRecord(identity, Shard.WHOLE, 0, "", List.of()).establish(work);
        for (Map.Entry<Path, String> damaged : journal.store.load(work, digest).entrySet()) {
          err.println("warning: " + damaged.getValue() + "; its steps are made again");
          Files.delete(damaged.getKey());
        }
      } catch (IOException | RuntimeException e) {
        journal.close();
        throw e;
      }
      if (journal.store.count() > 0) {
        err.println("Continuing: " + Words.count(journal.store.count(), "step") + " already saved");
      }
      return journal;
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    }
  }

  /** The next step: as it was saved, or else worked out now. */
  public byte[] next(Supplier<byte[]> make) {
    try {
      long number = step++;
      if (store.has(number)) {
        return store.read(number);
      }
      byte[] bytes = make.get();
      pieces.append(number, bytes);
      pieces.sealIfDue((System.nanoTime() - startedAt) / 1e9);
      return bytes;
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    } catch (RunFailure e) {
      throw e.withAdvice("The finished steps are saved, and the same command continues from there");
    }
  }

  /** Puts the results in place of the saved steps. */
  public void publish(OutputFolder.Contents contents) {
    try {
      pieces.seal();
      store.close();
      output.publish(contents);
      published = true;
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    }
  }

  /**
   * Saves the last steps. With none saved, the folder need not stand in the way of a corrected
   * search.
   */
  @Override
  public void close() {
    // A file cannot be forced to disk by a thread that is marked as interrupted.
    boolean interrupted = Thread.interrupted();
    try (signal;
        output;
        store;
        pieces) {
      if (!published) {
        pieces.seal();
        if (store.count() == 0) {
          Disk.discard(work);
        }
      }
    } catch (IOException e) {
      throw RunFailure.in(folder, e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
