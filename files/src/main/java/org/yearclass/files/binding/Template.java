package org.yearclass.files.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.distributions.Draws;
import org.yearclass.files.documents.Node;

/**
 * A record from a file, some of whose numbers may be distributions. It gives the record at their
 * central values, or as drawn for a replicate. It is the one source of a replicate's values,
 * whether they come from a distribution, a joint uncertainty or a row of a table. Threads can share
 * it.
 */
public final class Template<T> {
  private final Class<T> type;
  private final BoundValue bound;
  private final Draws draws;
  private final List<Finding> findings;
  private final @Nullable Rows<T> rows;
  private final @Nullable RowOrder order;

  /** Variants of a record, of which each replicate takes one. */
  public interface Rows<T> {
    int count();

    /** The path of their table, under which a replicate reports the number of its row. */
    String path();

    /** The paths of the values that differ between them. */
    List<String> paths();

    /** One of them, counted from 0. */
    Template<T> template(int row);

    /** Its numbers, by path. */
    Map<String, Double> values(int row);
  }

  /**
   * The record of one replicate.
   *
   * @param values gives what was drawn, by path
   */
  public record Drawn<T>(T value, Supplier<Map<String, Double>> values) {}

  Template(
      Class<T> type,
      BoundValue bound,
      Draws draws,
      List<Finding> findings,
      @Nullable Rows<T> rows,
      @Nullable RowOrder order) {
    this.rows = rows;
    this.order = order;
    this.type = type;
    this.bound = bound;
    this.draws = draws;
    this.findings = List.copyOf(findings);
  }

  /** The record with each distribution at its central value. */
  public T nominal() {
    return type.cast(Objects.requireNonNull(bound.value()));
  }

  /** Whether every replicate gets the nominal record. */
  public boolean isFixed() {
    return bound.rebuild() == null && rows == null;
  }

  /** The variants that replicates take, if there are any. */
  public Optional<Rows<T>> rows() {
    return Optional.ofNullable(rows);
  }

  /**
   * Draws a replicate, numbered from 1. The number picks its row, and the streams give the rest.
   *
   * @throws InputException if the drawn values break a rule that spans parameters
   */
  public Drawn<T> draw(int replicate, RandomStreams streams) {
    if (rows == null) {
      return new Drawn<>(
          bound.rebuild() == null
              ? nominal()
              : type.cast(Objects.requireNonNull(bound.valueFor(draws.draw(streams)))),
          () -> draws.byPath(streams));
    }
    int row = Objects.requireNonNull(order, "call takingRowsWith first").rowOf(replicate);
    Drawn<T> own = rows.template(row).draw(replicate, streams);
    return new Drawn<>(
        own.value(),
        () -> {
          Map<String, Double> all = new LinkedHashMap<>(own.values().get());
          all.putAll(rows.values(row));
          all.put(rows.path(), row + 1.0);
          return all;
        });
  }

  /** The path of each number that is drawn. */
  public List<String> drawnPaths() {
    List<String> paths = new ArrayList<>(draws.paths());
    if (rows != null) {
      paths.add(rows.path());
      rows.paths().stream().filter(path -> !path.endsWith(".type")).forEach(paths::add);
    }
    return paths;
  }

  /** A node that binds to the same values and draws with no default and no other file. */
  public Node resolved() {
    return bound.resolved();
  }

  /** What the user should know although it is no mistake, at {@code file:line: key}. */
  public List<Finding> findings() {
    return findings;
  }

  public Template<T> resolvedAs(Node node) {
    return new Template<>(type, bound.resolvedAs(node), draws, findings, rows, order);
  }

  public Template<T> withRows(Rows<T> variants) {
    return new Template<>(type, bound, draws, findings, variants, null);
  }

  /** The same with its rows in an order, which it shares with all whose tables are as long. */
  public Template<T> takingRowsWith(List<Template<T>> all, long seed) {
    if (rows == null) {
      return this;
    }
    List<Rows<?>> joint =
        all.stream()
            .<Rows<?>>flatMap(each -> each.rows().stream())
            .filter(table -> table.count() == rows.count())
            .toList();
    return new Template<>(type, bound, draws, findings, rows, new RowOrder(joint, seed));
  }

  /**
   * The same without the finding that a table's last row holds throughout, for paths whose other
   * rows are used too.
   */
  public Template<T> usingPastRows(Pattern paths) {
    List<Finding> kept = new ArrayList<>(findings);
    kept.removeIf(
        each ->
            each.kind().equals(SeriesBinding.ENDS_EARLY) && paths.matcher(each.sentence()).find());
    return new Template<>(type, bound, draws, kept, rows, order);
  }
}
