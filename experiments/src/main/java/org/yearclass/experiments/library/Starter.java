package org.yearclass.experiments.library;

import java.util.Collections;
import java.util.Objects;
import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.core.loop.OperatingModel;
import org.yearclass.files.output.Numbers;

/** The commented experiment with which a new user starts. */
public final class Starter {
  private static final double SHARE_OF_MSY = 0.8;

  private static final int FISHED_YEARS = 15;

  private Starter() {}

  /** An unfished stock has no catches to assess, so it gets some years at half the target F. */
  private static String history(LibraryStock stock, double target) {
    if (Objects.requireNonNullElse(stock.stock().initial().f(), 0.0) > 0) {
      return "";
    }
    return "\n  # This stock is unfished, but an assessment needs catches: the F of the last years.\n  history: {f: "
        + Collections.nCopies(FISHED_YEARS, Numbers.format(target / 2, 1))
        + "}";
  }

  /** Its text for a stock, pointing editors to a schema file beside it. */
  public static String text(LibraryStock stock, String schemaFile) {
    OperatingModel model = stock.model();
    ReferencePoints points = model.referencePoints();
    double target = Math.min(points.fishingAtMsy(), points.fishingAtTenthSlope());
    return StockLibrary.resource("starter.yaml")
        .replace("@SCHEMA@", schemaFile)
        .replace("@STOCK@", stock.name())
        .replace("@HISTORY@", history(stock, target))
        .replace("@UNIT@", stock.weightUnit())
        .replace("@QUOTA@", Numbers.format(SHARE_OF_MSY * points.msy(), 2))
        .replace("@F@", Numbers.format(target, 2));
  }
}
