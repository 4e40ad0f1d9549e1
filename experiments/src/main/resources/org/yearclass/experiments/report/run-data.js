// The look-ups in a run's data that every section uses.
"use strict";
{
  const { format, style, joined } = Yearclass;

  /** A swept value as text: a number to four digits, and anything else in full. */
  const shortValue = (text) =>
    text.trim() !== "" && Number.isFinite(Number(text)) ? format(Number(text)) : text;

  /**
   * The data of a single stock, a whole lake or one of its stocks, with the look-ups that every
   * section uses.
   */
  const withLookUps = (data, part, scenarioName) => {
    const metrics = new Map(data.metrics.map((metric, at) => [metric.name, { ...metric, at }]));
    const run = {
      ...data,
      ...part,
      axes: data.axes ?? [],
      parts: [data, ...(data.stocks ?? [])],
      /** The same for another of the parts, in the same scenario if the report has room for it. */
      of: (other) => withLookUps(data, other, run.scenario.name),
      scenario: part.scenarios.find(({ name }) => name === scenarioName) ?? part.scenarios[0],
      /** The procedures that have time series. */
      drawn: data.procedures
        .slice(0, part.drawnProcedures)
        .map((name, at) => ({ name, at, style: style(at) })),
      metric: (name) => metrics.get(name),
      variable: (name) => data.variables.find((variable) => variable.name === name),
      /** A metric of one row of the summary, as [mean, standard error]. */
      estimate: (result, name) => [
        result.mean[metrics.get(name).at],
        result.se[metrics.get(name).at],
      ],
      /** Those of the named metrics that have a value in the chosen scenario. */
      defined: (names) =>
        names.filter(
          (name) =>
            metrics.has(name) &&
            run.scenario.results.some((result) => run.estimate(result, name)[0] !== null),
        ),
      /**
       * The metrics to lead with: all of a lean run, and else some usual ones and the user's own.
       */
      headlines: (usual) =>
        data.lean
          ? [...metrics.keys()]
          : [...usual, ...data.metrics.filter(({ custom }) => custom).map(({ name }) => name)],
      metricOptions: (names = run.defined([...metrics.keys()])) =>
        names.map((name) => [name, metrics.get(name).label]),
      /** A reference point of the chosen scenario, or null. */
      point: (name) => run.scenario.points[0]?.[name]?.[0] ?? null,
      /** The groups of rows that a procedure has in one of the chosen scenario's tables. */
      groups: (table, { name }) => (run.scenario[table] ?? []).filter(({ key }) => key[0] === name),
      yearly: (procedure, variable) =>
        run.groups("yearly", procedure).find(({ key }) => key[1] === variable),
      /**
       * The scenario's periods as marks for a time chart. That of the metrics, which has no name,
       * is shaded.
       */
      spans: () =>
        run.scenario.periods.map(({ name, label, from, to }) => ({
          kind: "span",
          name: label,
          from,
          to,
          shaded: !name,
        })),
      axisLabel: (path) => data.axisLabels[run.axes.indexOf(path)],
      /** The values of a scenario on the swept paths, or on some of them. */
      settings: (scenario, paths = run.axes) => {
        const name = (path) => (path === "named_scenario" ? "" : `${run.axisLabel(path)} = `);
        return paths
          .map((path) => name(path) + shortValue(scenario.values[run.axes.indexOf(path)]))
          .join(", ");
      },
      /** A scenario by its name and its words. Swept values are shorter than the words for them. */
      title: (scenario) => {
        const isSwept = run.axes.length > 0 && !run.axes.includes("named_scenario");
        const named = run.axes.includes("named_scenario")
          ? run.settings(scenario, ["named_scenario"])
          : "";
        const what = isSwept ? run.settings(scenario) : joined(named, scenario.words);
        return what ? `${scenario.name}: ${what}` : scenario.name;
      },
      /** The chosen stock in words; empty if the run has only one. */
      stockTitle: () =>
        run.stock === "lake" ? "The whole lake" : run.stock && `Stock ${run.stock}`,
      /** A scenario by its name, or else by its swept values. */
      describe: (scenario) => (run.axes.length > 0 ? run.settings(scenario) : scenario.name),
      /**
       * Whether a swept path can change a procedure's results: all can, but another procedure's
       * parameters.
       */
      affects: (path, procedure) =>
        [-1, undefined, procedure].includes(data.axisOwners[run.axes.indexOf(path)]),
    };
    return run;
  };

  Yearclass.withLookUps = withLookUps;
}
