package org.yearclass.assessment.catchatage.selectivity;

import java.util.List;
import org.yearclass.core.Ages;
import org.yearclass.core.Component;

/** A way to describe a gear's selectivity by parameters. */
public sealed interface SelectivityForm extends Component
    permits AutoForm,
        FreeForm,
        AtAgeForm,
        LogisticForm,
        DoubleLogisticForm,
        LognormalForm,
        BlocksForm,
        FleetForm {
  /** Adds its parameters and penalties to the gear's model. */
  SelectivityCurve build(Gear gear);

  /**
   * Checks it against a stock.
   *
   * @param key its path among the model's options
   * @param fleets the fleets whose selectivity it may borrow
   * @throws org.yearclass.core.InvalidParameterException if it does not suit the stock
   */
  void check(String key, Ages ages, boolean hasLengths, List<String> fleets);
}
