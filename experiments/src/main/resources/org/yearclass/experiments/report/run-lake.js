// The section that sets a lake's stocks side by side: their status, who catches whose fish, and
// what each assessment believed.
"use strict";
{
  const { format, style, sections } = Yearclass;
  const YEAR = { label: "Year", whole: true };
  const MOST_PANELS = 12;
  const STATUS = [
    "mean_yield",
    "mean_population_yield",
    "ssb_to_unfished",
    "lowest_ssb_to_unfished",
    "risk1",
    "mean_bycatch",
    "assessment_bias",
    "unit_assessment_bias",
    "unseen_risk",
  ];
  /** Without mixing these only repeat another column. */
  const OF_MIXING = ["mean_population_yield", "unit_assessment_bias"];

  const resultOf = (part, procedure) =>
    part.scenario.results.find((result) => result.procedure === procedure);
  const mean = (part, procedure, name) => part.estimate(resultOf(part, procedure), name)[0];
  /** Whether any unit lands fish of another's population. */
  const mixes = (units) =>
    !units[0].lean &&
    units.some((unit) =>
      units.some(
        ({ stock }) =>
          stock !== unit.stock &&
          unit.scenario.results.some(
            (result) => unit.estimate(result, `mean_yield_from_${stock}`)[0] > 0,
          ),
      ),
    );

  /** The table of each procedure and stock. */
  const status = (run, out, whole, units) => {
    const acts = (name) =>
      name !== "mean_bycatch" ||
      whole.scenario.results.some((result) => whole.estimate(result, name)[0] > 0);
    const names = run
      .headlines(STATUS)
      .filter(
        (name) =>
          [whole, ...units].some((part) => part.defined([name]).length > 0) &&
          (run.lean || (acts(name) && (mixes(units) || !OF_MIXING.includes(name)))),
      );
    out.table({
      name: "stocks",
      note:
        "Mean ± Monte Carlo standard error. Yield is landed in the unit of that name; SSB and " +
        "risk are of its population. The lake is at risk in a year if any population is.",
      columns: [
        { label: "Procedure" },
        { label: "Stock" },
        ...names.map((name) => ({ ...run.metric(name), errors: true })),
      ],
      rows: whole.scenario.results.flatMap(({ procedure }) =>
        [whole, ...units].map((part) => [
          run.procedures[procedure],
          part.stock,
          ...names.map((name) => part.estimate(resultOf(part, procedure), name)),
        ]),
      ),
    });
  };

  /** The line of a variable's medians, in a list that is empty if it has no value. */
  const median = (part, procedure, variable) => {
    const series = part.yearly(procedure, variable);
    return series?.q50.some((value) => value !== null)
      ? [{ kind: "line", x: series.year, y: series.q50 }]
      : [];
  };

  /** One variable, with a line for each stock. */
  const byStock = (run, units, procedure, variable, title, y) => ({
    title: `${title}: ${procedure.name}`,
    caption: "Medians over replicates.",
    x: YEAR,
    y: { ...run.variable(variable), zero: true, ...y },
    marks: [
      ...units.flatMap((unit, at) =>
        median(unit, procedure, variable).map((line) => ({
          ...line,
          name: unit.stock,
          style: style(at),
        })),
      ),
      ...run.spans(),
    ],
  });

  /** The table of each unit's landings by the population that they came from. */
  const whoCatches = (run, out, units, procedure) => {
    const landed = (unit, { stock }) => mean(unit, procedure.at, `mean_yield_from_${stock}`);
    const cell = (unit, origin) => {
      const share = landed(unit, origin) / mean(unit, procedure.at, "mean_yield");
      return {
        shows: landed(unit, origin),
        text: format(landed(unit, origin), 3) + (share > 0 ? ` (${format(100 * share, 2)}%)` : ""),
        background: `rgba(134, 190, 226, ${share > 0 ? share : 0})`,
      };
    };
    out.table({
      caption: `Who catches whose fish: ${procedure.name}`,
      note:
        `Mean yearly landings (${run.metric("mean_yield").unit}) of each population, ` +
        "and their share of the unit's landings.",
      columns: [
        { label: "Landed in" },
        ...units.map(({ stock }) => ({ label: `Fish of ${stock}` })),
      ],
      rows: units.map((unit) => [unit.stock, ...units.map((origin) => cell(unit, origin))]),
    });
  };

  /** A unit's estimate of SSB beside the truth. */
  const believed = (run, unit, procedure, mixed) => {
    const lines = [
      ["ssb_estimate", "Estimated", 1],
      ["ssb", "Its own population", 0],
      ...(mixed ? [["unit_ssb", "All fish in the unit", 2]] : []),
    ];
    return {
      title: `Believed and true SSB: ${unit.stock}`,
      subtitle: `Medians under ${procedure.name}`,
      height: 230,
      x: YEAR,
      y: { ...run.variable("ssb"), zero: true },
      marks: [
        ...lines.flatMap(([variable, name, look]) =>
          median(unit, procedure, variable).map((line) => ({ ...line, name, style: style(look) })),
        ),
        { kind: "horizontal", name: "Limit", at: unit.point("ssb_limit") },
        ...run.spans(),
      ],
    };
  };

  sections.push({
    title: "Lake",
    allStocks: true,
    applies: (run) => run.parts.length > 1,
    draw: (run, out) => {
      const [whole, ...units] = run.parts.map(run.of);
      if ([whole, ...units].some(({ scenario }) => scenario.name !== run.scenario.name))
        return out.text(
          "This scenario's stocks are in summary.csv, but not all of them are in this report.",
        );
      status(run, out, whole, units);
      if (run.lean) return undefined;
      const procedure = out.choose(
        "Under",
        run.procedures.map((name, at) => [at, name]),
      );
      const shown = { name: run.procedures[procedure], at: procedure };
      out.charts([
        byStock(run, units, shown, "lowest_ssb_to_unfished", "Each population", {
          label: "SSB / unfished SSB",
        }),
        byStock(run, units, shown, "yield", "Each unit's yield"),
      ]);
      if (mixes(units)) whoCatches(run, out, units, shown);
      const assessed = units.filter((unit) => median(unit, shown, "ssb_estimate_ratio").length > 0);
      if (assessed.length === 0) return undefined;
      out.heading("What each unit's assessment believed");
      out.text(
        "An assessment sees the fish that are caught in its unit, wherever they spawn. " +
          "A pooled unit is given its share of the pool's estimate." +
          (assessed.length > MOST_PANELS
            ? ` These are the first ${MOST_PANELS}; choose a stock above for any other.`
            : ""),
      );
      return out.charts(
        assessed.slice(0, MOST_PANELS).map((unit) => believed(run, unit, shown, mixes(units))),
      );
    },
  });
}
