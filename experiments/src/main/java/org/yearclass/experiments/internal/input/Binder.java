package org.yearclass.experiments.internal.input;

import java.util.Objects;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;

/**
 * Builds records from nodes, and reports all of a node's mistakes at once. Threads can share a
 * binder. It and its views read each outside file once.
 */
public final class Binder {
  private final Components components;
  private final InputFiles files;
  private final Scope scope;
  private final String path;

  /** A binder that has read no file yet. */
  public Binder(Components components) {
    this(components, new InputFiles(), Scope.NONE, "");
  }

  private Binder(Components components, InputFiles files, Scope scope, String path) {
    this.components = components;
    this.files = files;
    this.scope = scope;
    this.path = path;
  }

  /** A view that checks values by age against these ages. */
  public Binder withAges(Ages ages) {
    return new Binder(components, files, scope.with(ages), path);
  }

  /** A view that checks values by calendar year against the years of a run. */
  public Binder withYears(int first, int last) {
    return new Binder(components, files, scope.with(new Scope.Years(first, last)), path);
  }

  /** A view for a node that lies at a path of its document. Messages and draws go by that path. */
  public Binder under(String prefix) {
    return new Binder(components, files, scope, prefix);
  }

  /** The components that a {@code type} can name. */
  public Components components() {
    return components;
  }

  /** Builds a record, or a component of an interface. Distributions are refused. */
  public <T> T bind(Node node, Class<T> type) {
    return fixed(node, type).nominal();
  }

  /** The node with defaults filled in and tables written out. Distributions are refused. */
  public Node resolve(Node node, Class<?> type) {
    return fixed(node, type).resolved();
  }

  /** Binds a record in which every number is known: distributions are refused. */
  public <T> Template<T> fixed(Node node, Class<T> type) {
    return template(node, type, null, new Problems());
  }

  /** Binds a record in which any real number may be a distribution. */
  public <T> Template<T> template(Node node, Class<T> type) {
    return template(node, type, new Draws(null, path), new Problems());
  }

  <T> Template<T> template(Node node, Class<T> type, @Nullable Draws draws, Problems problems) {
    Binding binding = new Binding(components, files, draws, problems);
    Bound bound =
        binding.value(new Place(null, path, node), ValueType.of(type), Bounds.NONE, scope);
    if (bound != null && draws != null) {
      draws.checkAllFound(bound.resolved(), problems);
    }
    problems.throwIfAny();
    return new Template<>(
        type,
        Objects.requireNonNull(bound),
        draws == null ? new Draws(null, path) : draws,
        binding.warnings());
  }

  /** The SHA-256 of each outside file read so far, by the name that the user wrote. */
  public SortedMap<String, String> digests() {
    return files.digests();
  }

  InputFiles files() {
    return files;
  }
}
