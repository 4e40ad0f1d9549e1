package org.yearclass.experiments.internal.input;

import org.jspecify.annotations.Nullable;

/** A value on its way to being bound, with the path that leads to it. */
final class Place {
  private final @Nullable Place parent;
  private final String key;
  private final Node node;
  private @Nullable String path;

  Place(@Nullable Place parent, String key, Node node) {
    this.parent = parent;
    this.key = key;
    this.node = node;
  }

  @Nullable Place parent() {
    return parent;
  }

  String key() {
    return key;
  }

  Node node() {
    return node;
  }

  Place child(String name, Node value) {
    return new Place(this, name, value);
  }

  Place item(int position) {
    return child(Integer.toString(position), node.items().get(position));
  }

  /** The same path with another value, such as the contents of the table that was named. */
  Place holding(Node value) {
    return new Place(parent, key, value.file().isEmpty() ? value.from(origin()) : value);
  }

  String path() {
    String known = path;
    if (known == null) {
      known = parent == null ? key : NodePaths.join(parent.path(), key);
      path = known;
    }
    return known;
  }

  /** Where this value was written; for a default, where the nearest value above it was. */
  Origin origin() {
    return node.file().isEmpty() && parent != null ? parent.origin() : node.origin();
  }

  String problem(String cause) {
    return origin().problem(path(), cause);
  }

  /** A mistake at a dotted path below this value, which need not exist. */
  String problemBelow(String below, String cause) {
    return child(below, NodePaths.nearest(node, below)).problem(cause);
  }
}
