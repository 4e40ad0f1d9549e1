package org.yearclass.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.yearclass.core.InvalidParameterException;
import org.yearclass.core.Quantity;
import org.yearclass.files.binding.AttachedFile;
import org.yearclass.scripts.internal.stages.InR;

/** What is learnt from a script's text, before it runs. */
class ScriptUseTest {
  private static AttachedFile file(String name, String text) {
    return new AttachedFile(name, text, null);
  }

  private static InR script(String text, AttachedFile... others) {
    return new InR(file("rule.R", text), null, Map.of("slope", 0.1), List.of(others), 60);
  }

  @Test
  void aRuleThatReadsAQuantityThatIsNotEstimatedIsFoundOut() {
    ScriptUse use = new ScriptUse("rule", script("data$estimate$ssb / data$estimate$biomass"));

    assertThat(use.readsEstimate()).isTrue();
    assertThat(use.unsupplied(Set.of(Quantity.SSB))).containsExactly("biomass");
  }

  @Test
  void aParameterIsUnreadUnlessTheScriptOrOneOfItsFilesNamesIt() {
    assertThat(new ScriptUse("rule", script("1")).unreadParameters()).containsExactly("slope");
    assertThat(new ScriptUse("rule", script("1", file("more.R", "p$slope"))).unreadParameters())
        .isEmpty();
  }

  @Test
  void theSpawningPotentialRatioIsEstimatedOnlyForAScriptThatNamesIt() {
    Set<Quantity> available = Set.of(Quantity.SSB, Quantity.SPR);

    assertThat(script("1").needs(available)).containsExactly(Quantity.SSB);
    assertThat(script("data$estimate$spr").needs(available)).isEqualTo(available);
  }

  @Test
  void filesWhoseNamesDifferOnlyInCaseAreRefused() {
    assertThatThrownBy(() -> script("1", file("RULE.r", "")))
        .isInstanceOf(InvalidParameterException.class)
        .hasMessageContaining("another file named RULE.r");
  }
}
