package org.yearclass.cli.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.metrics.MetricSettings;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.LakeMetrics;
import org.yearclass.experiments.scenarios.LakeTerms;
import org.yearclass.experiments.scenarios.Range;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.operatingmodels.lake.Lake;
import org.yearclass.operatingmodels.lake.LakeLamprey;
import org.yearclass.operatingmodels.stock.Stock;

/** The keys of a record as a file has them, where that differs from how the record is declared. */
final class Keys {
  /** The key that makes an experiment a lake. */
  record Stocks(
      @Parameter(
              doc =
                  "A lake, in place of `stock`: by name, populations that each spawn in a unit with its own fleets. Each is written as `stock` is.")
          @Nullable Map<String, Stock> stocks) {}

  /** The records whose keys a lake's file has beside those of another. */
  private static final Map<Class<?>, List<Class<?>>> OF_A_LAKE =
      Map.of(
          Experiment.class,
          List.of(Stocks.class, Lake.class),
          Procedure.class,
          List.of(LakeTerms.class),
          MetricSettings.class,
          List.of(LakeMetrics.class));

  private Keys() {}

  static List<RecordType.Key> of(Class<?> type) {
    List<RecordType.Key> keys = new ArrayList<>();
    if (type.equals(Stock.class)) {
      keys.addAll(RecordType.of(StockFileKeys.class).keys());
    }
    for (RecordType.Key key : RecordType.of(type).keys()) {
      // A lake gives these in another way.
      boolean replaceable =
          key.name()
              .equals(
                  type.equals(Experiment.class)
                      ? "stock"
                      : type.equals(Procedure.class) ? "rule" : "");
      ValueType held = type.equals(Experiment.class) ? boundApart(key) : key.type();
      keys.add(
          new RecordType.Key(
              key.name(),
              key.otherSpelling(),
              key.doc(),
              held,
              key.bounds(),
              key.defaultText(),
              key.optional() || replaceable));
    }
    for (Class<?> ofLake : OF_A_LAKE.getOrDefault(type, List.of())) {
      RecordType.of(ofLake).keys().stream()
          .map(
              key ->
                  ofLake.equals(LakeTerms.class) && key.name().equals("by_stock")
                      ? new RecordType.Key(
                          key.name(),
                          "",
                          key.doc(),
                          new ValueType(Form.MAP, Map.class, ValueType.of(Procedure.class)),
                          key.bounds(),
                          key.defaultText(),
                          true)
                      : key)
          .forEach(keys::add);
    }
    return keys;
  }

  /** An experiment holds these as raw nodes, and binds them once for each scenario. */
  private static ValueType boundApart(RecordType.Key key) {
    return switch (key.name()) {
      case "stock" -> ValueType.of(Stock.class);
      case "procedures" -> new ValueType(Form.MAP, Map.class, ValueType.of(Procedure.class));
      case "sweep" -> new ValueType(Form.MAP, Map.class, ValueType.of(Range.class));
      default -> key.type();
    };
  }

  /** Whether the real numbers in a record, and in all below it, may be distributions. */
  static boolean takeDistributions(Class<?> type) {
    return List.of(Stock.class, Procedure.class, LakeLamprey.class).contains(type);
  }
}
