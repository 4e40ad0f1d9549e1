// One scenario's table of metrics, and the trade-off between any two.
"use strict";
{
  const { format, style, extent, joined, sections } = Yearclass;
  const HEADLINE = [
    "mean_yield",
    "aav",
    "ssb_to_unfished",
    "risk1",
    "risk3",
    "kobe_green",
    "effective_spawning_ages",
    "noise_gain",
    "spawning_output_cv",
  ];
  const AGE_STRUCTURE = [
    "effective_spawning_ages",
    "effective_spawning_ages_to_unfished",
    "spawner_age",
    "spawner_diversity",
    "old_fish_share",
    "abi_msy",
    "noise_gain",
    "yield_gain",
    "return_time",
    "spawning_output_cv",
  ];
  const OF_WHOLE_LAKE = [
    "mean_yield",
    "aav",
    "ssb_to_unfished",
    "lowest_ssb_to_unfished",
    "risk1",
    "risk3",
    "spawning_output_cv",
  ];
  const MOST_LABELS = 12;
  const MOST_ALONE = 6;
  const MOST_CHOICES = 1500;
  const isShare = ({ unit }) => /^(probability|share)/.test(unit);

  /**
   * The 95% Monte Carlo intervals of [mean, standard error] pairs, kept to what the metric can be.
   */
  const intervals = (metric, estimates) => {
    const floor =
      metric.custom && !isShare(metric)
        ? -Infinity
        : metric.name.includes("assessment_bias")
          ? -1
          : 0;
    const ceiling = isShare(metric) ? 1 : Infinity;
    const end = (sign) =>
      estimates.map(([mean, se]) =>
        mean === null || se === null
          ? null
          : Math.min(ceiling, Math.max(Math.min(floor, mean), mean + sign * 1.96 * se)),
      );
    return { lower: end(-1), upper: end(1) };
  };

  /** A chart with one row for each procedure: a metric's mean and interval. */
  Yearclass.metricChart = (run, name) => {
    const metric = run.metric(name);
    const { results } = run.scenario;
    const marks = results.flatMap((result, row) => {
      const estimate = run.estimate(result, name);
      const common = {
        name: run.procedures[result.procedure],
        style: style(result.procedure),
        unlisted: true,
        x: [estimate[0]],
        y: [row],
      };
      return [
        { ...common, kind: "intervals", size: 2, ...intervals(metric, [estimate]) },
        { ...common, kind: "points", size: 10 },
      ];
    });
    const caption =
      metric.better === "none"
        ? ""
        : `${metric.better === "higher" ? "Higher" : "Lower"} is better.`;
    return {
      title: metric.label,
      caption,
      x: metric,
      y: { label: "", categories: results.map(({ procedure }) => run.procedures[procedure]) },
      marks,
    };
  };

  /** A group of metrics, in the chosen scenario or in all. */
  const metricTable = (run, out) => {
    const all = run.metrics
      .map(({ name }) => name)
      .filter((name) => run.stock !== "lake" || run.defined([name]).length > 0);
    const groups =
      run.stock === "lake"
        ? [["headline", "Headline"]]
        : [
            ["headline", "Headline"],
            [AGE_STRUCTURE, "Age structure"],
          ];
    const group = out.choose("Metrics", [...(run.lean ? [] : groups), ["all", "All"]]);
    const across =
      run.scenarios.length > 1 &&
      out.choose("Rows", [
        [false, "This scenario"],
        [true, `All ${run.scenarios.length} scenarios in this report`],
      ]);
    const names =
      group === "all"
        ? all
        : (group === "headline"
            ? run.headlines(run.stock === "lake" ? OF_WHOLE_LAKE : HEADLINE)
            : group
          ).filter(run.metric);
    const asCell = (text) =>
      text === "NA"
        ? null
        : text.trim() !== "" && Number.isFinite(Number(text))
          ? Number(text)
          : text;
    const settings = (scenario) => (across ? [scenario.name, ...scenario.values.map(asCell)] : []);
    const leading = [
      ...(across
        ? [
            "Scenario",
            ...run.axes.map((path) => (path === "named_scenario" ? "Name" : run.axisLabel(path))),
          ]
        : []),
      "Procedure",
    ];
    const row = (scenario, result) => [
      ...settings(scenario),
      run.procedures[result.procedure],
      ...names.map((name) => run.estimate(result, name)),
    ];
    out.table({
      name: "comparison",
      ...(across ? { subtitle: run.stockTitle(), years: run.years } : {}),
      note:
        "Each value ± its Monte Carlo standard error. Click a heading " +
        "to sort; point at it for the definition.",
      columns: [
        ...leading.map((label) => ({ label })),
        ...names.map((name) => ({ ...run.metric(name), errors: true })),
      ],
      rows: (across ? run.scenarios : [run.scenario]).flatMap((scenario) =>
        scenario.results.map((result) => row(scenario, result)),
      ),
    });
  };

  /**
   * What a manager could choose in the chosen scenario's world: each procedure at each of its swept
   * settings.
   */
  const alternatives = (run) => {
    const isSetting = (path) => path.startsWith("procedures.");
    const sameWorld = (scenario) =>
      run.axes.every(
        (path, at) => isSetting(path) || scenario.values[at] === run.scenario.values[at],
      );
    const found = new Map();
    for (const scenario of [
      run.scenario,
      ...(run.axes.some(isSetting) ? run.scenarios.filter(sameWorld) : []),
    ]) {
      for (const result of scenario.results) {
        const name = run.procedures[result.procedure];
        const own = run.axes.filter(
          (path) => isSetting(path) && run.affects(path, result.procedure),
        );
        const key = JSON.stringify([
          name,
          ...own.map((path) => scenario.values[run.axes.indexOf(path)]),
        ]);
        const label = own.length > 0 ? `${name}, ${run.settings(scenario, own)}` : name;
        if (!found.has(key)) found.set(key, { result, label, chosen: scenario === run.scenario });
      }
    }
    return [...found.values()];
  };

  /**
   * The choices that no other beats on one metric without losing on the other, from left to right.
   */
  const paretoFront = (choices, xMetric, yMetric) => {
    const gain = (metric, [mean]) => (metric.better === "lower" ? -mean : mean);
    const ranked = [...choices].sort(
      (a, b) => gain(xMetric, b.x) - gain(xMetric, a.x) || gain(yMetric, b.y) - gain(yMetric, a.y),
    );
    const front = [];
    for (const choice of ranked) {
      const best = front.at(-1);
      const ties = best && best.x[0] === choice.x[0] && best.y[0] === choice.y[0];
      if (!best || ties || gain(yMetric, choice.y) > gain(yMetric, best.y)) front.push(choice);
    }
    return front.sort((a, b) => a.x[0] - b.x[0]);
  };

  /** An axis with room for labels, which does not go below zero to make it. */
  const paddedAxis = (metric, values) => {
    const [low, high] = extent(values);
    const fromZero = low >= 0 && low <= 0.4 * high;
    return {
      ...metric,
      zero: fromZero,
      max: isShare(metric) && high > 0.9 ? 1 : undefined,
      margins: [fromZero ? 0 : "8%", "8%"],
    };
  };

  /** The title of a trade-off. */
  const against = (y, x) =>
    `${y.label} against ${x.label.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())}`;

  /** One metric against another for each alternative, with the Pareto front. */
  const tradeOff = (run, xName, yName) => {
    const [x, y] = [xName, yName].map(run.metric);
    const all = alternatives(run)
      .map((choice) => ({
        ...choice,
        x: run.estimate(choice.result, xName),
        y: run.estimate(choice.result, yName),
      }))
      .filter((choice) => choice.x[0] !== null && choice.y[0] !== null);
    const front = paretoFront(all, x, y);
    const choices = all.filter((choice, at) => at < MOST_CHOICES || front.includes(choice));
    const place = (some) => ({
      x: some.map((choice) => choice.x[0]),
      y: some.map((choice) => choice.y[0]),
    });
    const tips = (some) =>
      some.map(
        (choice) =>
          `${choice.label}: ${x.label} ${format(choice.x[0])}, ${y.label} ${format(choice.y[0])}`,
      );
    const grey = { color: "#9aa5b1", dash: "solid", symbol: "circle" };
    const marks = [
      { kind: "dashed", name: "Pareto front", style: grey, ...place(front), tips: tips(front) },
      {
        kind: "points",
        name: "Pareto front",
        style: grey,
        size: front.length > MOST_LABELS ? 11 : 22,
        opacity: 0.4,
        ...place(front),
        tips: tips(front),
      },
    ];
    run.procedures.forEach((name, procedure) => {
      const own = choices.filter(({ result }) => result.procedure === procedure);
      const [chosen, others] = [
        own.filter((choice) => choice.chosen),
        own.filter((choice) => !choice.chosen),
      ];
      const common = { name, style: style(procedure), ...place(chosen) };
      if (others.length > 0)
        marks.push({
          kind: "points",
          name,
          style: common.style,
          size: 6,
          opacity: 0.7,
          ...place(others),
          tips: tips(others),
        });
      marks.push(
        {
          ...common,
          kind: "intervals",
          flat: true,
          ...intervals(
            x,
            chosen.map((choice) => choice.x),
          ),
        },
        {
          ...common,
          kind: "intervals",
          ...intervals(
            y,
            chosen.map((choice) => choice.y),
          ),
        },
        {
          ...common,
          kind: "points",
          size: 11,
          tips: tips(chosen),
          labels: run.procedures.length > MOST_LABELS ? [] : [name],
        },
      );
    });
    const swept = choices.some(({ chosen }) => !chosen);
    const among = run.scenarios.length < run.total ? " among the scenarios in this report" : "";
    return {
      title: against(y, x),
      whenEmpty:
        joined(
          ...[x, y]
            .filter(({ name }) => run.defined([name]).length === 0)
            .map(({ whenEmpty }) => whenEmpty),
        ) || `No procedure has a value of both “${x.label}” and “${y.label}”.`,
      caption: joined(
        "Bars: 95% Monte Carlo intervals. Front: not beaten on both counts.",
        swept && `Small points are the procedures' other swept settings${among}.`,
      ),
      height: 300,
      x: paddedAxis(
        x,
        all.map((choice) => choice.x[0]),
      ),
      y: paddedAxis(
        y,
        all.map((choice) => choice.y[0]),
      ),
      marks,
    };
  };

  Object.assign(Yearclass, { tradeOff, against, intervals, paddedAxis });

  sections.push({
    title: "Comparison",
    draw: (run, out) => {
      metricTable(run, out);
      const ranked = run.metricOptions().filter(([name]) => run.metric(name).better !== "none");
      // What has no better direction cannot be traded, and is shown alone.
      const alone = run
        .defined(run.headlines([]))
        .filter((name) => ranked.length < 2 || run.metric(name).better === "none");
      if (ranked.length > 1) {
        const left = new Map(ranked);
        const choose = (label, usual) => {
          const chosen = out.choose(label, ranked, left.has(usual) ? usual : [...left.keys()][0]);
          left.delete(chosen);
          return chosen;
        };
        const y = choose("Trade", "mean_yield");
        const sides = [
          ["against", "risk3"],
          [
            "and against",
            run.stock === "lake" ? "lowest_ssb_to_unfished" : "effective_spawning_ages",
          ],
        ];
        out.charts(
          sides
            .slice(0, ranked.length - 1)
            .map(([label, usual]) => tradeOff(run, choose(label, usual), y)),
        );
      }
      if (alone.length > 0)
        out.charts(alone.slice(0, MOST_ALONE).map((name) => Yearclass.metricChart(run, name)));
    },
  });
}
