package org.yearclass.system.pairs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yearclass.system.pairs.Feature.Section;

/** The table of features. A later row is written over an earlier one. */
final class Features {
  /** What every study starts from. The usual rule serves where no feature gives one. */
  static final Feature FRAME =
      new Feature(
          Section.LAKE,
          "frame",
          """
          seed: 28, years: 8, replicates: 1, first_year: <0 Y>, /procedure.assessment: perfect,
          /usual.rule: {type: constant_f, f: <0.6..1.1 M>}""");

  static final List<Feature> ALL =
      Stream.of(
              StockFeatures.SOURCES,
              StockFeatures.BIOLOGY,
              StockFeatures.RECRUITMENT,
              FisheryFeatures.FLEETS,
              FisheryFeatures.SAMPLING,
              StockFeatures.DRAWS,
              ProcedureFeatures.ASSESSMENTS,
              ProcedureFeatures.RULES,
              ProcedureFeatures.CONSTRAINTS,
              LakeFeatures.ROWS)
          .flatMap(List::stream)
          .toList();

  private static final Map<String, Feature> BY_NAME =
      ALL.stream().collect(Collectors.toMap(each -> each.name, Function.identity()));

  private Features() {}

  static Feature named(String name) {
    return Objects.requireNonNull(BY_NAME.get(name), name);
  }

  /** A feature, and all that it needs. */
  static List<Feature> withNeeds(Feature feature) {
    return Stream.concat(
            Stream.of(feature),
            feature.needed.stream().flatMap(name -> withNeeds(named(name)).stream()))
        .toList();
  }
}
