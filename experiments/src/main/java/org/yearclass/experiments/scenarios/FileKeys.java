package org.yearclass.experiments.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Parameter;
import org.yearclass.core.loop.Procedure;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.metrics.MetricSettings;
import org.yearclass.operatingmodels.lake.Lake;
import org.yearclass.operatingmodels.lake.LakeLamprey;
import org.yearclass.operatingmodels.stock.Stock;

/** The keys of a record as a file has them, where that differs from how the record is declared. */
public final class FileKeys {
  /** The key that makes an experiment a lake. */
  record Stocks(
      @Parameter(
              doc =
                  "A lake, in place of `stock`: by name, populations that each spawn in a unit with its own fleets. Each is written as `stock` is.")
          @Nullable Map<String, Stock> stocks) {}

  /** The records whose keys a file, mostly a lake's, has beside those of another. */
  private static final Map<Class<?>, List<Class<?>>> BESIDE =
      Map.of(
          Experiment.class,
          List.of(Stocks.class, Lake.class),
          Procedure.class,
          List.of(Descriptions.OfProcedure.class, LakeTerms.class),
          MetricSettings.class,
          List.of(LakeMetrics.class));

  private FileKeys() {}

  public static List<RecordType.Key> of(Class<?> type) {
    List<RecordType.Key> keys = new ArrayList<>();
    if (type.equals(Stock.class)) {
      keys.addAll(RecordType.of(StockFileKeys.class).keys());
    }
    RecordType.of(type).keys().forEach(key -> keys.add(asWritten(type, key)));
    for (Class<?> other : BESIDE.getOrDefault(type, List.of())) {
      RecordType.of(other).keys().forEach(key -> keys.add(asWritten(other, key)));
    }
    return keys;
  }

  /**
   * Some keys are held as raw nodes, and bound once for each scenario or stock. A lake gives its
   * stock and its rule in another way, so those may be left out.
   */
  private static RecordType.Key asWritten(Class<?> owner, RecordType.Key key) {
    return switch (owner.getSimpleName() + "." + key.name()) {
      case "Experiment.stock" -> key.taking(ValueType.of(Stock.class), true);
      case "Experiment.procedures" -> key.taking(mapOf(Procedure.class), false);
      case "Experiment.sweep" -> key.taking(mapOf(Range.class), false);
      case "Procedure.rule" -> key.taking(key.type(), true);
      case "LakeTerms.by_stock" -> key.taking(mapOf(Procedure.class), true);
      default -> key;
    };
  }

  private static ValueType mapOf(Class<?> held) {
    return new ValueType(Form.MAP, Map.class, ValueType.of(held));
  }

  /** Whether the real numbers in a record, and in all below it, may be distributions. */
  public static boolean takeDistributions(Class<?> type) {
    return List.of(Stock.class, Procedure.class, LakeLamprey.class).contains(type);
  }
}
