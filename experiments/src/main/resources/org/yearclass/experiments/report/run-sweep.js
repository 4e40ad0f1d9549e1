// The answers of a sweep: what drives each metric, which procedure is most stable, and where each
// fails.
// Every sentence that rests on results comes with the data.
"use strict";
{
  const { extent, sections, procedureLook, heatMaps, bestMap } = Yearclass;
  const Z = 1.96;
  const MOST_POINTS = 30;

  /** A figure of one procedure has no legend, so it must say which. */
  const whose = (run, marks) =>
    run.procedures.length > 1 && new Set(marks.map(({ name }) => name)).size === 1
      ? `Under ${marks[0].name}`
      : "";
  /** The lower (side -1) or the upper (side 1) ends of 95% intervals. */
  const ends = (means, errors, side) =>
    means.map((mean, at) =>
      mean === null || errors[at] === null ? null : mean + side * Z * errors[at],
    );

  /** The inputs by one index, "total" or "alone", with a bar for each procedure. */
  const ranking = (run, metric, index, title, caption) => {
    const order = run.sweep.inputs
      .map((_, input) => input)
      .sort((a, b) => metric.weights[b] - metric.weights[a]);
    const percent = (intervals, part) =>
      order.map((input) => (intervals[input][part] === null ? null : 100 * intervals[input][part]));
    const bars = (intervals, at) => ({
      kind: "bars",
      ...procedureLook(run, at),
      y: order.map((_, row) => row),
      x: percent(intervals, 0),
      lower: percent(intervals, 1),
      upper: percent(intervals, 2),
    });
    const marks = metric.procedures.flatMap((procedure, at) =>
      procedure[index] ? [bars(procedure[index], at)] : [],
    );
    return {
      title,
      whenEmpty: metric.notes,
      subtitle: [metric.label, whose(run, marks)].filter(Boolean).join(". "),
      caption,
      x: { label: "Variance between scenarios", unit: "%", min: 0, max: 100, ragged: true },
      y: { label: "", wrap: true, categories: order.map((input) => run.sweep.inputs[input]) },
      marks,
    };
  };

  /** All curves of a metric share its scale, so that an input which hardly matters looks flat. */
  const responseCurve = (run, metric, at) => {
    const input = run.sweep.curveAxes[at];
    const alone = run.sweep.inputs.length === 1;
    const marks = metric.procedures.flatMap(({ curves }, procedure) => {
      if (!curves[at]) return [];
      const { mean, se } = curves[at];
      const interval = {
        ...procedureLook(run, procedure),
        lower: ends(mean, se, -1),
        upper: ends(mean, se, 1),
      };
      if (input.categories) return [{ ...interval, kind: "bars", x: mean, y: input.positions }];
      const line = { ...procedureLook(run, procedure), x: input.positions, y: mean };
      return [
        { ...interval, kind: "band", x: input.positions },
        { ...line, kind: "line" },
        ...(mean.length > MOST_POINTS ? [] : [{ ...line, kind: "points", size: 5 }]),
      ];
    });
    const { label, unit, log, categories } = input;
    const range = log
      ? { log, min: input.positions[0], max: input.positions.at(-1), ragged: true }
      : { whole: input.positions.every((value) => Number.isInteger(value) && value < 1e4) };
    const [min, max] = extent(
      metric.procedures.flatMap(({ curves }) =>
        curves.flatMap((curve) =>
          curve
            ? [...curve.mean, ...[-1, 1].flatMap((end) => ends(curve.mean, curve.se, end))]
            : [],
        ),
      ),
    );
    const scale = { label: metric.label, unit: metric.unit };
    const axes = categories
      ? { x: { ...scale, zero: true }, y: { label: "", wrap: true, categories } }
      : {
          x: { label, unit, ...range },
          y: { ...scale, ...(alone ? {} : { min, max, ragged: true }) },
        };
    return {
      title: label,
      whenEmpty: metric.whenEmpty,
      subtitle: whose(run, marks),
      caption: alone ? "" : "The other inputs are averaged out.",
      wide: alone,
      ...axes,
      marks,
    };
  };

  const rankings = (run, metric) => [
    ranking(
      run,
      metric,
      "total",
      "Which inputs matter, in total",
      "The share that the input explains alone or together with others. It " +
        "would be left if all the others were known.",
    ),
    ranking(
      run,
      metric,
      "alone",
      "Which inputs matter, each alone",
      "The share that the input explains by itself. What it lacks of " +
        "its total comes from acting with others.",
    ),
  ];

  /** Each metric opens on its own weightiest pair of inputs, whichever was chosen for another. */
  const maps = (run, out, metric, scale) => {
    const pairs = metric.maps.map((map) => [map, `${map.x.label}; ${map.y.label}`]);
    const { panels } = out.choose(
      "Heat maps over",
      pairs,
      metric.maps[0],
      `maps of ${metric.name}`,
    );
    if (panels.length > 0) out.charts(heatMaps(run, scale, panels));
    else out.text(`There are no heat maps. ${metric.whenEmpty}`);
  };

  /** What decides the chosen metric: the inputs' ranking, heat maps and a curve for each input. */
  const drivers = (run, out) => {
    const { inputs, curveAxes, metrics, scope } = run.sweep;
    if (metrics.length === 0) return out.text("No metric differs between the scenarios.");
    const chosen = out.choose(
      "Response",
      metrics.map(({ name, label }) => [name, label]),
    );
    const metric = metrics.find(({ name }) => name === chosen);
    const scale = { label: metric.axisLabel, unit: metric.unit };
    if (metric.sentence) out.text(metric.sentence, "");
    // Without indices, the notes say why.
    if (inputs.length > 1 && metric.procedures.some(({ total }) => total))
      out.charts(rankings(run, metric));
    out.text(`${scope} ${metric.notes}`);
    out.text(
      "For the full report of any one scenario, run: yearclass run " +
        "manifest.json --scenario NUMBER -o FOLDER",
    );
    if (metric.maps.length > 0) maps(run, out, metric, scale);
    if (metric.withoutMaps) out.text(metric.withoutMaps);
    const weight = (at) => metric.weights[curveAxes[at].input];
    const order = [...curveAxes.keys()].sort((a, b) => weight(b) - weight(a));
    out.charts(order.map((at) => responseCurve(run, { ...metric, ...scale }, at)));
  };

  const stability = (run, out) => {
    const { verdict, rows, best } = run.sweep.stability;
    if (verdict) out.text(verdict, "");
    if (!rows) return;
    const columns = [
      ["Effective spawning ages", ""],
      ["CV of spawning output", ""],
      ["Broadest", "share of scenarios"],
      ["Collapsed", "share of scenarios"],
    ];
    out.table({
      caption: "Means over the scenarios",
      note:
        "± gives the Monte Carlo standard error. A collapse counts as one " +
        "spawning age, and as the highest CV of the sweep.",
      columns: [
        { label: "Procedure" },
        ...columns.map(([label, unit]) => ({ label, unit, errors: true })),
      ],
      rows: rows.map((cells, at) => [run.procedures[at], ...cells]),
    });
    if (best) out.charts([bestMap(run, best)]);
  };

  /** For each objective, where each procedure fails it. */
  const failures = (run, out) => {
    const { failures: objectives, best } = run.sweepObjectives;
    for (const { title, metric, cases } of objectives) {
      out.heading(title);
      cases.forEach(({ sentence }) => out.text(sentence, ""));
      const panels = cases
        .filter(({ map }) => map)
        .map(({ map, procedure }) => ({ ...map, procedure }));
      if (panels.length > 0) out.charts(heatMaps(run, metric, panels));
    }
    if (!best) return;
    out.heading("Which procedure is best where");
    out.charts([bestMap(run, best)]);
  };

  /** Each difference is of the chosen scenario less one that differs from it in one input. */
  const between = (run, out) => {
    const groups = run.scenario.between;
    if (groups.length === 0)
      return out.text(
        "This scenario is compared with no other. Choose one further down the list: each is " +
          "compared with those that have the first value of one input, or the first name.",
      );
    const distinct = (part) => [...new Set(groups.map(({ key }) => key[part]))];
    const cell = (baseline, metric, procedure) => {
      const group = groups.find(({ key }) => key[0] === baseline && key[1] === metric);
      const at = group?.procedure.indexOf(procedure) ?? -1;
      return at < 0 ? [null, null] : [group.difference[at], group.se[at]];
    };
    const describe = (name) =>
      run.scenarios.filter((scenario) => scenario.name === name).map(run.describe)[0] ?? name;
    const rows = distinct(0).flatMap((baseline) =>
      run.procedures.map((name, at) => [
        describe(baseline),
        name,
        ...distinct(1).map((metric) => cell(baseline, metric, at)),
      ]),
    );
    return out.table({
      caption: "This scenario less another, under the same draws",
      note:
        "Paired difference ± Monte Carlo standard error. " +
        "scenario_differences.csv has every metric.",
      columns: [
        { label: "Less" },
        { label: "Procedure" },
        ...distinct(1).map((name) => ({ ...run.metric(name), errors: true })),
      ],
      rows: rows.filter((row) => row.slice(2).some(([difference]) => difference !== null)),
    });
  };

  const common = { allScenarios: true, leads: (run) => Boolean(run.sweepLeads) };
  sections.push(
    { ...common, title: "Sweep", applies: (run) => Boolean(run.sweep), draw: drivers },
    {
      ...common,
      title: "Stability over the sweep",
      needsAges: true,
      applies: (run) => Boolean(run.parts.at(-1).sweep?.stability),
      draw: stability,
    },
    {
      ...common,
      title: "Failures",
      allStocks: true,
      applies: ({ sweepObjectives: judged }) =>
        judged?.failures.length > 0 || Boolean(judged?.best),
      draw: failures,
    },
    {
      title: "Between scenarios",
      applies: (run) => run.scenarios.some((scenario) => scenario.between.length > 0),
      draw: between,
    },
  );
}
