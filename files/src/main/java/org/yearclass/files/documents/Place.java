package org.yearclass.files.documents;

import org.jspecify.annotations.Nullable;
import org.yearclass.files.input.Origin;

/**
 * A node with the dotted path that leads to it from the top of its document, which messages quote.
 */
public record Place(@Nullable Place parent, String key, Node node) {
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
    return parent == null ? key : NodePaths.join(parent.path(), key);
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
