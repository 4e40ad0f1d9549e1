// The answers of a sweep: what drives each metric, which procedure is most stable, and where each fails.
// Every sentence that rests on results comes with the data.
"use strict";
{
  const { format, style, extent, cellEdges, sections } = Yearclass;
  const Z = 1.96;
  const MOST_LABELLED_CELLS = 10;
  const MOST_POINTS = 30;
  const MAP_HEIGHT = 250;
  const NONE = { color: "#c5ccd3" };

  const own = (run, at) => ({ name: run.procedures[at], style: style(at) });
  /** A figure of one procedure has no legend, so it must say which. */
  const whose = (run, marks) =>
    run.procedures.length > 1 && new Set(marks.map(({ name }) => name)).size === 1
      ? `Under ${marks[0].name}`
      : "";
  const ends = (means, errors, side) =>
    means.map((mean, at) =>
      mean === null || errors[at] === null ? null : mean + side * Z * errors[at],
    );

  /** An input along one side of a map. Categories get equal cells, and so do a few values unless a line must run through them. */
  const side = (input, exact) => {
    if (!input) return { axis: { label: "", categories: [""] }, positions: [0] };
    const { label, unit, log, classed, positions } = input;
    const isFew = !exact && !classed && positions.length <= MOST_LABELLED_CELLS;
    const categories = input.categories ?? (isFew ? positions.map((value) => format(value)) : null);
    if (categories)
      return { axis: { label, unit, categories }, positions: positions.map((_, at) => at) };
    const edges = cellEdges(positions, log);
    return {
      axis: { label, unit, log, min: edges[0], max: edges.at(-1), ragged: true },
      positions,
    };
  };

  /** A map's axes, and a function that lays a value for each cell out on them. */
  const grid = (map) => {
    const [x, y] = [map.x, map.y].map((input) => side(input, Boolean(map.contour)));
    const width = x.positions.length;
    const cells = (values) => ({
      x: x.positions,
      y: y.positions,
      values: y.positions.map((_, row) => values.slice(row * width, (row + 1) * width)),
    });
    const places = (wanted) =>
      wanted.flatMap((isWanted, at) =>
        isWanted ? [[x.positions[at % width], y.positions[Math.floor(at / width)]]] : [],
      );
    return { axes: { x: x.axis, y: y.axis, height: map.y ? MAP_HEIGHT : 60 }, cells, places };
  };

  /** Heat maps on one colour scale. A map may have a bound, as a contour or as the cells that break it. */
  const heatMaps = (run, metric, panels) => {
    const [min, max] = extent(panels.flatMap(({ values }) => values));
    return panels.map((map) => {
      const { axes, cells, places } = grid(map);
      const dots = places(map.fails ?? []);
      const marks = [
        { kind: "heat", name: "", ...cells(map.values) },
        ...(map.contour
          ? [{ kind: "contours", name: "", ...cells([]), values: [], levels: [map.contour] }]
          : []),
        ...(map.fails
          ? [
              {
                kind: "points",
                name: "",
                style: { ...style(0), color: "#ffffff" },
                x: dots.map(([x]) => x),
                y: dots.map(([, y]) => y),
              },
            ]
          : []),
      ];
      return {
        title: `${metric.label}: ${run.procedures[map.procedure]}`,
        caption: map.caption,
        ...axes,
        z: { ...metric, min, max },
        marks,
      };
    });
  };

  const bestMap = (run, map) => {
    const { axes, cells } = grid(map);
    const marks = [...new Set(map.best)]
      .sort((a, b) => a - b)
      .flatMap((at) =>
        [false, true].map((inDoubt) => ({
          kind: "cells",
          ...(at < 0 ? { name: "none", style: NONE } : own(run, at)),
          pale: inDoubt,
          ...cells(
            map.best.map((best, cell) => (best === at && map.inDoubt[cell] === inDoubt ? 1 : null)),
          ),
        })),
      );
    return { title: map.title, caption: map.caption, ...axes, marks };
  };

  const ranking = (run, metric, index, title, caption) => {
    const order = run.sweep.inputs
      .map((_, input) => input)
      .sort((a, b) => metric.weights[b] - metric.weights[a]);
    const percent = (intervals, part) =>
      order.map((input) => (intervals[input][part] === null ? null : 100 * intervals[input][part]));
    const bars = (intervals, at) => ({
      kind: "bars",
      ...own(run, at),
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
        ...own(run, procedure),
        lower: ends(mean, se, -1),
        upper: ends(mean, se, 1),
      };
      if (input.categories) return [{ ...interval, kind: "bars", x: mean, y: input.positions }];
      const line = { ...own(run, procedure), x: input.positions, y: mean };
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
      subtitle: whose(run, marks),
      caption: alone ? "" : "The other inputs are averaged out.",
      wide: alone,
      ...axes,
      marks,
    };
  };

  const drivers = (run, out) => {
    const { inputs, curveAxes, metrics, scope } = run.sweep;
    if (metrics.length === 0) return out.text("No metric differs between the scenarios.");
    const chosen = out.choose(
      "Response",
      metrics.map(({ name, label }) => [name, label]),
    );
    const metric = metrics.find(({ name }) => name === chosen);
    const named = { label: metric.axisLabel, unit: metric.unit };
    if (metric.sentence) out.text(metric.sentence, "");
    if (inputs.length > 1 && metric.procedures.some(({ total }) => total)) {
      out.charts([
        ranking(
          run,
          metric,
          "total",
          "Which inputs matter, in total",
          "The share that the input explains alone or together with others. It would be left if all the others were known.",
        ),
        ranking(
          run,
          metric,
          "alone",
          "Which inputs matter, each alone",
          "The share that the input explains by itself. What it lacks of its total comes from acting with others.",
        ),
      ]);
    }
    out.text(`${scope} ${metric.notes}`);
    out.text(
      "For the full report of any one scenario, run: yearclass run manifest.json --scenario NUMBER -o FOLDER",
    );
    if (metric.maps.length > 0) {
      const pairs = metric.maps.map((map) => `${map.x.label}; ${map.y.label}`);
      // Each metric opens on its own weightiest pair, whichever was chosen for another.
      const map =
        metric.maps[
          out.choose(
            "Heat maps over",
            pairs.map((text, at) => [at, text]),
            0,
            `maps of ${metric.name}`,
          )
        ];
      if (map.panels.length > 0) out.charts(heatMaps(run, named, map.panels));
      else out.text("Every cell of these maps holds a scenario without a value.");
    } else if (inputs.length > 1) {
      out.text(
        "There is no heat map of this metric: no two inputs reach one procedure, or the report has no room for it.",
      );
    }
    const order = curveAxes
      .map((_, at) => at)
      .sort((a, b) => metric.weights[curveAxes[b].input] - metric.weights[curveAxes[a].input]);
    const curves = order
      .map((at) => responseCurve(run, { ...named, procedures: metric.procedures }, at))
      .filter(({ marks }) => marks.length > 0);
    return curves.length > 0
      ? out.charts(curves)
      : out.text(
          "There are no curves, since every class of every input holds a scenario without a value.",
        );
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
      note: "± gives the Monte Carlo standard error. A collapse counts as one spawning age, and as the highest CV of the sweep.",
      columns: [
        { label: "Procedure" },
        ...columns.map(([label, unit]) => ({ label, unit, errors: true })),
      ],
      rows: rows.map((cells, at) => [run.procedures[at], ...cells]),
    });
    if (best) out.charts([bestMap(run, best)]);
  };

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
        "This scenario is compared with no other. Choose one further down the list: each is compared with those that have the first value of one input, or the first name.",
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
      note: "Paired difference ± Monte Carlo standard error. scenario_differences.csv has every metric.",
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
