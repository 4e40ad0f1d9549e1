// The Stability section: the verdicts and three questions, in the words of StabilityReport, and their figures.
"use strict";
{
  const { style, sections, metricChart, tradeOff } = Yearclass;
  const UNFISHED = {
    name: "Unfished",
    style: { color: "#5a6672", dash: "solid", symbol: "circle" },
  };
  const BREADTH = "effective_spawning_ages";
  const OTHERS = [
    "spawner_age",
    "spawner_diversity",
    "old_fish_share",
    "abi_msy",
    "top_age_spawning_share",
    "spawning_output_cv",
    "spawning_output_trend",
    "yield_cv",
    "cycle_period",
    "age_turnover",
    "distance_from_equilibrium",
  ];
  const FAILURES = ["failure_drop", "failure_recovery_years"];
  const NO_CURVES = "This report does not hold the pulse responses of this scenario.";
  const MOST_BUBBLE_YEARS = 40;

  /** The chosen scenario's procedures, each with its metrics and its rows of response.csv. */
  const procedures = (run) =>
    run.scenario.results.map((result) => {
      const name = run.procedures[result.procedure];
      const value = (metric) => run.estimate(result, metric)[0];
      return {
        name,
        style: style(result.procedure),
        value,
        curves: run.groups("responses", { name })[0],
      };
    });

  const unfished = (run, name) => run.scenario.stability.unfished[name] ?? null;

  const withBaseline = (chart, at, kind = "vertical") => ({
    ...chart,
    marks: [...chart.marks, { kind, name: "Unfished", at }],
  });
  const lead = (run, name) =>
    withBaseline(
      { ...metricChart(run, name), x: { ...run.metric(name), zero: true, margins: [0, "5%"] } },
      unfished(run, name),
    );

  const answer = (out, title, text, className = "") => {
    out.heading(title);
    if (text) out.text(text, className);
  };

  const cohorts = (run, procedure) => {
    const ages = run.groups("ages", procedure);
    const from = Math.max(0, ages[0].year.length - MOST_BUBBLE_YEARS);
    const cells = ages
      .flatMap((age) =>
        age.year
          .map((year, i) => [year, Number(age.key[1]), age.replicate_1_spawning_share[i]])
          .slice(from),
      )
      .filter(([, , share]) => share > 0.002);
    const [x, y, z] = [0, 1, 2].map((part) => cells.map((cell) => cell[part]));
    return {
      title: `Who spawns: ${procedure.name}, replicate 1`,
      caption: `A bubble's area is an age's share of spawning output, so a strong year class runs up a diagonal. Age ${Math.max(...ages.map(({ key }) => Number(key[1])))} holds all older fish.`,
      x: { label: "Year", whole: true },
      y: { label: "Age", whole: true },
      marks: [{ kind: "bubbles", name: procedure.name, style: procedure.style, size: 13, x, y, z }],
      whenEmpty: "This replicate has no spawners in these years.",
    };
  };

  const breadth = (run, out) => {
    answer(out, "How broad is the spawning stock?", run.scenario.stability.breadth);
    const withAges = run.scenario.ages?.length > 0 ? run.drawn : [];
    const shown =
      withAges.length > 0
        ? [
            out.choose(
              "Cohorts under",
              withAges.map((one) => [one, one.name]),
              withAges[run.scenario.stability.featured],
            ),
          ]
        : [];
    out.charts([lead(run, BREADTH), ...shown.map((procedure) => cohorts(run, procedure))]);
  };

  const whereNoiseGoes = (run, rows) => ({
    title: "Where the noise goes",
    whenEmpty: "No procedure with a steady state lands anything.",
    caption:
      "Lower left is steadier in both. Upper left steadies the spawners at the cost of the catch.",
    x: { ...run.metric("noise_gain"), zero: true, margins: [0, "15%"] },
    y: { ...run.metric("yield_gain"), zero: true, margins: [0, "10%"] },
    marks: rows
      .filter((row) => row.value("yield_gain") !== null)
      .map((row) => ({
        kind: "points",
        name: row.name,
        style: row.style,
        size: 11,
        x: [row.value("noise_gain")],
        y: [row.value("yield_gain")],
        labels: [row.name],
      })),
  });

  /** A line for each procedure that has a response, and for the unfished stock. */
  const curves = (rows, line) => {
    const drawn = rows
      .filter((row) => row.curves?.spawning_output[0] != null)
      .map((row) => ({
        kind: "line",
        name: row.name,
        style: row.style,
        ...line(row.curves.spawning_output),
      }));
    const baseline = rows[0].curves?.unfished_spawning_output;
    return baseline?.[0] == null
      ? drawn
      : [...drawn, { kind: "dashed", ...UNFISHED, ...line(baseline) }];
  };

  const spectrum = (rows) => {
    const periods = Array.from({ length: 161 }, (_, i) => 2 * 100 ** (i / 160));
    const part = (response, period, wave) =>
      response.reduce((sum, change, year) => sum + change * wave((2 * Math.PI * year) / period), 0);
    const line = (response) => ({
      x: periods,
      y: periods.map((period) =>
        Math.hypot(part(response, period, Math.cos), part(response, period, Math.sin)),
      ),
    });
    return {
      title: "Spectrum",
      whenEmpty: NO_CURVES,
      caption:
        "The swing in spawners over that in recruits. A hump near the generation time is cohort resonance.",
      x: { label: "Length of a cycle in recruitment", unit: "years", log: true, min: 2, max: 200 },
      y: { label: "Gain", unit: "ratio", zero: true },
      marks: curves(rows, line),
    };
  };

  const noise = (run, out, rows) => {
    answer(
      out,
      "How much of recruitment's noise reaches spawners and yield?",
      run.scenario.stability.noise,
    );
    run.scenario.stability.withoutGains.forEach((sentence) => out.text(sentence, "warning"));
    if (run.defined(["noise_gain"]).length === 0) return;
    out.charts([
      lead(run, "noise_gain"),
      withBaseline(whereNoiseGoes(run, rows), unfished(run, "noise_gain")),
      spectrum(rows),
    ]);
  };

  const responseCurve = (run, rows) => {
    const years = Math.ceil(
      2 * Math.max(5, unfished(run, "return_time"), ...rows.map((row) => row.value("return_time"))),
    );
    const line = (response) => ({
      x: response.slice(0, years + 1).map((_, year) => year),
      y: response.slice(0, years + 1).map((change) => -10 * change),
    });
    return {
      title: "Response to a year class that is 10% weaker",
      whenEmpty: NO_CURVES,
      caption: "A strong year class gives the mirror image.",
      x: { label: "Years after it recruits", whole: true },
      y: { label: "Change in spawning output", unit: "%" },
      marks: curves(rows, line),
    };
  };

  const recovery = (run, out, rows) => {
    answer(
      out,
      "How fast does it recover from a failed year class?",
      run.scenario.stability.recovery,
    );
    const charts =
      run.defined(["return_time"]).length === 0
        ? []
        : [lead(run, "return_time"), responseCurve(run, rows)];
    out.charts([...charts, ...run.defined(FAILURES).map((name) => metricChart(run, name))]);
  };

  sections.push({
    title: "Stability",
    applies: (run) => Boolean(run.parts.at(-1).scenarios[0].stability),
    needsAll: true,
    needsAges: true,
    draw: (run, out) => {
      const rows = procedures(run);
      const own = run.scenario.stability;
      for (const verdict of [run.stability?.[run.stock], own].filter((each) => each?.answer)) {
        answer(out, verdict.title, verdict.answer, "answer");
        if (verdict.details) out.text(verdict.details, "");
      }
      if (own.trend) out.text(own.trend, "");
      if (run.metric("yield_cv"))
        out.text(
          "Variation is measured about the trend that the same future would have without noise, so rebuilding does not count.",
        );
      breadth(run, out);
      noise(run, out, rows);
      recovery(run, out, rows);
      out.text(
        "Gains and return times describe each rule when it is given the truth, and small changes about its steady state. They leave out assessment error, which the variation in spawning includes.",
      );
      out.heading("Stability against yield");
      const other =
        run.defined(OTHERS).length === 0
          ? []
          : [
              out.choose(
                "Another measure",
                run.metricOptions(run.defined(OTHERS)),
                "spawning_output_cv",
              ),
            ];
      const trades = run
        .defined([BREADTH, "noise_gain"])
        .map((name) => withBaseline(tradeOff(run, name, "mean_yield"), unfished(run, name)));
      return out.charts([...trades, ...other.map((name) => lead(run, name))]);
    },
  });
}
