package org.yearclass.experiments.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.yearclass.conditioning.setup.SettingsInWords;
import org.yearclass.core.keys.InWords;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.files.documents.Node;

/** Goes over every key that a scenario can set. */
class EveryKeyTest {
  private static final Namer NAMER = new Namer(new UnitNames("kg", "kg", "mm", "fish"));
  private static final List<Key> KEYS = new ArrayList<>();

  static {
    Key top = Key.top(Node.NULL);
    Set<String> visited = new HashSet<>();
    top.declared()
        .map(RecordType.Key::name)
        .filter(
            name ->
                !name.matches(
                    "format|name|sweep|sample|scenarios|reference_set|objectives|tune|stocks"))
        .forEach(name -> visit(top.child(name), visited));
  }

  /** A rule within a rule, and any other nesting of a kind in itself, is followed one step. */
  private static void visit(Key key, Set<String> visited) {
    if (!key.shape().equals("procedures")) {
      KEYS.add(key);
    }
    ValueType type = key.type();
    if (type == null
        || key.shape().matches("stock\\.(fitted|fit\\.rule)|.*by_stock\\.\\*")
        || key.upwards()
                .filter(outer -> outer.is(Form.COMPONENT) && type.equals(outer.type()))
                .count()
            > 2
        || (key.is(Form.COMPONENT) && !visited.add(key.shape().replaceFirst(".*:", "") + type))) {
      return;
    }
    if (key.is(Form.MAP) || key.is(Form.LIST)) {
      visit(key.child(key.is(Form.MAP) ? "north" : "0"), visited);
    } else if (key.is(Form.COMPONENT)) {
      for (String name : Key.COMPONENTS.of(type.javaType()).keySet()) {
        Key typed = key.holding(Node.of(name));
        typed.declared().forEach(inner -> visit(typed.child(inner.name()), visited));
      }
    } else {
      key.declared().forEach(inner -> visit(key.child(inner.name()), visited));
    }
  }

  @Test
  void everyKeyHasWords() {
    assertThat(KEYS).hasSizeGreaterThan(1500);
    assertThat(KEYS.stream().filter(key -> !Namer.knows(key)).map(Key::shape)).isEmpty();
    assertThat(
            KEYS.stream()
                .map(key -> NAMER.of(key).words() + " " + NAMER.of(key).unit())
                .filter(
                    words ->
                        words.matches(
                            ".*([_@#$*=+{]|\\w\\.\\w|  |null|WEIGHT|LEVEL|LIMIT|SIZE|FISH).*")))
        .isEmpty();
  }

  @Test
  void noTwoKeysOfASectionHaveTheSameWords() {
    Map<List<String>, Set<String>> byWords = new HashMap<>();
    for (Key key : KEYS) {
      KeyWords words = NAMER.of(key);
      byWords
          .computeIfAbsent(
              List.of(
                  StringUtils.substringBeforeLast(key.shape(), "."), words.words(), words.unit()),
              any -> new HashSet<>())
          .add(key.shape());
    }
    assertThat(byWords.values().stream().filter(keys -> keys.size() > 1).limit(20)).isEmpty();
  }

  @Test
  void everySentenceOfAComponentNamesOnlyItsOwnKeys() {
    assertThat(Key.COMPONENTS.all())
        .filteredOn(type -> type.isAnnotationPresent(InWords.class))
        .allSatisfy(
            type ->
                assertThat(RecordType.of(type).names())
                    .containsAll(SettingsInWords.keysOf(SettingsInWords.templateOf(type))));
  }
}
