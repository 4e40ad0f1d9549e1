// Compares the fits that the experiment made of its stock.
"use strict";
{
  const { style, sections } = Yearclass;
  const MOST_DRAWN = 12;

  /** The scenarios that have a past, one for each different fit. */
  const distinct = (run) => {
    const found = new Map();
    for (const scenario of run.scenarios.filter(({ past }) => past?.length > 0)) {
      const key = JSON.stringify(scenario.past);
      if (!found.has(key)) found.set(key, scenario);
    }
    return [...found.values()];
  };

  const histories = (run, scenarios, name) => ({
    title: `${run.variable(name).label} in each fit`,
    x: { label: "Year", whole: true },
    y: { ...run.variable(name), zero: true },
    marks: scenarios.map((scenario, at) => {
      const { year, estimate } = scenario.past.find(({ key }) => key[0] === name);
      return { kind: "line", name: run.describe(scenario), style: style(at), x: year, y: estimate };
    }),
  });

  sections.push({
    title: "Fits",
    allScenarios: true,
    allStocks: true,
    timeless: true,
    applies: (run) => Boolean(run.fits),
    draw: (run, out) => {
      const weight = run.variable("ssb").unit;
      const figures = [
        ["objective", "Objective"],
        ["parameters", "Parameters"],
        ["last_year", "Last year"],
        ["ssb", "SSB", weight],
        ["ssb_to_unfished", "SSB / unfished"],
        ["ssb_to_msy", "SSB / SSB at MSY"],
        ["f", "Highest F"],
        ["f_to_msy", "F / Fmsy"],
        ["largest_gradient", "Largest gradient"],
        ["warnings", "Warnings"],
      ];
      const cell = (fit, key) =>
        key === "objective"
          ? { shows: fit[key], text: fit[key].toFixed(2) }
          : { shows: fit[key], text: Yearclass.format(fit[key], 3) };
      out.text(
        "The status is that of the last year of the data; values at MSY are NA where " +
          "MSY is an artefact. A lower objective is a better fit, but only between fits " +
          "with the same data, weights and priors.",
      );
      out.table({
        name: "fits",
        columns: [
          { label: "Scenarios" },
          { label: "Converged" },
          ...figures.map(([, label, unit]) => ({ label, unit })),
        ],
        rows: run.fits.map((fit) => [
          { shows: fit.scenarios, title: fit.fit },
          fit.converged ? "yes" : "no",
          ...figures.map(([key]) => cell(fit, key)),
        ]),
      });
      const scenarios = distinct(run);
      if (scenarios.length > 1)
        out.charts(
          ["ssb", "f"].map((name) => histories(run, scenarios.slice(0, MOST_DRAWN), name)),
        );
    },
  });
}
