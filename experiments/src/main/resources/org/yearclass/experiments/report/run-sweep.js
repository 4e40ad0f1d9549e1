// How the results respond to the swept inputs, over every scenario of the run.
"use strict";
{
  const { format, extent, sections } = Yearclass;
  const MOST_BANDS = 2;
  const MOST_LABELLED_CELLS = 10;

  // A swept value is in the unit of its key in the experiment file, so its path is its label.
  const axisOf = (run, { name, categories }) => ({ label: run.shortPath(name), categories });

  /** A few values get equal cells and their own labels, however they are spaced. */
  const asCells = (input) => {
    if (input.categories || input.classed || input.positions.length > MOST_LABELLED_CELLS) return input;
    return { ...input, categories: input.positions.map((value) => format(value)), positions: input.positions.map((_, at) => at) };
  };

  /** The pair of inputs that both matter most to some procedure. */
  const tellingPair = (pairs, curves) => {
    const weights = pairs.map(([a, b]) => extent(curves.map((byInput) => byInput[a].share * byInput[b].share))[1]);
    return weights.indexOf(extent(weights)[1]);
  };

  /** The procedures whose results some inputs can change. */
  const affected = (run, ...inputs) => run.drawn.filter(({ at }) => inputs.every((input) => run.affects(run.sweep.inputs[input].name, at)));

  const ranking = (run, metric, curves) => {
    const share = (procedure, input) => (affected(run, input).includes(procedure) ? curves[procedure.at][input].share : null);
    const influence = (input) => extent([0, ...run.drawn.map((procedure) => share(procedure, input))])[1];
    const order = run.sweep.inputs.map((_, input) => input).sort((a, b) => influence(b) - influence(a));
    const percent = (value) => (value === null ? null : 100 * value);
    return {
      title: `Which inputs matter: ${metric.label}`,
      caption: "The share of the variance among scenarios that each input explains alone, over its swept range. The rest comes from inputs acting together, or varying within a class.",
      wide: true,
      x: { label: "Variance explained", unit: "%", min: 0, max: 100 },
      y: { label: "", categories: order.map((input) => run.shortPath(run.sweep.inputs[input].name)) },
      marks: run.drawn.map((procedure) => ({ kind: "bars", name: procedure.name, style: procedure.style, x: order.map((input) => percent(share(procedure, input))), y: order.map((_, row) => row) })),
    };
  };

  const responseCurve = (run, metric, curves, at) => {
    const input = run.sweep.inputs[at];
    const alone = run.sweep.inputs.length === 1;
    const banded = !input.categories && !alone && affected(run, at).length <= MOST_BANDS;
    const marks = affected(run, at).flatMap((procedure) => {
      const { mean, lowest, highest } = curves[procedure.at][at];
      const own = { name: procedure.name, style: procedure.style, x: input.positions };
      if (input.categories) return [{ ...own, kind: "bars", x: mean, y: input.positions }];
      const band = banded ? [{ ...own, kind: "band", opacity: 0.1, lower: lowest, upper: highest }] : [];
      return [...band, { ...own, kind: "line", y: mean }, ...(mean.length > 30 ? [] : [{ ...own, kind: "points", size: 6, y: mean }])];
    });
    const notes = [alone ? "" : "Means over the other inputs.", banded ? "Shading spans the scenarios." : "", input.classed ? "Values are grouped into classes of equal size." : ""];
    const axes = input.categories ? { x: { ...metric, zero: true }, y: { label: "", categories: input.categories } } : { x: axisOf(run, input), y: metric };
    return { title: `${metric.label} by ${run.shortPath(input.name)}`, caption: notes.join(" ").trim(), wide: alone, ...axes, marks };
  };

  const heatMaps = (run, metric, pair) => {
    const [x, y] = run.sweep.pairs[pair].map((input) => asCells(run.sweep.inputs[input]));
    const cells = (procedure) => run.sweep.maps[metric.name][procedure.at][pair];
    const procedures = affected(run, ...run.sweep.pairs[pair]);
    const [min, max] = extent(procedures.flatMap(cells));
    const width = x.positions.length;
    return procedures.map((procedure) => ({
      title: `${metric.label}: ${procedure.name}`,
      x: axisOf(run, x),
      y: axisOf(run, y),
      z: min <= max ? { ...metric, min, max } : metric,
      marks: [{ kind: "heat", name: "", x: x.positions, y: y.positions, values: y.positions.map((_, row) => cells(procedure).slice(row * width, (row + 1) * width)) }],
    }));
  };

  sections.push({
    title: "Sweep",
    allScenarios: true,
    applies: (run) => run.sweep.inputs.length > 0 && !(run.decision && run.axes.length === 0),
    draw: (run, out) => {
      const { inputs, curves, pairs, maps } = run.sweep;
      out.text(`From all ${format(run.total)} scenarios, whichever is chosen above. Swept values are in the units of the experiment file.`);
      const metric = run.metric(out.choose("Response", run.metricOptions(Object.keys(curves))));
      if (inputs.length > 1) out.charts([ranking(run, metric, curves[metric.name])]);
      out.charts(inputs.map((_, at) => responseCurve(run, metric, curves[metric.name], at)).filter(({ marks }) => marks.length > 0));
      const options = (pairs ?? []).map((two, at) => [at, two.map((input) => run.shortPath(inputs[input].name)).join(" and ")]).filter(([at]) => affected(run, ...pairs[at]).length > 0);
      if (options.length === 0) return;
      if (!maps[metric.name]) {
        out.text(`There is room for heat maps of these metrics only: ${Object.keys(maps).map((name) => run.metric(name).label).join("; ")}.`);
        return;
      }
      const pair = out.choose("Heat maps over", options, tellingPair(pairs, curves[metric.name]));
      out.charts(heatMaps(run, metric, pair));
      out.text(`One colour scale serves all panels.${inputs.length > 2 ? " Each cell is a mean over the other inputs." : ""} A white cell has no value.`);
    },
  });
}
