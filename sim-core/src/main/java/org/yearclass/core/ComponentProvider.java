package org.yearclass.core;

import java.util.List;

/** Lists the components of one jar. Found through {@link java.util.ServiceLoader}. */
public interface ComponentProvider {
  /** Records that carry {@link ComponentType}. */
  List<Class<? extends Component>> components();
}
