package org.yearclass.conditioning.setup;

import org.yearclass.core.HarvestRule;
import org.yearclass.files.binding.Binder;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.Template;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.documents.Node;

/**
 * The harvest rule that sets next year's limits.
 *
 * @param written the rule with its defaults filled in, which also knows where it was written
 */
public record Rule(HarvestRule component, Node written) {
  /** Fishing that leaves 40% of the unfished SSB per recruit needs no stock-recruit curve. */
  public static final String DEFAULT = "{type: constant_spr, spr: 0.4}";

  /** What it does, as a sentence. */
  public String inWords() {
    return SettingsInWords.of(component, written);
  }

  /** The default rule. */
  public static Rule standard() {
    return parse(DEFAULT, Components.builtIn());
  }

  /** A rule in YAML, as the {@code --rule} option gives it. */
  public static Rule parse(String text, Components components) {
    Template<HarvestRule> bound =
        new Binder(components)
            .under("rule")
            .fixed(Documents.parse(text, "--rule"), HarvestRule.class);
    return new Rule(bound.nominal(), bound.resolved());
  }
}
