package org.yearclass.files.binding;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.yearclass.core.RandomStreams;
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
  private final List<String> warnings;

  Template(Class<T> type, BoundValue bound, Draws draws, List<String> warnings) {
    this.type = type;
    this.bound = bound;
    this.draws = draws;
    this.warnings = List.copyOf(warnings);
  }

  /** The record with each distribution at its central value. */
  public T nominal() {
    return type.cast(Objects.requireNonNull(bound.value()));
  }

  /** Whether every replicate gets the nominal record. */
  public boolean isFixed() {
    return bound.rebuild() == null;
  }

  /**
   * The record of one replicate.
   *
   * @throws InputException if the drawn values break a rule that spans parameters
   */
  public T draw(RandomStreams streams) {
    if (isFixed()) {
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

  /** What the user should know although it is no mistake, as {@code file:line: key: cause}. */
  public List<String> warnings() {
    return warnings;
  }

  public Template<T> resolvedAs(Node node) {
    return new Template<>(type, bound.resolvedAs(node), draws, warnings);
  }
}
