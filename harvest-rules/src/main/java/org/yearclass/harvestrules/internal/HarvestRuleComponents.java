package org.yearclass.harvestrules.internal;

import java.util.List;
import org.yearclass.core.Component;
import org.yearclass.core.ComponentProvider;

/** Lists the built-in rules and constraints. */
public final class HarvestRuleComponents implements ComponentProvider {
  /** Called by the service loader. */
  public HarvestRuleComponents() {}

  @Override
  public List<Class<? extends Component>> components() {
    return List.of(ConstantF.class, ConstantCatch.class, MortalityCap.class, LastLimit.class);
  }
}
