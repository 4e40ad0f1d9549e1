package org.yearclass.files.binding;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.findings.Finding;
import org.yearclass.files.distributions.Draws;
import org.yearclass.files.documents.Node;

/**
 * A record from a file, some of whose numbers may be distributions. It gives the record at their
 * central values, or as drawn for a replicate. Threads can share it.
 */
public final class Template<T> {
  private final Class<T> type;
  private final BoundValue bound;
  private final Draws draws;
  private final List<Finding> findings;
  private final @Nullable Rows<T> rows;

  /** Variants of a record, of which each replicate takes one. */
  public interface Rows<T> {
    int count();

    /** The paths of the values that differ between them. */
    List<String> paths();

    /** One of them, counted from 0. */
    Template<T> template(int row);

    /** Its numbers, by path. */
    Map<String, Double> values(int row);
  }

  Template(Class<T> type, BoundValue bound, Draws draws, List<Finding> findings) {
    this(type, bound, draws, findings, null);
  }

  private Template(
      Class<T> type,
      BoundValue bound,
      Draws draws,
      List<Finding> findings,
      @Nullable Rows<T> rows) {
    this.rows = rows;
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
   * The record of one replicate. Where there are {@link #rows()}, ask that of its row.
   *
   * @throws InputException if the drawn values break a rule that spans parameters
   */
  public T draw(RandomStreams streams) {
    if (bound.rebuild() == null) {
      return nominal();
    }
    return type.cast(Objects.requireNonNull(bound.valueFor(draws.draw(streams))));
  }

  /** The path of each value that is drawn. */
  public List<String> drawnPaths() {
    return draws.paths();
  }

  /** The values that {@link #draw} uses for the same streams, in the order of the paths. */
  public Map<String, Double> drawnValues(RandomStreams streams) {
    return draws.byPath(streams);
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
    return new Template<>(type, bound.resolvedAs(node), draws, findings, rows);
  }

  public Template<T> withRows(Rows<T> variants) {
    return new Template<>(type, bound, draws, findings, variants);
  }

  /**
   * The same without the finding that a table's last row holds throughout, for paths whose other
   * rows are used too.
   */
  public Template<T> usingPastRows(Pattern paths) {
    return new Template<>(
        type,
        bound,
        draws,
        findings.stream()
            .filter(
                finding ->
                    !finding.kind().equals(SeriesBinding.ENDS_EARLY)
                        || !paths.matcher(finding.sentence()).find())
            .toList(),
        rows);
  }
}
