// The sections that follow one scenario through time.
"use strict";
{
  const { style, shade, extent, sections } = Yearclass;
  const YEAR = { label: "Year", whole: true };
  const MOST_AGE_CLASSES = 16;
  const MOST_BANDS = 2;
  const GREY = { color: "#66727f", dash: "solid" };
  const SOURCES = [
    ["natural_deaths", "Natural", "#8c8c8c"],
    ["lamprey_deaths", "Lamprey", "#e69f00"],
    ["fishing_deaths", "Fishing", "#0072b2"],
  ];
  const hasValues = (values) => values?.some((value) => value !== null) ?? false;

  /** Says so, and gives true, if the chosen scenario's time series are not in the report. */
  const lacksSeries = (run, out) => {
    if (!run.scenario.yearly)
      out.text("This scenario's time series are in yearly.csv, but not in this report.");
    return !run.scenario.yearly;
  };

  /** A variable's reference level, unless it is so far above the data as to flatten them. */
  const referenceLines = (run, variable) => {
    const lines = {
      ssb: [["Limit", run.point("ssb_limit")]],
      f: [["Fmsy", run.point("f_msy")]],
      yield: [["MSY", run.point("msy")]],
      ssb_to_dynamic_unfished: [["Limit", run.point("dynamic_ssb_limit")]],
      abi_msy: [["As at MSY", 1]],
      ssb_estimate_ratio: [["", 1]],
    };
    const highest = extent(
      run.drawn.flatMap((procedure) => run.yearly(procedure, variable).mean),
    )[1];
    return (lines[variable] ?? [])
      .filter(([, at]) => at !== null && (variable === "ssb" || at < 3 * highest))
      .map(([name, at]) => ({ kind: "horizontal", name, at }));
  };

  /**
   * The fitted years before the first, with their 95% interval, and a line where the future begins.
   */
  const pastMarks = (run, name, shown) => {
    const past = shown ? run.scenario.past?.find(({ key }) => key[0] === name) : undefined;
    if (!hasValues(past?.estimate)) return [];
    const own = { name: "Fitted", style: { ...GREY, color: "#000000" }, x: past.year };
    const band = hasValues(past.lower)
      ? [{ ...own, kind: "band", opacity: 0.14, lower: past.lower, upper: past.upper }]
      : [];
    return [
      ...band,
      { ...own, kind: "line", size: 1.8, y: past.estimate },
      { kind: "vertical", name: "", at: past.year.at(-1) + 0.5 },
    ];
  };

  /** All procedures in one chart: medians, or means for a probability. */
  const overlay = (run, name, withPast) => {
    const variable = run.variable(name);
    const series = run.drawn
      .map((procedure) => ({ ...procedure, ...run.yearly(procedure, name) }))
      .filter(({ year }) => year);
    const medians = variable.unit !== "probability";
    const banded = medians && series.length <= MOST_BANDS;
    const bands = banded
      ? series.map((one) => ({
          kind: "band",
          name: one.name,
          style: one.style,
          opacity: 0.1,
          x: one.year,
          lower: one.q05,
          upper: one.q95,
        }))
      : [];
    const lines = series.map((one) => ({
      kind: "line",
      name: one.name,
      style: one.style,
      x: one.year,
      y: medians ? one.q50 : one.mean,
    }));
    const caption = medians
      ? `Medians${banded ? ", with 90% of replicates shaded" : ""}.`
      : "Share of replicates.";
    return {
      title: variable.label,
      caption,
      x: YEAR,
      y: { ...variable, zero: name !== "spawner_age" },
      marks: [
        ...pastMarks(run, name, withPast),
        ...bands,
        ...lines,
        ...referenceLines(run, name),
        ...run.spans(),
      ],
    };
  };

  /** The next round number at or above a positive one. */
  const roundUp = (value) => {
    const power = 10 ** Math.floor(Math.log10(value));
    return Number(
      (
        power * [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10].find((step) => step * power >= value)
      ).toPrecision(2),
    );
  };

  /** One chart for each procedure, on one scale: bands, the median and single replicates. */
  const panels = (run, name, procedures, withPast) => {
    const variable = run.variable(name);
    const single = (replicate) =>
      name === "ssb_estimate_ratio"
        ? replicate.ssb_estimate.map((estimate, i) =>
            estimate === null || !replicate.ssb[i] ? null : estimate / replicate.ssb[i],
          )
        : replicate[name];
    const charts = procedures.map((procedure) => {
      const { year: x, q05, q25, q50, q75, q95 } = run.yearly(procedure, name);
      const own = { style: { ...procedure.style, dash: "solid" }, x };
      const replicates = run.groups("replicates", procedure).filter(single);
      const marks = [
        ...pastMarks(run, name, withPast),
        {
          ...own,
          kind: "band",
          name: "90%",
          opacity: 0.16,
          legendOpacity: 0.16,
          lower: q05,
          upper: q95,
        },
        {
          ...own,
          kind: "band",
          name: "50%",
          opacity: 0.25,
          legendOpacity: 0.4,
          lower: q25,
          upper: q75,
        },
        ...replicates.map((one) => ({
          kind: "line",
          name: "Replicates",
          id: one.key[1],
          style: GREY,
          size: 0.8,
          opacity: 0.7,
          x: one.year,
          y: single(one),
        })),
        { ...own, kind: "line", name: "Median", y: q50 },
        ...referenceLines(run, name),
      ];
      return { title: `${variable.label}: ${procedure.name}`, height: 210, x: YEAR, marks };
    });
    const highest = extent(
      charts.flatMap(({ marks }) =>
        marks
          .filter(({ kind }) => kind !== "vertical")
          .flatMap((mark) => mark.upper ?? mark.y ?? mark.at),
      ),
    )[1];
    const y = { ...variable, min: 0, max: highest > 0 ? roundUp(highest) : 1 };
    return charts.map((chart) => ({ ...chart, y, marks: [...chart.marks, ...run.spans()] }));
  };

  /** The procedures under which a variable has a value. */
  const having = (run, name) =>
    run.drawn.filter((procedure) => hasValues(run.yearly(procedure, name)?.q50));

  Object.assign(Yearclass, { lacksSeries, roundUp, panels, having });

  sections.push({
    title: "Time series",
    needsAll: true,
    draw: (run, out) => {
      if (lacksSeries(run, out)) return;
      const options = run.variables
        .filter(({ name, unit }) => unit !== "probability" && having(run, name).length > 0)
        .map(({ name, label }) => [name, label]);
      const name = out.choose("By procedure", options, "ssb");
      const withPast =
        run.scenario.past?.length > 0 &&
        out.choose("Years", [
          [true, "Fitted past and future"],
          [false, "Future only"],
        ]);
      out.charts(panels(run, name, having(run, name), withPast));
      out.text(
        "Bands hold 50% and 90% of the replicates. A median is smoother than any future: " +
          "thin lines, where kept, are single replicates, the same ones in every panel." +
          (withPast ? " The fitted past has its 95% interval." : ""),
      );
      out.charts(
        ["ssb", "yield", run.stock === "lake" ? "lowest_ssb_to_unfished" : "f", "below_limit"].map(
          (name) => overlay(run, name, withPast),
        ),
      );
    },
  });

  /** The shares of the ages over time, joined into classes if they are many. */
  const ageComposition = (run, procedure, column, label) => {
    const ages = run.groups("ages", procedure).sort((a, b) => a.key[1] - b.key[1]);
    const perClass = Math.ceil(ages.length / MOST_AGE_CLASSES);
    const count = Math.ceil(ages.length / perClass);
    const marks = Array.from({ length: count }, (_, at) => {
      const joined = ages.slice(at * perClass, (at + 1) * perClass);
      const [from, to] = [joined[0].key[1], joined.at(-1).key[1]];
      const range = at === count - 1 ? `${from}+` : from === to ? from : `${from}–${to}`;
      const name = at === 0 ? `Age ${range}` : range;
      const y = joined[0][column].map((first, i) =>
        first === null ? null : joined.reduce((sum, age) => sum + age[column][i], 0),
      );
      return {
        kind: "area",
        name,
        style: { ...style(0), color: shade(count - 1 - at, count) },
        x: joined[0].year,
        y,
      };
    });
    return {
      title: `Age composition: ${procedure.name}`,
      caption: "Means over replicates.",
      whenEmpty: "The total over the ages is zero in every year, so no age has a share.",
      height: 210,
      x: YEAR,
      y: { label, unit: "share", min: 0, max: 1 },
      marks: [...marks, ...run.spans()],
    };
  };

  sections.push({
    title: "Age structure",
    needsAll: true,
    needsAges: true,
    draw: (run, out) => {
      if (lacksSeries(run, out)) return;
      if (run.scenario.ages.length > 0) {
        const options = [
          ["spawning_share", "Spawning output"],
          ["numbers_share", "Numbers"],
        ];
        const column = out.choose("Shares of", options);
        out.charts(
          run.drawn.map((procedure) =>
            ageComposition(run, procedure, column, new Map(options).get(column)),
          ),
        );
        out.text(
          "The oldest fish are darkest and on top. Single " +
            "replicates vary more: see the cohorts under Stability.",
        );
      } else {
        out.text("The run did not keep this scenario's composition by age.");
      }
      out.charts(["spawner_age", "abi_msy"].map((name) => overlay(run, name)));
    },
  });

  sections.push({
    title: "Mortality",
    needsAll: true,
    draw: (run, out) => {
      const { results } = run.scenario;
      const sources = SOURCES.map(([key, name, color]) => ({
        key,
        name,
        style: { ...style(0), color },
        means: results.map((result) => run.estimate(result, key)[0]),
      }));
      const acting = sources.filter(
        ({ key, means }) => key !== "lamprey_deaths" || means.some((mean) => mean > 0),
      );
      const deaths = {
        label: "Deaths per year",
        unit: run.metric("natural_deaths").unit,
        zero: true,
      };
      const charts = [
        {
          title: "Deaths by source",
          caption: "Means over years and replicates, all ages together.",
          height: Math.max(250, 26 * results.length),
          x: deaths,
          y: { label: "", categories: results.map(({ procedure }) => run.procedures[procedure]) },
          marks: acting.map((source) => ({
            kind: "stackedBars",
            name: source.name,
            style: source.style,
            x: source.means,
            y: results.map((_, row) => row),
          })),
        },
      ];
      if (run.scenario.yearly) {
        const procedure = out.choose(
          "Over time for",
          run.drawn.map((one) => [one, one.name]),
        );
        const area = (source) => ({
          kind: "area",
          name: source.name,
          style: source.style,
          x: run.yearly(procedure, source.key).year,
          y: run.yearly(procedure, source.key).mean,
        });
        charts.push({
          title: `Deaths by source: ${procedure.name}`,
          caption: "Means over replicates.",
          x: YEAR,
          y: deaths,
          marks: [...acting.map(area), ...run.spans()],
        });
      }
      out.charts(charts);
    },
  });
}
