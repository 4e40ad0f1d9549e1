package org.yearclass.jobs.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.yearclass.jobs.work.Shard;
import org.yearclass.jobs.work.Words;

/** The shards that some folders hold, and what keeps them from being one whole job. */
public final class ShardSet {
  /** One way to divide one job. */
  public record Division(Identity identity, int count) {}

  /** A shard, by its output folder and the work folder in that. */
  public record Member(Path folder, Path work, Division division, int index) {
    public String name() {
      return "shard " + new Shard(index, division.count()) + " in " + folder;
    }
  }

  private final List<Member> found = new ArrayList<>();
  private final Map<Division, Integer> votes = new LinkedHashMap<>();
  private final List<String> unusable = new ArrayList<>();

  /** Looks in shards' folders, and in folders of Slurm arrays. */
  public ShardSet(List<Path> folders) throws IOException {
    for (Path folder : folders) {
      if (!Files.isDirectory(folder)) {
        unusable.add(folder + ": no such folder");
      } else if (WorkFolders.isWork(folder)) {
        add(folder.resolveSibling(""), folder);
      } else if (!addAllIn(folder)) {
        boolean finished = FolderContents.of(folder).results().whole();
        unusable.add(
            folder + ": holds " + (finished ? "finished results, not a shard" : "no shard"));
      }
    }
  }

  private boolean addAllIn(Path folder) throws IOException {
    List<Path> works = FolderContents.of(folder).work();
    for (Path work : works) {
      add(folder, work);
    }
    return !works.isEmpty();
  }

  private void add(Path folder, Path work) throws IOException {
    JobRecord record;
    try {
      record = JobRecord.read(work);
    } catch (DamagedFileException e) {
      unusable.add(e.getMessage() + "; give the command that made it again");
      return;
    }
    Division division = new Division(record.identity(), record.shard().count());
    votes.merge(division, 1, Integer::sum);
    if (WorkFolders.isSlurm(work)) {
      for (int index = 1; index <= division.count(); index++) {
        addAllIn(WorkFolders.shardOf(work, index));
      }
    } else {
      found.add(new Member(folder, work, division, record.shard().index()));
    }
  }

  /** What most of the shards belong to; on a tie, what the first does. */
  public Optional<Division> division() {
    return votes.entrySet().stream()
        .reduce((best, next) -> next.getValue() > best.getValue() ? next : best)
        .map(Map.Entry::getKey);
  }

  /** The shards of that division in order, each once. */
  public List<Member> members() {
    Optional<Division> division = division();
    Map<Integer, Member> members = new TreeMap<>();
    found.stream()
        .filter(member -> division.orElseThrow().equals(member.division()))
        .forEach(member -> members.putIfAbsent(member.index(), member));
    return List.copyOf(members.values());
  }

  /** The folders that are unusable, and the shards that are foreign, doubled or missing. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>(unusable);
    division().ifPresent(division -> addProblems(division, problems));
    return problems;
  }

  private void addProblems(Division division, List<String> problems) {
    Map<Integer, Member> seen = new HashMap<>();
    for (Member member : found) {
      Identity identity = member.division().identity();
      if (!identity.equals(division.identity())) {
        problems.add(
            member.name()
                + " is foreign: compared with the other shards, "
                + identity.differenceFrom(division.identity()));
      } else if (member.division().count() != division.count()) {
        problems.add(member.name() + " is foreign: the others are shards of " + division.count());
      } else {
        Member first = seen.putIfAbsent(member.index(), member);
        if (first != null) {
          problems.add(first.name() + " is doubled: it is also in " + member.folder());
        }
      }
    }
    List<Integer> missing =
        IntStream.rangeClosed(1, division.count())
            .filter(i -> !seen.containsKey(i))
            .boxed()
            .toList();
    if (missing.size() == 1) {
      problems.add("shard " + new Shard(missing.get(0), division.count()) + " is missing");
    } else if (!missing.isEmpty()) {
      problems.add("shards " + Words.ranges(missing) + " of " + division.count() + " are missing");
    }
  }
}
