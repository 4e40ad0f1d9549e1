package org.yearclass.experiments.library;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.yearclass.files.documents.Documents;
import org.yearclass.files.output.Numbers;

/** Writes the commented stock file of a treaty unit from its published figures. */
final class TreatyStock {
  private final TreatyUnit unit;
  private final TreatyGrowth growth;
  private final TreatyMortality mortality;
  private final TreatyEquilibrium equilibrium;
  private final StockText out = new StockText();

  private TreatyStock(TreatyUnit unit) {
    this.unit = unit;
    growth = new TreatyGrowth(unit);
    mortality = new TreatyMortality(unit, growth);
    equilibrium = new TreatyEquilibrium(unit, growth, mortality);
  }

  static String text(TreatyUnit unit) {
    TreatyStock stock = new TreatyStock(unit);
    stock.heading();
    stock.agesAndNaturalMortality();
    stock.growth();
    stock.spawning();
    if (unit.isStocked()) {
      stock.stocking();
    } else {
      stock.recruitment();
    }
    stock.refuge();
    stock.lamprey();
    stock.fleets();
    return stock.out.toString();
  }

  /** The mark of a value that is taken from the most similar stock that has its own file. */
  static String asInModel(TreatyUnit unit) {
    return "assumed: as in " + unit.model();
  }

  private void heading() {

    String species = unit.isWhitefish() ? "Lake whitefish" : "Lake trout";
    out.line(
        "# %s, %s, %s (%s), 1990s: %s"
            .formatted(species, unit.text("place"), unit.lake().title, unit.code(), traits()));
    out.line(
        """
        # Source: Bence and Ebener (2002). "Summary" is the unit's Summary Status table, "text" its chapter.
        #
        # Built from published summaries: this is not the model of any agency. Each number is marked
        # published (with its table), derived (from published numbers) or assumed. The published figures
        # were read from a scan by a language model.
        #""");
    out.comment(
        "The Summary's biomass of ages %s and older, %s lb, was not used. This stock starts with %s lb."
            .formatted(
                unit.biomassFromAge(),
                StockText.grouped(unit.number("biomass")),
                StockText.grouped(Numbers.round(equilibrium.biomass(), 3))));
    if (unit.has("note")) {
      out.comment(unit.text("note"));
    }
    out.line("format: " + Documents.FORMAT);
    out.line("units: {weight: lb, length: in}");
  }

  private String traits() {
    if (!unit.isWhitefish()) {
      return (unit.isStocked() ? "stocked" : "wild")
          + (equilibrium.refugeShare() > 0 ? ", with a refuge" : "");
    }
    return (unit.fleets().size() == 1 ? gear(unit.fleets().get(0)) : "two gears")
        + (unit.number("lamprey_mortality") > 0 ? " and sea lamprey" : "");
  }

  private static String gear(String fleet) {
    return fleet.replace("_net", " nets");
  }

  private void agesAndNaturalMortality() {
    String recruits = "recruits at " + unit.text("recruit_age") + " " + unit.source("recruit_age");
    out.marked(
        "ages: {first: " + unit.firstAge() + ", last: " + unit.lastAge() + "}",
        unit.firstAge() == unit.age("recruit_age")
            ? "published: " + recruits + "; assumed: the plus group"
            : asInModel(unit) + "; the report has " + recruits);
    double[] natural = equilibrium.naturalMortality();
    String published = unit.text("natural_mortality");
    String unfished =
        "the Summary's unfished SSB per recruit, " + unit.text("unfished_ssb_per_recruit") + " lb";
    if (natural[0] > natural[1]) {
      out.marked(
          "natural_mortality: " + StockText.list(natural),
          "published: "
              + published
              + " (Summary); derived: the rate at age 1, which the report lets be higher and does not print, gives "
              + unfished);
    } else {
      out.marked("natural_mortality: " + published, "published (Summary)");
    }
  }

  private void growth() {
    String means =
        equilibrium.weighedFleets().stream()
            .map(fleet -> unit.text(fleet + "_mean_weight") + " lb in " + gear(fleet))
            .collect(Collectors.joining(" and "));
    growth.write(
        out,
        equilibrium.condition(),
        means.isEmpty()
            ? asInModel(unit)
            : "derived: gives the catch the mean weight that follows from " + means + " (text)");
  }

  private void spawning() {
    String youngest = unit.text("first_spawning_age");
    String midpoint = unit.text("half_mature_age");
    out.marked(
        "maturity: {type: logistic, by: age, midpoint: %s, slope: %s, youngest: %s}"
            .formatted(midpoint, Numbers.format(equilibrium.maturitySlope()), youngest),
        "published: first spawning at %s, half mature at %s %s; assumed: the slope, after %s"
            .formatted(
                youngest,
                midpoint,
                unit.source("first_spawning_age", "half_mature_age"),
                unit.model()));
    out.marked(
        "spawning: {time: %s, female_fraction: %s}"
            .formatted(
                Numbers.format(equilibrium.spawningTime()),
                Numbers.format(TreatyEquilibrium.FEMALE_FRACTION)),
        "assumed: " + spawningMonth() + "; half are females");
  }

