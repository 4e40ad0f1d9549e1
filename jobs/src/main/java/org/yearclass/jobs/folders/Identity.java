package org.yearclass.jobs.folders;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.yearclass.files.input.InputException;
import org.yearclass.files.input.Sha256;
import org.yearclass.files.output.Version;
import org.yearclass.jobs.work.Job;
import org.yearclass.jobs.work.Shard;

/** All that decides a job's numbers, the program included. Work is shared only between equals. */
public record Identity(Map<String, String> parts) {
  /** That of results which are never continued, such as an assessment's. */
  static final Identity NONE = new Identity(Map.of());

  private static final String VERSION = "program version";

  public Identity {
    parts = Collections.unmodifiableMap(new TreeMap<>(parts));
  }

  /** The identity of a job that this program runs. */
  public static Identity of(Job job) {
    return of(job.identity());
  }

  /** The same from the digests that a job would give. */
  public static Identity of(Map<String, String> parts) {
    return new Identity(parts).withThisProgram();
  }

  private Identity withThisProgram() {
    Map<String, String> all = new TreeMap<>(parts);
    all.put(VERSION, Version.current());
    return new Identity(all);
  }

  /** Refuses work that another version of the program began in a folder. */
  public void requireThisProgram(Path folder) {
    if (!equals(withThisProgram())) {
      throw new InputException(
          folder + ": " + differenceFrom(withThisProgram()) + "; use the version that began it");
    }
  }

  /** How this stored identity differs from the wanted one. */
  String differenceFrom(Identity wanted) {
    Set<String> names = new TreeSet<>(parts.keySet());
    names.addAll(wanted.parts.keySet());
    List<String> differences = new ArrayList<>();
    for (String name : names) {
      String there = parts.get(name);
      String here = wanted.parts.get(name);
      if (there == null || here == null) {
        differences.add(name + (there == null ? " was not used there" : " was used only there"));
      } else if (!there.equals(here)) {
        differences.add(
            name.equals(VERSION)
                ? "the program version is " + there + " there and " + here + " here"
                : "there is a difference in " + name);
      }
    }
    return String.join("; ", differences);
  }

  /** A SHA-256 digest of this identity and a shard of it. */
  public byte[] digest(Shard shard) {
    StringBuilder text = new StringBuilder(shard.toString());
    parts.forEach((name, value) -> text.append('\0').append(name).append('\0').append(value));
    return Sha256.of(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
