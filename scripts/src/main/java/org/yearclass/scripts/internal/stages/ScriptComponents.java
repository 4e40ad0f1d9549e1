package org.yearclass.scripts.internal.stages;

import java.util.List;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;

/** Lists the languages. */
public final class ScriptComponents implements ComponentProvider {

  @Override
  public List<Class<? extends Component>> components() {
    return List.of(InR.class, InPython.class);
  }
}