  private String spawningMonth() {
    return unit.isWhitefish() ? "November" : "October";
  }

  private void stocking() {
    out.marked("stocking:", "published: there are few or no wild recruits (text)");
    out.marked(
        "  yearlings: " + unit.text("recruits"),
        "published " + unit.source("recruits") + ": the recruits at age 1, after movement");
    out.marked("  sigma: 0.3", asInModel(unit));
  }

  private void recruitment() {
    double usual = unit.isWhitefish() ? 0.75 : 0.7;
    double steepness = Math.max(usual, equilibrium.leastSteepness());
    out.line("recruitment:");
    out.marked("  type: beverton_holt", "assumed: the report's Ricker curve is not printed");
    out.marked(
        "  steepness: " + Numbers.format(steepness),
        steepness == usual
            ? asInModel(unit)
            : "assumed: raised from the %s of %s until the stock keeps half of its unfished recruits at the published mortality, which leaves %s%% of its SSB per recruit. A lower value is more cautious."
                .formatted(
                    Numbers.format(usual),
                    unit.model(),
                    Math.round(100 * equilibrium.spawningPotential())));
    out.marked(
        "  unfished_recruits: " + Numbers.format(equilibrium.unfishedRecruits(steepness), 4),
        "derived: gives %s recruits at age %s %s at the published F"
            .formatted(
                StockText.grouped(unit.number("recruits")),
                unit.text("recruit_age"),
                unit.source("recruits")));
    out.marked("  sigma: " + (unit.isWhitefish() ? "0.5" : "0.4"), asInModel(unit));
    if (unit.isWhitefish()) {
      out.marked("  autocorrelation: 0.4", asInModel(unit));
    }
    out.marked(
        "  lag: " + (unit.firstAge() + 1),
        "derived: eggs laid in " + spawningMonth() + " hatch in the next year");
  }

  private void refuge() {
    if (equilibrium.refugeShare() > 0) {
      out.line("refuge:");
      out.marked(
          "  share: " + Numbers.format(equilibrium.refugeShare()),
          "assumed: the refuge's share of the area, %s of %s square miles (text)"
              .formatted(
                  StockText.grouped(unit.number("refuge_area")),
                  StockText.grouped(unit.number("unit_area"))));
    }
  }

  private void lamprey() {
    if (unit.number("lamprey_mortality") == 0) {
      out.comment("There is no lamprey section, because the Summary puts that mortality at zero.");
      return;
    }
    out.line("lamprey:");
    out.line("  type: constant");
    String mean = unit.text("lamprey_mortality");
    if (unit.isWhitefish()) {
      out.marked(
          "  mortality: " + mean,
          "published for "
              + averagedAges()
              + " (Summary); assumed: the same at age 3, for the report holds it constant over ages");
    } else {
      out.marked(
          "  mortality: " + StockText.list(mortality.lamprey()),
          "published: the mean over %s, %s (Summary); assumed: a logistic rise with length that is halfway at %s in, about as in MI-5 and MH-1"
              .formatted(averagedAges(), mean, Numbers.format(TreatyMortality.LAMPREY_MIDPOINT)));
    }
  }

  private String averagedAges() {
    return "ages "
        + unit.text("mean_from_age")
        + (unit.isWhitefish() ? " and older" : "-" + unit.meanToAge());
  }

  private void fleets() {
    out.line("fleets:");
    double total = 0;
    for (String fleet : unit.fleets()) {
      total += unit.number(fleet + "_f");
      out.line("  " + fleet + ":");
      out.marked(
          "    share: " + Numbers.format(Math.rint(10_000 * equilibrium.share(fleet)) / 10_000),
          "derived: its share of the yield at a mean F of "
              + unit.text(fleet + "_f")
              + " "
              + unit.source(fleet + "_f"));
      selectivity(fleet);
    }
    out.marked(
        "initial: {f: "
            + Numbers.format(Arrays.stream(mortality.fishing()).max().orElseThrow(), 3)
            + "}",
        "derived: a mean F of "
            + Numbers.format(total, 3)
            + " over "
            + averagedAges()
            + " (Summary)");
  }

  private void selectivity(String fleet) {
    String full = "full selection at age " + unit.text(fleet + "_full_age") + " (Summary)";
    if (unit.isWhitefish()) {
      out.marked(
          "    selectivity: {type: at_age, values: "
              + StockText.list(mortality.selectivity(fleet))
              + "}",
          "published: " + full + "; assumed: WFH-01's curve, scaled to that age");
    } else {
      out.marked(
          "    selectivity: {type: logistic, by: age, midpoint: %s, slope: %s}"
              .formatted(
                  Numbers.format(mortality.troutMidpoint(fleet)),
                  Numbers.format(TreatyMortality.TROUT_SELECTIVITY_SLOPE)),
          "derived: the midpoint, from " + full + "; assumed: the slope, as in " + unit.model());
    }
  }
}
