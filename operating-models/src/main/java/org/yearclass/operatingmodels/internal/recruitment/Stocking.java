package org.yearclass.operatingmodels.internal.recruitment;

import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.yearclass.core.ByYear;
import org.yearclass.core.Parameter;
import org.yearclass.core.keys.Keys;
import org.yearclass.operatingmodels.internal.keys.KeyDescriptions;

/** Hatchery fish, counted as yearling equivalents (Bence and Ebener 2002). */
public record Stocking(
    @Parameter(
            doc = "Yearlings stocked straight into this stock, by year of stocking.",
            min = 0,
            defaultValue = "0")
        ByYear yearlings,
    @Parameter(
            doc = "Fall fingerlings stocked straight into this stock, by year of stocking.",
            min = 0,
            defaultValue = "0")
        ByYear fingerlings,
    @Parameter(doc = "Stocking sites whose fish spread over several units.", defaultValue = "{}")
        Map<String, Site> sites,
    @Parameter(
            doc = "This stock's name in the sites' `movement`. Required with sites.",
            key = "area")
        @Nullable String unit,
    @Parameter(
            doc = "Yearlings that one fingerling of the fall before is worth.",
            min = 0,
            max = 1,
            defaultValue = "0.4")
        double fingerlingSurvival,
    @Parameter(
            doc = "Share of yearling equivalents that reach the first age.",
            above = 0,
            max = 1,
            defaultValue = "1")
        double survival,
    @Parameter(
            doc =
                "Multiplies the yearling equivalents of the first year and after. The initial stock stays as it is.",
            min = 0,
            max = 100,
            defaultValue = "1")
        ByYear multiplier,
    @Parameter(
            doc =
                "Marginal SD of yearly noise in survival, on the log scale. It must be stated where there is no wild `recruitment`.",
            min = 0,
            max = 3,
            defaultValue = "0")
        double sigma,
    @Parameter(doc = KeyDescriptions.AUTOCORRELATION, above = -1, below = 1, defaultValue = "0")
        double autocorrelation) {

  /** A stocking site: one row of the movement matrix. */
  public record Site(
      @Parameter(doc = "Yearlings stocked, by year.", min = 0, defaultValue = "0") ByYear yearlings,
      @Parameter(doc = "Fall fingerlings stocked, by year.", min = 0, defaultValue = "0")
          ByYear fingerlings,
      @Parameter(doc = "By unit, the share of them that settles there.", min = 0, max = 1)
          Map<String, Double> movement) {

    public Site {
      movement = Keys.inOrder(movement);
      double sum = movement.values().stream().mapToDouble(Double::doubleValue).sum();
      Keys.require(sum < 1.005, "movement", "expected shares that sum to at most 1, found " + sum);
    }
  }

  public Stocking {
    sites = Keys.inOrder(sites);
    Set<String> units = new TreeSet<>();
    sites.values().forEach(site -> units.addAll(site.movement().keySet()));
    if (unit == null) {
      Keys.require(sites.isEmpty(), "", "expected `area`, this stock's name among " + units);
    } else {
      Keys.require(
          units.contains(unit),
          "area",
          "expected a name in the sites' movement " + units + ", found " + unit);
    }
  }

  /** The yearling equivalents that settle in this stock in a year, before the multiplier. */
  double yearlingEquivalents(int year, int firstYear) {
    double sum = equivalents(yearlings, fingerlings, year, firstYear);
    for (Site site : sites.values()) {
      sum +=
          site.movement().getOrDefault(unit, 0.0)
              * equivalents(site.yearlings(), site.fingerlings(), year, firstYear);
    }
    return sum;
  }

  private double equivalents(ByYear inSpring, ByYear inFall, int year, int firstYear) {
    return inSpring.at(year, firstYear) + fingerlingSurvival * inFall.at(year - 1, firstYear);
  }
}
