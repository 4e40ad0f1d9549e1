package org.yearclass.operatingmodels.internal.sampling;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.Ages;
import org.yearclass.core.LengthBins;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.Sizes;

/** How the fish of the landings and of the surveys are measured. */
public record LengthSampling(
    @Parameter(
            doc = "Fish measured from each fleet's landings and each survey's catch in a year.",
            min = 0,
            max = 1e6,
            defaultValue = "1000")
        int sampleSize,
    @Parameter(
            doc = "The same for single fleets or surveys, by name; 0 for none.",
            min = 0,
            max = 1e6,
            defaultValue = "{}")
        Map<String, Integer> sampleSizes,
    @Parameter(
            doc =
                "Variance of the proportions relative to a random sample's, because fish come in clusters.",
            min = 1,
            defaultValue = "1")
        double designEffect,
    @Parameter(
            doc =
                "Width of a bin of length; the first starts at 0. Default: a fiftieth of `longest`.",
            above = 0)
        @Nullable Double binWidth,
    @Parameter(
            doc =
                "The length that the bins reach. The last also holds longer fish. Default: four SDs above the longest mean length of the first year.",
            above = 0)
        @Nullable Double longest) {
  private static final int USUAL_BINS = 50;
  private static final int FEWEST_BINS = 5;
  private static final int MOST_BINS = 500;

  public LengthSampling {
    sampleSizes = Keys.inOrder(sampleSizes);
    CompositionSampler.check(sampleSize, designEffect, "design_effect");
    sampleSizes.forEach(
        (name, size) -> CompositionSampler.check(size, designEffect, "sample_sizes." + name));
  }

  /** The bins for fish of some sizes. */
  public LengthBins bins(List<Sizes> sizes, Ages stated) {
    double mean =
        sizes.stream()
            .mapToDouble(sex -> StatUtils.max(sex.length(), 0, stated.count()))
            .max()
            .orElseThrow();
    double reach =
        longest != null
            ? longest
            : sizes.stream()
                .mapToDouble(sex -> StatUtils.max(sex.length()) * (1 + 4 * sex.lengthCv()))
                .max()
                .orElseThrow();
    Keys.require(
        longest == null || (reach >= mean && reach <= 10 * mean),
        "longest",
        "expected from 1 to 10 times the mean length of the longest age, "
            + Keys.rounded(mean)
            + "; check its unit");
    double count = binWidth == null ? USUAL_BINS : Math.ceil(reach / binWidth - 1e-9);
    Keys.require(
        count >= FEWEST_BINS && count <= MOST_BINS,
        "bin_width",
        "expected "
            + FEWEST_BINS
            + " to "
            + MOST_BINS
            + " bins up to a length of "
            + Keys.rounded(reach)
            + ", found "
            + (long) count
            + "; check its unit");
    return new LengthBins(binWidth == null ? reach / count : binWidth, (int) count);
  }
}
