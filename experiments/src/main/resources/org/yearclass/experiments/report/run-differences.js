// The section of paired differences between procedures.
"use strict";
{
  const { style, sections } = Yearclass;
  const MOST_COLUMNS = 6;
  /** With more procedures than this, only the pairs of one are shown. */
  const MOST_PROCEDURES = 5;

  /** Every pair's difference in a metric, as first minus second. */
  const pairs = (run, metric) => {
    const group = run.scenario.differences.find(({ key }) => key[0] === metric);
    return (group?.procedure ?? []).map((procedure, i) => ({
      label: `${run.procedures[procedure]} − ${run.procedures[group.baseline[i]]}`,
      members: [procedure, group.baseline[i]],
      difference: group.difference[i],
      lower: group.lower[i],
      upper: group.upper[i],
      clear: group.distinguishable[i] === 1,
      verdict: group.words[i],
    }));
  };

  /** A row for each pair, with its interval. */
  const differenceChart = (metric, shown) => {
    const marksOf = (clear, name, look) => {
      const some = shown.filter((pair) => pair.clear === clear);
      const column = (key) => some.map((pair) => pair[key]);
      const common = {
        name,
        style: style(look),
        x: column("difference"),
        y: some.map((pair) => shown.indexOf(pair)),
      };
      const bars = {
        ...common,
        kind: "intervals",
        size: 2,
        lower: column("lower"),
        upper: column("upper"),
      };
      return some.length === 0 ? [] : [bars, { ...common, kind: "points", size: 9 }];
    };
    return {
      title: `Paired differences: ${metric.label}`,
      caption: "Bars are 95% intervals. Where one crosses zero, the pair cannot be told apart.",
      whenEmpty:
        "No pair has a difference, since that needs a value of " +
        `“${metric.label}” under both procedures in the same replicates.`,
      wide: true,
      x: { label: "Difference", unit: metric.unit },
      y: { label: "", categories: shown.map(({ label }) => label) },
      marks: [
        { kind: "vertical", name: "", at: 0 },
        ...marksOf(true, "Can be told apart", 0),
        ...marksOf(false, "Cannot be told apart", 1),
      ],
    };
  };

  /** The same pairs on the chosen metric and the usual ones. */
  const verdictTable = (run, metric, shown) => {
    const breadth = run.stock === "lake" ? "lowest_ssb_to_unfished" : "effective_spawning_ages";
    const usual = run
      .headlines(["mean_yield", "aav", "risk1", breadth])
      .filter((name) => pairs(run, name).length > 0);
    const names = [...new Set([metric.name, ...usual.slice(0, MOST_COLUMNS)])];
    const verdict = (name, label) =>
      pairs(run, name).find((pair) => pair.label === label)?.verdict ?? null;
    return {
      caption: "Can the two be told apart?",
      columns: [{ label: "Pair" }, ...names.map((name) => ({ label: run.metric(name).label }))],
      rows: shown.map(({ label }) => [label, ...names.map((name) => verdict(name, label))]),
    };
  };

  sections.push({
    title: "Differences",
    applies: (run) => run.procedures.length > 1,
    draw: (run, out) => {
      const options = run.metricOptions().filter(([name]) => pairs(run, name).length > 0);
      if (options.length === 0) return out.text("This scenario has no paired differences.");
      out.text(
        "Procedures meet the same years, so the interval of a difference is " +
          "usually tighter than those of the two means.",
      );
      const metric = run.metric(out.choose("Metric", options, "mean_yield"));
      let shown = pairs(run, metric.name);
      const compared = [...new Set(shown.flatMap(({ members }) => members))].sort((a, b) => a - b);
      if (compared.length > MOST_PROCEDURES) {
        const procedure = out.choose(
          "Pairs with",
          compared.map((at) => [at, run.procedures[at]]),
        );
        shown = shown.filter(({ members }) => members.includes(procedure));
      }
      out.charts([differenceChart(metric, shown)]);
      out.table(verdictTable(run, metric, shown));
    },
  });
}
