package org.yearclass.experiments.library;

import org.yearclass.core.dynamics.ReferencePoints;
import org.yearclass.files.output.Numbers;

/** The commented experiment with which a new user starts. */
public final class Starter {
  private static final double SHARE_OF_MSY = 0.8;

  private Starter() {}

  /** Its text for a stock, pointing editors to a schema file beside it. */
  public static String text(LibraryStock stock, String schemaFile) {
    ReferencePoints points = stock.model().referencePoints();
    return StockLibrary.resource("starter")
        .replace("@SCHEMA@", schemaFile)
        .replace("@STOCK@", stock.name())
        .replace("@UNIT@", stock.weightUnit())
        .replace("@QUOTA@", Numbers.format(SHARE_OF_MSY * points.msy(), 2))
        .replace(
            "@F@",
            Numbers.format(Math.min(points.fishingAtMsy(), points.fishingAtTenthSlope()), 2));
  }
}
