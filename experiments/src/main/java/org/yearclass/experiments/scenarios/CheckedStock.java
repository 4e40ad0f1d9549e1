package org.yearclass.experiments.scenarios;

import java.util.List;
import org.yearclass.conditioning.stock.FittedValues;
import org.yearclass.core.dynamics.MsyBasis;
import org.yearclass.core.findings.Finding;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.files.binding.Template;
import org.yearclass.operatingmodels.stock.Stock;

/**
 * A stock at its nominal values, ready to simulate.
 *
 * @param basis what its MSY rests on
 * @param isDrawn whether replicates draw any of its values
 * @param findings what is allowed but probably not meant
 */
public record CheckedStock(
    Stock stock, OperatingModel model, MsyBasis basis, boolean isDrawn, List<Finding> findings) {
  static CheckedStock of(Template<Stock> template, OperatingModel model, List<Finding> findings) {
    return new CheckedStock(
        template.nominal(), model, basis(template, model), !template.isFixed(), findings);
  }

  /** The first of a scenario, with its experiment's findings. */
  public static CheckedStock of(Scenario scenario, List<Finding> findings) {
    return of(scenario.stocks().get(0).stock(), scenario.model().lake().stocks().get(0), findings);
  }

  static MsyBasis basis(Template<Stock> template, OperatingModel model) {
    return FittedValues.hasAssumedCurve(template.resolved())
        ? MsyBasis.ASSUMED_CURVE
        : model.referencePoints().basis();
  }
}
