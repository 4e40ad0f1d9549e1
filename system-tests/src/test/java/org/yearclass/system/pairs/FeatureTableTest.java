package org.yearclass.system.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.scenarios.LakeTerms;
import org.yearclass.files.binding.Components;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.distributions.Distribution;
import org.yearclass.files.documents.Node;
import org.yearclass.operatingmodels.internal.changes.Changes;
import org.yearclass.operatingmodels.internal.fleets.Fleet;
import org.yearclass.operatingmodels.internal.fleets.SelectivityAtAge;
import org.yearclass.operatingmodels.internal.sampling.Sampling;
import org.yearclass.operatingmodels.lake.Lake;
import org.yearclass.operatingmodels.lamprey.LampreyControl;
import org.yearclass.operatingmodels.stock.Stock;

/** Whatever a user can write has a row among the {@link Features}. */
class FeatureTableTest {
  private static final Components COMPONENTS = Components.builtIn();
  private static final ValueType DISTRIBUTION = ValueType.of(Distribution.class);

  private final Set<Class<?>> usedRecords = new HashSet<>();
  private final Set<String> usedKeys = new HashSet<>();

  @Test
  void everyComponentAndEveryKeyIsUsedByAFeature() {
    for (Feature feature : Features.ALL) {
      Node sections = Study.of(1, List.of(feature.name)).sections();
      note(sections.valueAt("stock"), Stock.class);
      note(sections.valueAt("top"), Lake.class);
      note(sections.valueAt("procedure"), Procedure.class);
      note(sections.valueAt("procedure"), LakeTerms.class);
    }

    Set<Class<?>> components = new HashSet<>(COMPONENTS.all());
    Stream.of(ValueType.of(Stock.class), ValueType.of(Procedure.class), DISTRIBUTION)
        .forEach(type -> collectComponents(type, new HashSet<>(), components));
    Set<String> unused = new TreeSet<>();
    components.stream()
        .filter(component -> !usedRecords.contains(component))
        .forEach(component -> unused.add("the component " + component.getName()));
    Stream.of(
            Stock.class,
            Fleet.class,
            Lake.class,
            Sampling.class,
            Procedure.class,
            LakeTerms.class,
            Changes.class,
            Changes.OfRate.class,
            Changes.OfRecruits.class,
            Changes.OfLength.class,
            LampreyControl.class,
            SelectivityAtAge.class)
        .flatMap(type -> RecordType.of(type).names().stream().map(key -> keyOf(type, key)))
        .filter(key -> !usedKeys.contains(key))
        .forEach(unused::add);
    assertThat(unused).as("what needs a row in the table of features").isEmpty();
  }

  @Test
  void coveringStudiesHoldEveryFeatureAndEveryPairOfFamiliesThatCanMeet() {
    Set<Set<String>> held = new HashSet<>();
    Set<Feature> used = new HashSet<>();
    for (Study study : Generator.coveringPairs(1, KeptStudies.read())) {
      used.addAll(study.features());
      for (Feature one : study.features()) {
        study.features().forEach(other -> held.add(familiesOf(one, other)));
      }
    }
    assertThat(used).containsAll(Features.ALL);
    for (Feature one : Features.ALL) {
      assertThat(Features.ALL.stream().filter(other -> !held.contains(familiesOf(one, other))))
          .as("the features that never meet " + one)
          .noneMatch(other -> Generator.canMeet(one, other));
    }
  }

  @Test
  void keptStudyLosesOnlyTheFeaturesThatItCanNoLongerHave() {
    Study study = KeptStudies.parse("7, late spawning, no such row, refuge, lake, mixing");

    assertThat(KeptStudies.line(study)).isEqualTo("7, late spawning, refuge, lake");
  }

  @Test
  void jumpAtATraceIsStillAFaultNearerTheLimitAndASteepSlopeIsNot() {
    String jump =
        "/procedure.constraints: [{type: change_limit, increase: 0, decrease: 0, unless: '<1|0> == 0'}]";

    assertThat(Invariant.NOTHING.breachBy(planted(jump)).orElseThrow().kind).isEqualTo("trace");
    assertThat(Invariant.NOTHING.breachBy(planted("implementation.bias: <20001|1>"))).isEmpty();
  }

  private static Study planted(String text) {
    return new Study(
        1, List.of(StockFeatures.stock("planted", text)), List.of(), Map.of(), Frame.PLAIN);
  }

  private static Set<String> familiesOf(Feature one, Feature other) {
    return Set.copyOf(List.of(one.family, other.family));
  }

  private static String keyOf(Class<?> type, String key) {
    return "the key " + key + " of " + type.getSimpleName();
  }

  private void note(Node written, Class<?> type) {
    usedRecords.add(type);
    for (RecordType.Key key : RecordType.of(type).keys()) {
      Node value = written.get(key.name());
      if (value != null) {
        usedKeys.add(keyOf(type, key.name()));
        note(value, key.type());
      }
    }
  }

  private void note(Node written, ValueType declared) {
    ValueType type = written.get(Distribution.KEY) == null ? declared : DISTRIBUTION;
    switch (type.form()) {
      case LIST -> written.items().forEach(item -> note(item, type.held()));
      case MAP -> written.entries().values().forEach(value -> note(value, type.held()));
      case RECORD -> note(written, type.javaType());
      case COMPONENT -> {
        Node name = written.isText() ? written : written.valueAt(type.selector());
        Class<?> component = COMPONENTS.of(type.javaType()).get(name.text());
        if (component != null) { // Beside a base, the keys may come without their type.
          note(written, component);
        }
      }
      default -> {}
    }
  }

  /** The components of sealed interfaces are in no provider's list, so the keys are followed. */
  private static void collectComponents(ValueType type, Set<Class<?>> seen, Set<Class<?>> found) {
    if (type.element() != null) {
      collectComponents(type.held(), seen, found);
    } else if (type.form() == ValueType.Form.COMPONENT) {
      for (Class<?> member : COMPONENTS.of(type.javaType()).values()) {
        found.add(member);
        collectComponents(ValueType.of(member), seen, found);
      }
    } else if (type.form() == ValueType.Form.RECORD && seen.add(type.javaType())) {
      RecordType.of(type.javaType())
          .keys()
          .forEach(key -> collectComponents(key.type(), seen, found));
    }
  }
}
