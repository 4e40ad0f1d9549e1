package org.yearclass.jobs.folders;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.yearclass.jobs.work.Shard;

/**
 * The {@code job.json} beside saved work: what the work is part of, and how much there is of it.
 *
 * @param blocks the number of blocks in the shard, without those that are skipped
 * @param definition see {@link Job#definition}
 * @param inputs the files that the job was made from, which its merge must leave alone too
 */
public record JobRecord(
    Identity identity, Shard shard, long blocks, String definition, List<Path> inputs) {
  private static final String FILE = "job.json";

  /** Reads the record in a folder of saved work. */
  public static JobRecord read(Path work) throws IOException {
    JsonNode node = StoredJson.read(work.resolve(FILE));
    return new JobRecord(
        new Identity(StoredJson.entries(node, "identity")),
        new Shard(node.path("shard").asInt(), node.path("shards").asInt()),
        node.path("blocks").asLong(),
        node.path("definition").asText(),
        node.path("inputs").valueStream().map(input -> Path.of(input.asText())).toList());
  }

  /** The record in a folder of saved work, unless there is none or it is damaged. */
  public static Optional<JobRecord> find(Path work) throws IOException {
    try {
      return Optional.of(read(work));
    } catch (DamagedFileException e) {
      return Optional.empty();
    }
  }

  /** Makes a folder for saved work, which never exists without its record, or mends the record. */
  public void establish(Path work) throws IOException {
    ObjectNode node = StoredJson.object();
    StoredJson.put(node, "identity", identity.parts());
    node.put("shard", shard.index()).put("shards", shard.count()).put("blocks", blocks);
    node.put("definition", definition);
    inputs.stream().map(Path::toString).forEach(node.putArray("inputs")::add);
    if (Files.isDirectory(work)) {
      Disk.discardTemporaries(work);
      StoredJson.write(work.resolve(FILE), node);
      return;
    }
    Path temporary = Files.createDirectory(Disk.temporaryIn(work.resolveSibling("")));
    try {
      StoredJson.write(temporary.resolve(FILE), node);
      Disk.rename(temporary, work);
    } finally {
      Disk.delete(temporary);
    }
  }
}
