package org.yearclass.conditioning.internal.lowestoft;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.files.input.InputException;

/**
 * Finds the files of a Lowestoft set by the ends of their names, short ({@code cn.dat}) or classic
 * ({@code CANUM.TXT}), in any case and after any prefix that they share.
 */
final class LowestoftFolder {
  private static final List<String> EXTENSIONS = List.of(".dat", ".txt", "");

  /** What a file holds, and the names that it goes by. */
  enum Role {
    CATCH("catch in numbers", "cn", "canum"),
    CATCH_WEIGHT("weights in the catch", "cw", "weca"),
    STOCK_WEIGHT("weights in the stock", "sw", "west"),
    MATURITY("maturity", "mo", "matprop"),
    NATURAL_MORTALITY("natural mortality", "nm", "natmor"),
    FISHING_BEFORE_SPAWNING("the share of F before spawning", "pf", "fprop"),
    NATURAL_BEFORE_SPAWNING("the share of M before spawning", "pm", "mprop"),
    SURVEYS("the surveys", "survey", "fleet", "tun", "tuning"),
    LANDED_FRACTION("the landed fraction", "lf"),
    LANDED_WEIGHT("weights in the landings", "lw", "weland"),
    DISCARD_WEIGHT("weights in the discards", "dw", "wedis"),
    TOTAL_WEIGHT("the total weight caught", "ct", "la", "caton", "laton");

    private final String content;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> stems;

    Role(String content, String... stems) {
      this.content = content;
      this.stems = List.of(stems);
    }

    String content() {
      return content;
    }
  }

  private final Path folder;
  private final String prefix;
  private final List<Path> all;
  private final List<Path> configurations;
  private final Map<Role, Path> files = new EnumMap<>(Role.class);

  LowestoftFolder(Path folder) {
    this.folder = folder;
    all = list(folder);
    configurations =
        all.stream().filter(file -> name(file).matches("(?i)(model|conf)\\.cfg")).toList();
    List<Path> catches =
        all.stream().filter(file -> prefixOf(file, Role.CATCH).isPresent()).toList();
    if (catches.size() != 1) {
      throw new InputException(
          folder
              + ": expected one Lowestoft file of catch in numbers, named like cn.dat or PREFIX_cn.dat, found "
              + (catches.isEmpty()
                  ? "none; for an assessment file or an ASAP3 file, give the file itself"
                  : names(catches)));
    }
    prefix = prefixOf(catches.get(0), Role.CATCH).orElseThrow();
    for (Role role : Role.values()) {
      List<Path> found =
          all.stream()
              .filter(file -> prefixOf(file, role).filter(prefix::equalsIgnoreCase).isPresent())
              .toList();
      if (found.size() > 1) {
        throw new InputException(
            folder + ": expected one file of " + role.content + ", found " + names(found));
      }
      found.forEach(file -> files.put(role, file));
    }
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      // Copies from a Mac carry a hidden "._" twin of every file.
      return entries
          .filter(file -> Files.isRegularFile(file) && !name(file).startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(folder + ": the folder cannot be read: " + e.getMessage());
    }
  }

  private static Optional<String> prefixOf(Path file, Role role) {
    String name = name(file);
    for (String stem : role.stems) {
      for (String extension : EXTENSIONS) {
        String ending = stem + extension;
        int start = name.length() - ending.length();
        if (name.regionMatches(true, start, ending, 0, ending.length())) {
          return Optional.of(name.substring(0, start));
        }
      }
    }
    return Optional.empty();
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String names(List<Path> files) {
    return files.stream().map(LowestoftFolder::name).collect(Collectors.joining(", "));
  }

  /** The stock's name: the prefix of its files, or else the folder's name. */
  String stockName() {
    String stem = prefix.replaceAll("[-_. ]+$", "");
    return stem.isEmpty() ? name(folder.toAbsolutePath().normalize()) : stem;
  }

  /** The configuration of SAM, if the folder has one. */
  Optional<Path> configuration() {
    return configurations.stream().findFirst();
  }

  /** The same where it is to be followed, so that there must be no doubt. */
  Optional<Path> onlyConfiguration() {
    if (configurations.size() > 1) {
      throw new InputException(
          folder + ": expected one configuration, found " + names(configurations));
    }
    return configuration();
  }

  /** The names of the files that look like data or a configuration, and have no known part. */
  List<String> passedOver() {
    return all.stream()
        .filter(file -> !files.containsValue(file) && !configurations.contains(file))
        .map(LowestoftFolder::name)
        .filter(name -> name.matches("(?i).*\\.(dat|txt|cfg)|[^.]+"))
        .toList();
  }

  Optional<Path> find(Role role) {
    return Optional.ofNullable(files.get(role));
  }

  Path require(Role role) {
    return find(role)
        .orElseThrow(
            () ->
                new InputException(
                    folder
                        + ": expected a file of "
                        + role.content
                        + ", named "
                        + prefix
                        + role.stems.get(0)
                        + ".dat, found none"));
  }
}
