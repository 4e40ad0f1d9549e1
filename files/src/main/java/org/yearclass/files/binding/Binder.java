package org.yearclass.files.binding;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.files.distributions.Draws;
import org.yearclass.files.distributions.Uncertainty;
import org.yearclass.files.documents.Node;
import org.yearclass.files.documents.Place;
import org.yearclass.files.input.AllowedRange;
import org.yearclass.files.input.Problems;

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

  /** A view that lets values by year have any years. */
  public Binder withAnyYears() {
    return new Binder(components, files, new Scope(scope.ages(), scope.units(), null), path);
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

  /** Binds a record in which every number is known: distributions are refused. */
  public <T> Template<T> fixed(Node node, Class<T> type) {
    return template(node, type, null, new Problems());
  }

  /** Binds a record in which any real number may be a distribution. */
  public <T> Template<T> template(Node node, Class<T> type) {
    return template(node, type, new Draws(null, path), new Problems());
  }

  /** The same for a node that may also have an {@link Uncertainty} section, which draws jointly. */
  public <T> Template<T> jointTemplate(Node node, Class<T> type) {
    Node section = node.get(Uncertainty.KEY);
    Problems problems = new Problems();
    Uncertainty uncertainty =
        section == null || section.isNull()
            ? null
            : problems.attempt(
                () ->
                    files.once(
                        List.of(section), Uncertainty.class, () -> uncertainty(node, section)));
    Template<T> template =
        template(node.without(Uncertainty.KEY), type, new Draws(uncertainty, path), problems);
    return uncertainty == null
        ? template
        : template.resolvedAs(
            template.resolved().with(Uncertainty.KEY, Objects.requireNonNull(section)));
  }

  private Uncertainty uncertainty(Node owner, Node section) {
    Place place = new Place(null, path, owner).child(Uncertainty.KEY, section);
    return new Uncertainty(under(place.path()).bind(section, Uncertainty.Section.class), place);
  }

  private <T> Template<T> template(
      Node node, Class<T> type, @Nullable Draws draws, Problems problems) {
    DocumentWalk binding = new DocumentWalk(components, files, draws, problems);
    BoundValue bound =
        binding.value(new Place(null, path, node), ValueType.of(type), AllowedRange.NONE, scope);
    if (bound != null && draws != null) {
      draws.checkAllFound(bound.resolved(), problems);
    }
    problems.throwIfAny();
    Draws taken = draws == null ? new Draws(null, path) : draws;
    return new Template<>(
        type, Objects.requireNonNull(bound), taken, binding.findings(), null, null);
  }

  /** The SHA-256 of each outside file read so far, by the name that the user wrote. */
  public SortedMap<String, String> digests() {
    return files.digests();
  }

  /** The document in the file that a value names. It is read once, and its digest is kept. */
  public Node document(Node reference, String name) {
    return files.document(reference, name);
  }

  /** A document that comes with the program, parsed once. */
  public Node builtInDocument(String name, Supplier<Node> parse) {
    return files.once(List.of(name), Node.class, parse);
  }
}
