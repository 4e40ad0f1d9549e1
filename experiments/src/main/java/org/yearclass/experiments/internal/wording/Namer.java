package org.yearclass.experiments.internal.wording;

import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.NodePaths;
import org.yearclass.files.output.Numbers;

/** Gives a key its words and its unit, from the {@link Glossary} and the keys around it. */
record Namer(UnitNames units) {
  private static final String SHARE = "share";

  KeyWords of(Key key) {
    String own = phrase(key, null);
    String words =
        key.upwards()
            .filter(Key::isProcedure)
            .findFirst()
            .map(procedure -> belonging(own, Prose.quoted(procedure.name())))
            .orElse(own);
    String unit = unit(key);
    return new KeyWords(
        words, own, unit.replaceFirst("^" + SHARE + " ?", ""), unit.startsWith(SHARE));
  }

  /** Its words without those of a section that the reader is already in, and of all above that. */
  String phrase(Key key, @Nullable Key within) {
    String noun = noun(key);
    Key speaker = key;
    while (isSpokenForByParent(speaker)) {
      speaker = Objects.requireNonNull(speaker.parent());
    }
    // Such words already hold those of the section.
    boolean namesSection =
        entry(speaker).filter(each -> each.words().matches("=.*|.*@.*")).isPresent();
    String words = noun;
    for (Key outer : speaker.upwards().skip(namesSection ? 2 : 1).toList()) {
      if (within != null && outer.shape().length() <= within.shape().length()) {
        return words;
      } else if (!outer.isOnlyItem()) {
        words +=
            entry(outer).map(each -> " " + filled(each.scope(), outer)).orElse("").stripTrailing();
      }
    }
    String all = words;
    return key.upwards()
        .filter(each -> each.isStock() && !each.name().matches("stock|\\*"))
        .findFirst()
        .filter(stock -> within == null)
        .map(stock -> key.isStock() ? all + " " + stock.name() : belonging(all, stock.name()))
        .orElse(all);
  }

  private static String belonging(String words, String owner) {
    return words + (words.matches(".* (of|in|at|that|which|for) .*") ? " for " : " of ") + owner;
  }

  private static Optional<Glossary.Entry> entry(Key key) {
    return Glossary.of(key.shape());
  }

  /** Whether it is only a part or the type of the key above it. */
  private static boolean isSpokenForByParent(Key key) {
    Key parent = key.parent();
    return parent != null
        && ((key.isItem() && entry(key).isEmpty())
            || (parent.is(Form.COMPONENT) && key.name().equals("type")));
  }

  /** Whether the glossary has words for it. */
  static boolean knows(Key key) {
    return isSpokenForByParent(key)
        ? knows(Objects.requireNonNull(key.parent()))
        : entry(key).isPresent();
  }

  private String noun(Key key) {
    Key parent = key.parent();
    if (parent != null && isSpokenForByParent(key)) {
      return key.isItem() ? partOf(parent, key.name()) : noun(parent);
    }
    return entry(key)
        .filter(any -> !isOfPlugIn(key))
        .map(each -> filled(each.words().replaceFirst("^=", ""), key))
        .orElse("the " + Prose.spaced(key.name()));
  }

  /** A plug-in's key may mean something else than ours of the same name. */
  private static boolean isOfPlugIn(Key key) {
    return key.upwards()
        .skip(1)
        .anyMatch(outer -> !outer.typeName().isEmpty() && outer.component().isEmpty());
  }

  private String partOf(Key whole, String part) {
    String noun = noun(whole);
    int position = NodePaths.position(part);
    if (ValueWords.isDistribution(whole.node())) {
      return "the "
          + part
          + " of "
          + (part.equals(Distribution.KEY) ? "" : "the distribution of ")
          + noun;
    } else if (position < 0) {
      return noun + " for " + Prose.spaced(part);
    } else if (!whole.node().isList()
        && !whole.is(Form.LIST)
        && (whole.node().isMap() || position > 1000)) {
      return noun + (whole.name().equals("known_catches") ? " in " : " from ") + part;
    }
    Node first =
        whole
            .upwards()
            .filter(Key::isStock)
            .findFirst()
            .map(stock -> stock.node().valueAt("ages.first"))
            .orElse(Node.NULL);
    return first.isNumber() && ValueWords.goesByAge(whole)
        ? noun.replace(" at age", "") + " at age " + Numbers.format(first.number() + position)
        : "value no. " + (position + 1) + " of " + noun;
  }

  private String filled(String words, Key key) {
    String name =
        key.upwards()
            .filter(Key::isItem)
            .findFirst()
            .map(
                item ->
                    Objects.requireNonNull(item.parent()).is(Form.LIST)
                        ? "no. " + (NodePaths.position(item.name()) + 1)
                        : Prose.spaced(item.name()))
            .orElse("");
    Key parent = key.parent();
    return StringUtils.replaceEach(
        words,
        new String[] {"#", "@"},
        new String[] {name, parent == null || !words.contains("@") ? "" : noun(parent)});
  }

  private String unit(Key key) {
    Key parent = key.parent();
    String unit = entry(key).map(Glossary.Entry::unit).orElse("@");
    if (parent == null || isOfPlugIn(key)) {
      return "";
    } else if (unit.equals("@")) {
      boolean isSpread =
          ValueWords.isDistribution(parent.node()) && key.name().matches("sigma|cv|alpha|beta");
      return isSpread || (entry(key).isEmpty() && !key.isItem()) ? "" : unit(parent);
    }
    return switch (unit) {
      case "WEIGHT" -> units.weight();
      case "SSB" -> units.ssb();
      case "LENGTH" -> units.length();
      case "FISH" -> units.fish();
      case "LIMIT" -> countsFish(key) ? units.fish() : units.weight();
      case "LEVEL" -> level(parent.child("indicator").value().text());
      case "SIZE" -> size(parent);
      default -> unit;
    };
  }

  private static boolean countsFish(Key key) {
    return key.upwards()
        .map(outer -> outer.node().valueAt("limits_in"))
        .filter(Node::isText)
        .findFirst()
        .filter(unit -> unit.text().equals("fish"))
        .isPresent();
  }

  private String level(String indicator) {
    return switch (indicator) {
      case "ssb" -> units.ssb();
      case "fishable_biomass" -> units.weight();
      case "ssb_over_unfished" -> SHARE + " of unfished";
      case "ssb_over_dynamic_unfished" -> SHARE + " of what it would be that year without fishing";
      case "ssb_over_msy" -> SHARE + " of its level at MSY";
      default -> "";
    };
  }

  private String size(Key curve) {
    return switch (curve.child("by").value().text()) {
      case "length" -> units.length();
      case "age" -> "years";
      default -> "";
    };
  }
}
