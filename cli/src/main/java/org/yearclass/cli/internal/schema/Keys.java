package org.yearclass.cli.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.yearclass.core.loop.Procedure;
import org.yearclass.experiments.scenarios.Experiment;
import org.yearclass.experiments.scenarios.Range;
import org.yearclass.files.binding.RecordType;
import org.yearclass.files.binding.ValueType;
import org.yearclass.files.binding.ValueType.Form;
import org.yearclass.operatingmodels.stock.Stock;

/** The keys of a record as a file has them, where that differs from how the record is declared. */
final class Keys {
  private Keys() {}

  static List<RecordType.Key> of(Class<?> type) {
    List<RecordType.Key> keys = new ArrayList<>();
    if (type.equals(Stock.class)) {
      keys.addAll(RecordType.of(StockFileKeys.class).keys());
    }
    for (RecordType.Key key : RecordType.of(type).keys()) {
      ValueType held = type.equals(Experiment.class) ? boundApart(key) : key.type();
      keys.add(
          new RecordType.Key(
              key.name(),
              key.otherSpelling(),
              key.doc(),
              held,
              key.bounds(),
              key.defaultText(),
              key.optional()));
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
    return type.equals(Stock.class) || type.equals(Procedure.class);
  }
}
