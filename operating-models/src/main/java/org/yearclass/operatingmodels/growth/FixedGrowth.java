package org.yearclass.operatingmodels.growth;

import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYearAndAge;
import org.yearclass.core.ComponentType;
import org.yearclass.core.Parameter;
import org.yearclass.core.RandomStreams;
import org.yearclass.core.StockOutline;
import org.yearclass.operatingmodels.Growth;
import org.yearclass.operatingmodels.internal.keys.AgeRows;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** Weights and lengths as given by age, or by year and age. Nothing is computed. */
@ComponentType(
    name = "fixed",
    doc = "Weights, and perhaps lengths, given by age or by year and age.")
public record FixedGrowth(
    @Parameter(doc = "Weight of a fish on 1 January.", min = 0) ByYearAndAge weight,
    @Parameter(
            doc =
                "Weight of a fish that is landed under a fleet's own size limits. Default: `weight`, adjusted for those limits.",
            min = 0)
        @Nullable ByYearAndAge catchWeight,
    @Parameter(doc = "Weight of a fish at spawning. Default: `weight`.", min = 0)
        @Nullable ByYearAndAge spawningWeight,
    @Parameter(
            doc = "Mean length. Needed for size limits and for anything given by length.",
            min = 0)
        @Nullable ByYearAndAge length,
    @Parameter(doc = KeyDescriptions.LENGTH_CV, min = 0, max = 0.5, defaultValue = "0.1")
        double lengthCv)
    implements Growth {

  @Override
  public boolean hasLengths() {
    return length != null;
  }

  @Override
  public boolean varies() {
    return varies(weight) || varies(catchWeight) || varies(spawningWeight) || varies(length);
  }

  private static boolean varies(@Nullable ByYearAndAge values) {
    return values != null && !values.isConstant();
  }

  @Override
  public Grower start(StockOutline stock, @Nullable RandomStreams random) {
    AgeRows inStock = new AgeRows(weight, stock);
    AgeRows inCatch = catchWeight == null ? inStock : new AgeRows(catchWeight, stock);
    AgeRows atSpawning = spawningWeight == null ? inStock : new AgeRows(spawningWeight, stock);
    AgeRows lengths = length == null ? null : new AgeRows(length, stock);
    return (year, numbers, sizes) -> {
      inStock.copy(year, sizes.stockWeight());
      inCatch.copy(year, sizes.catchWeight());
      atSpawning.copy(year, sizes.spawningWeight());
      if (lengths != null) {
        lengths.copy(year, sizes.length());
      }
    };
  }
}
