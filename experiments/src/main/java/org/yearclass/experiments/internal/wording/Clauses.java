package org.yearclass.experiments.internal.wording;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yearclass.conditioning.setup.SettingsInWords;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;

/**
 * Says what a key holds, and all the keys below it, in clauses such as "steepness is 0.6, in place
 * of 0.8".
 *
 * @param within the section that the reader is in; null for the whole experiment
 */
record Clauses(Namer namer, @Nullable Key within) {
  /** A section that would take more is only said to differ. */
  private static final int MOST = 6;

  /**
   * The clauses of a key.
   *
   * @param old what it held before; null if that is not known
   */
  List<String> of(Key key, @Nullable Key old) {
    if (key.node().isNull()) {
      return List.of(
          subject(key)
              + (key.value().isNumber()
                  ? " is " + value(key) + inPlaceOf(key, old)
                  : " is " + unset(key)));
    } else if (!hasKeys(key)) {
      return List.of(subject(key) + " is " + value(key) + inPlaceOf(key, old));
    }
    boolean isOtherType =
        !key.typeName().isEmpty() && (old == null || !old.typeName().equals(key.typeName()));
    Key before = isOtherType || old == null || !hasKeys(old) ? null : old;
    List<String> clauses = new ArrayList<>();
    Set<String> unsaid = new LinkedHashSet<>(key.node().keys());
    unsaid.addAll(before == null ? List.of() : before.node().keys());
    unsaid.removeIf(
        part ->
            before == null
                ? isUsual(key.child(part))
                : isSame(key.child(part), before.child(part)));
    if (isOtherType) {
      unsaid.remove("type");
      clauses.add(subject(key) + " is " + value(key) + inPlaceOf(key, old));
    }
    whole(key, unsaid).ifPresent(clauses::add);
    List<String> parts =
        unsaid.stream()
            .flatMap(
                part -> of(key.child(part), before == null ? null : before.child(part)).stream())
            .toList();
    if (parts.size() > MOST
        && key.is(Form.MAP)
        && ValueWords.leaves(key.node()).allMatch(Node::isNumber)) {
      clauses.add(subject(key) + " is " + value(key));
    } else if (parts.size() > MOST) {
      List<String> names =
          unsaid.stream().map(part -> namer.phrase(key.child(part), key)).distinct().toList();
      clauses.add(
          subject(key)
              + (before == null ? " has its own values for " : " differs in ")
              + Prose.listed(names));
    } else {
      clauses.addAll(parts);
    }
    return clauses.isEmpty()
        ? List.of(subject(key) + (before == null ? " has its usual settings" : " is unchanged"))
        : clauses;
  }

  private static String unset(Key key) {
    if (key.shape().equals("mixing.*.*")) {
      return key.name().equals(Objects.requireNonNull(key.parent()).name()) ? "the rest" : "0%";
    }
    return key.isSection() ? "left out" : "not stated";
  }

  private static boolean hasKeys(Key key) {
    Node node = key.node();
    if (ValueWords.isDistribution(node) || key.is(Form.FILE)) {
      return false;
    }
    return key.is(Form.LIST)
        ? !node.items().isEmpty() && key.child("0").isSection()
        : node.isMap()
            && (key.isSection()
                || (!node.entries().isEmpty()
                    && (key.is(Form.MAP)
                        || key.is(Form.RAW)
                        || key.is(Form.PLAIN)
                        || key.type() == null)));
  }

  /** Whether it holds nothing but defaults. */
  static boolean isUsual(Key key) {
    Node usual = key.usual();
    if (key.node().isNull()
        || NodePaths.spelledOut(key.node())
            .equals(usual == null ? null : NodePaths.spelledOut(usual))) {
      return true;
    }
    return usual != null
        && usual.isMap()
        && key.node().isMap()
        && key.typeName().equals(key.holding(usual).typeName())
        && key.node().keys().stream()
            .allMatch(part -> part.equals("type") || isUsual(key.child(part)));
  }

  /** Whether it holds more values of its own than would be said one by one. */
  static boolean isLong(Key key) {
    return values(key) > MOST;
  }

  private static int values(Key key) {
    return isUsual(key)
        ? 0
        : hasKeys(key)
            ? key.node().keys().stream().map(key::child).mapToInt(Clauses::values).sum()
            : 1;
  }

  private static boolean isSame(Key key, Key old) {
    return key.value().equals(old.value()) || (isUsual(key) && isUsual(old));
  }

  /**
   * One clause for a whole section, where the glossary has one and its values are plain numbers.
   * Takes the keys that it covers out of those that are still to be said.
   */
  Optional<String> whole(Key section, Set<String> unsaid) {
    if (section.node().isMap()
        && section.node().valueAt("phase").number() == 0
        && section.node().valueAt("value").isNumber()) {
      unsaid.removeAll(Set.of("value", "phase"));
      return Optional.of(subject(section) + " is fixed at " + value(section.child("value")));
    }
    String clause = Glossary.of(section.shape()).map(Glossary.Entry::clause).orElse("");
    Set<String> keys = SettingsInWords.keysOf(clause);
    Set<String> stated = new HashSet<>(keys);
    stated.removeIf(part -> isUsual(section.child(part)));
    // A multiplier of 1 is no change, and so has neither a year nor a duration.
    if (keys.stream().noneMatch(unsaid::contains)
        || section.node().valueAt("multiplier").number() == 1
        || !Stream.concat(
                stated.stream(), SettingsInWords.keysOf(clause.replaceAll("\\[.*]", "")).stream())
            .allMatch(part -> section.child(part).value().isNumber())) {
      return Optional.empty();
    }
    unsaid.removeAll(keys);
    String said =
        SettingsInWords.filled(
            clause,
            stated,
            (part, asPercentage) ->
                SettingsInWords.value(section.child(part).value(), asPercentage));
    return Optional.of(
        section
                .upwards()
                .filter(each -> each.isStock() && !each.name().matches("stock|\\*"))
                .map(stock -> "for " + stock.name() + ", ")
                .findFirst()
                .orElse("")
            + said);
  }

  String subject(Key key) {
    return within == null ? namer.of(key).words() : namer.phrase(key, within);
  }

  private String value(Key key) {
    return ValueWords.of(key, namer);
  }

  /** Only a short old value helps, and one that is normal is already implied. */
  private String inPlaceOf(Key key, @Nullable Key old) {
    if (old == null || old.value().isNull() || (hasKeys(old) && old.typeName().isEmpty())) {
      return "";
    }
    String was = value(old);
    String now = value(key);
    return was.equals(now)
            || was.matches("on|off|empty|given.*|100% of .*|0%.*|0 .*|0")
            || was.length() > 60
        ? ""
        : ", in place of " + Prose.withoutUnitOf(now, was);
  }
}
