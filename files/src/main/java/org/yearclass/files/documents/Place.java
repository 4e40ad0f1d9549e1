package org.yearclass.files.documents;

import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.Origin;

/**
 * A node with the dotted path that leads to it from the top of its document, which messages quote.
 */
public final class Place {
  private final @Nullable Place parent;
  private final String key;
  private final Node node;
  private @Nullable String path;

  public Place(@Nullable Place parent, String key, Node node) {
    this.parent = parent;
    this.key = key;
    this.node = node;
  }

  public @Nullable Place parent() {
    return parent;
  }

  public String key() {
    return key;
  }

  public Node node() {
    return node;
  }

  public Place child(String name, Node value) {
    return new Place(this, name, value);
  }

  public Place item(int position) {
    return child(Integer.toString(position), node.items().get(position));
  }

  /** The same path with another value, such as the contents of the table that was named. */
  public Place holding(Node value) {
    return new Place(parent, key, value.file().isEmpty() ? value.from(origin()) : value);
  }

  public String path() {
    String known = path;
    if (known == null) {
      known = parent == null ? key : NodePaths.join(parent.path(), key);
      path = known;
    }
    return known;
  }

  /** Where this value was written; for a default, where the nearest value above it was. */
  public Origin origin() {
    return node.file().isEmpty() && parent != null ? parent.origin() : node.origin();
  }

  public String problem(String cause) {
    return origin().problem(path(), cause);
  }

  /** A mistake at a dotted path below this value, which need not exist. */
  public String problemBelow(String below, String cause) {
    return child(below, NodePaths.nearest(node, below)).problem(cause);
  }
}
