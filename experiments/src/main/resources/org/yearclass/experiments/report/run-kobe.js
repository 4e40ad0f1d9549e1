// The Kobe section: the path of median SSB and F against their reference points.
"use strict";
{
  const { extent, sections, metricChart, lacksSeries, roundUp } = Yearclass;

  /** The reference points that the metrics use: those at MSY, or their proxy. */
  const kobePoints = (run) =>
    run.point("f_proxy") === null ? ["ssb_msy", "f_msy"] : ["ssb_proxy", "f_proxy"];

  /**
   * The highest that the SSB limit stands. One that moves, or that each replicate draws, is also
   * kept above the median of any year in which most replicates are under it.
   */
  const highestLimit = (run) => {
    const levels = run.drawn.flatMap((procedure) => {
      const below = run.yearly(procedure, "below_limit").mean;
      const unfished = run.yearly(procedure, "dynamic_unfished_ssb")?.q50 ?? [];
      return [
        ...unfished.map((ssb) => ssb * run.point("dynamic_ssb_limit")),
        ...run.yearly(procedure, "ssb").q50.filter((_, year) => below[year] > 0.5),
      ];
    });
    return extent([0, run.point("ssb_limit"), ...levels])[1];
  };

  const kobe = (run) => {
    const [ssbPoint, fPoint] = kobePoints(run);
    const proxy = fPoint === "f_proxy" ? " (SPR proxy)" : "";
    const green = Math.max(1, highestLimit(run) / run.point(ssbPoint));
    const relative = (values, point) =>
      values.map((value) => (value === null ? null : value / run.point(point)));
    const marks = run.drawn.flatMap((procedure) => {
      const [ssb, f] = [
        run.yearly(procedure, "ssb"),
        run.yearly(procedure, run.stock ? "population_f" : "f"),
      ];
      const [x, y] = [relative(ssb.q50, ssbPoint), relative(f.q50, fPoint)];
      const tips = ssb.year.map((year) => `${procedure.name}, year ${year}`);
      const own = { name: procedure.name, style: procedure.style };
      const end = { ...own, x: x.slice(-1), y: y.slice(-1) };
      const middleHalf = (series, point) => ({
        lower: relative(series.q25.slice(-1), point),
        upper: relative(series.q75.slice(-1), point),
      });
      return [
        { ...own, kind: "line", size: 1.3, x, y, tips },
        { ...own, kind: "points", size: 4, x, y, tips },
        { ...end, kind: "intervals", flat: true, ...middleHalf(ssb, ssbPoint) },
        { ...end, kind: "intervals", ...middleHalf(f, fPoint) },
        { ...end, kind: "points", size: 13, tips: tips.slice(-1) },
      ];
    });
    // Intervals that lie flat reach along x, and the others along y.
    const reach = (axis, flat) => {
      const ends = marks.flatMap((mark) =>
        mark.upper && Boolean(mark.flat) === flat ? mark.upper : mark[axis],
      );
      return roundUp(Math.max(2, 1.05 * extent(ends)[1]));
    };
    const [right, top] = [Math.max(reach("x", true), roundUp(1.2 * green)), reach("y", false)];
    const regions = [
      ["Overfished,\noverfishing", [0, green], [1, top], "#f8d9cb", "insideTopLeft"],
      ["Overfishing", [green, right], [1, top], "#fcf3cf", "insideTopRight"],
      ["Overfished", [0, green], [0, 1], "#fcf3cf", "insideBottomLeft"],
      ["Green zone", [green, right], [0, 1], "#d3eee5", "insideBottomRight"],
    ].map(([name, x, y, color, corner]) => ({
      kind: "region",
      name,
      x,
      y,
      corner,
      style: { color },
    }));
    return {
      title: "Kobe plot",
      caption:
        "Yearly medians over the reference points under Notes. The large point is the last " +
        "year, with the middle half of the replicates. The green zone begins at SSB at MSY, " +
        "or at the highest level of the SSB limit if that is above it.",
      years: "",
      height: 340,
      x: { label: `SSB / SSB at MSY${proxy}`, unit: "ratio", min: 0, max: right },
      y: { label: `F / Fmsy${proxy}`, unit: "ratio", min: 0, max: top },
      marks: [...regions, ...marks],
    };
  };

  sections.push({
    title: "Kobe",
    needsAll: true,
    needsAges: true,
    draw: (run, out) => {
      if (!kobePoints(run).every((point) => run.point(point) > 0))
        return out.text("This stock has no MSY reference points, so it has no Kobe plot.");
      const whyUnjudged =
        run.defined(["kobe_green"]).length === 0 && run.metric("kobe_green")?.whenEmpty;
      if (whyUnjudged) return out.text(`This stock has no Kobe plot. ${whyUnjudged}`);
      const shares = run
        .defined(["kobe_green"])
        .map((name) => ({ ...metricChart(run, name), height: 340 }));
      return out.charts([...(lacksSeries(run, out) ? [] : [kobe(run)]), ...shares]);
    },
  });
}
