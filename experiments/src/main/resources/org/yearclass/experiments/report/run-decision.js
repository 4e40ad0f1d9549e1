// The opening sections of a pooled run: procedures against objectives, then against each operating model.
"use strict";
{
  const { style, sections } = Yearclass;
  const MOST_TABLES = 4;
  const GOOD = [255, 255, 255];
  const BEST = [134, 190, 226];

  /** An outcome is [value, standard error, met, in doubt, value as text, error as text]. A mark goes with each colour, for print and for every eye. */
  const verdict = (met, inDoubt) => ({
    className: `${met ? "pass" : "fail"}${inDoubt ? " doubt" : ""}`,
    mark: `${met ? "✓" : "✗"}${inDoubt ? "?" : ""}`,
  });

  /** Colours an aim's outcomes in one model: by its bound, or else from the worst procedure to the best. */
  const painter = (aim, outcomes) => {
    const [low, high] = Yearclass.extent(
      outcomes.map(([value]) => (value === null ? NaN : aim.sign * value)),
    );
    return ([value, , met, inDoubt]) => {
      if (aim.level !== null) return verdict(met, inDoubt);
      const share = value === null || !(high > low) ? 0 : (aim.sign * value - low) / (high - low);
      return {
        background: `rgb(${GOOD.map((from, i) => Math.round(from + share * (BEST[i] - from)))})`,
      };
    };
  };

  const heading = (run, aim) => ({
    label: aim.label,
    unit: aim.terms,
    doc: run.metric(aim.metric).doc,
  });
  const optionsOf = (aims) => aims.map(({ label, years }, at) => [at, `${label} ${years}`.trim()]);

  const objectivesTable = (run, out) => {
    const { aims, candidates, total, ranks } = run.decision;
    const named = aims.map((aim, at) => ({ ...aim, at })).filter(({ name }) => name);
    const shown = named.length > 0 ? named : aims.map((aim, at) => ({ ...aim, at }));
    const bounded = shown.some(({ level }) => level !== null);
    const overall = (candidate, rank) => {
      const text = candidate.meetsAll
        ? rank === 0 && ranks && candidates[1]?.meetsAll
          ? "best"
          : "passes"
        : "fails";
      return { shows: text, ...verdict(candidate.meetsAll, candidate.inDoubt) };
    };
    const cell = (candidate, aim) => {
      const outcome = candidate.pooled[aim.at];
      const text = `${outcome[4]} ${outcome[5]}`.trim();
      return {
        shows: outcome.slice(0, 2),
        text,
        ...painter(
          aim,
          candidates.map(({ pooled }) => pooled[aim.at]),
        )(outcome),
      };
    };
    out.table({
      caption:
        run.decision.references.count === 1 && run.decision.tests.count === 0
          ? "Procedures against the objectives"
          : "Over the reference set",
      note: `± is the Monte Carlo standard error.${bounded ? " ✓ met, ✗ not met, ? the bound lies within the 95% interval, so other draws could change the verdict." : ""}${total > candidates.length ? ` These are the first ${candidates.length} of ${total}; pooled.csv has all.` : ""}`,
      columns: [
        { label: "Procedure" },
        ...(bounded ? [{ label: "Verdict" }] : []),
        ...shown.map((aim) => ({ ...heading(run, aim), errors: true })),
      ],
      rows: candidates.map((candidate, rank) => [
        candidate.label,
        ...(bounded ? [overall(candidate, rank)] : []),
        ...shown.map((aim) => cell(candidate, aim)),
      ]),
    });
  };

  /** Procedures by operating model on one aim, with the worst case and the regret. */
  const modelsTable = (run, out, group, at) => {
    const { aims, candidates, references } = run.decision;
    const [aim, rows] = [aims[at], group.rows[at]];
    const pooled = group === references;
    const columns = [
      ...group.models.map(({ name, words, weight, years }, column) => ({
        label: name,
        doc: words,
        unit: [pooled && `weight ${weight}`, years].filter(Boolean).join(", "),
        outcomes: rows.map(({ cells }) => cells[column]),
      })),
      ...(pooled
        ? [
            {
              label: "Pooled",
              outcomes: candidates.map((candidate) => candidate.pooled[at]),
              edge: true,
            },
          ]
        : []),
      ...(group.count > 1
        ? [
            {
              label: "Worst case",
              outcomes: rows.map(({ worst }) => worst),
              titles: rows.map(({ worstModel }) => worstModel),
              edge: !pooled,
            },
          ]
        : []),
    ];
    const cell = ({ outcomes, titles }, row) => ({
      shows: outcomes[row][0],
      text: outcomes[row][4],
      title: titles?.[row] ?? outcomes[row][5],
      ...painter(aim, outcomes)(outcomes[row]),
    });
    const { label, unit } = heading(run, aim);
    out.table({
      caption: Yearclass.withUnit({ label, unit }),
      name: `${label} ${pooled ? "by operating model" : "in the robustness tests"}`,
      columns: [
        { label: "Procedure" },
        ...columns.map(({ label, unit, doc, edge }) => ({ label, unit, doc, edge })),
        { label: "Regret" },
      ],
      rows: candidates.map((candidate, row) => [
        candidate.label,
        ...columns.map((column) => cell(column, row)),
        { shows: rows[row].regret, text: rows[row].regretText },
      ]),
    });
  };

  const modelsTables = (run, out, group) => {
    const { aims } = run.decision;
    const named = aims.filter(({ name }) => name).length;
    const always = Math.min(MOST_TABLES, named || 2);
    aims.slice(0, always).forEach((_, at) => modelsTable(run, out, group, at));
    const others = optionsOf(aims).slice(always);
    const other =
      others.length === 0 ? null : out.choose("Also show", [[null, "nothing more"], ...others]);
    if (other !== null) modelsTable(run, out, group, other);
    // A model without a name is already called by its swept values.
    if (group.models.length > 0 && (run.axes.length === 0 || run.axes.includes("named_scenario"))) {
      const kind = group === run.decision.references ? "operating model" : "robustness test";
      out.table({
        caption: `What each ${kind} is`,
        columns: [{ label: "Name" }, { label: "In words" }],
        rows: group.models.map(({ name, words }) => [name, words]),
      });
    }
  };

  const tradeOff = (run, out) => {
    const { aims, candidates } = run.decision;
    const options = optionsOf(aims);
    const first = (wanted, otherwise) =>
      Math.max(
        0,
        [aims.findIndex(wanted), aims.findIndex(({ metric }) => metric === otherwise)].find(
          (at) => at >= 0,
        ),
      );
    const up = out.choose(
      "Trade",
      options,
      first(({ name, level }) => name && level === null, "mean_yield"),
    );
    const bounds = aims.map((_, at) => at).filter((at) => aims[at].level !== null);
    const usual = ["risk3", "aav"].map((name) => aims.findIndex(({ metric }) => metric === name));
    const others = [...new Set([...bounds, ...usual, ...aims.keys()])].filter(
      (at) => at >= 0 && at !== up,
    );
    const across = ["against", "and against"]
      .slice(0, others.length)
      .map((label, i) => out.choose(label, options, others[i]));
    const chart = (side) => {
      const [x, y] = [side, up].map((at) => ({
        ...run.metric(aims[at].metric),
        label: aims[at].label,
      }));
      const marks = candidates.flatMap(({ label, procedure, pooled }) => {
        const common = {
          name: run.procedures[procedure],
          style: style(procedure),
          x: [pooled[side][0]],
          y: [pooled[up][0]],
        };
        return [
          { ...common, kind: "intervals", flat: true, ...Yearclass.intervals(x, [pooled[side]]) },
          { ...common, kind: "intervals", ...Yearclass.intervals(y, [pooled[up]]) },
          { ...common, kind: "points", size: 11, labels: [label] },
        ];
      });
      const limits = [
        [side, "vertical"],
        [up, "horizontal"],
      ]
        .filter(([at]) => aims[at].level !== null)
        .map(([at, kind]) => ({ kind, name: aims[at].name, at: aims[at].level }));
      const axis = (metric, at) =>
        Yearclass.paddedAxis(metric, [
          aims[at].level,
          ...candidates.map(({ pooled }) => pooled[at][0]),
        ]);
      return {
        title: Yearclass.against(y, x),
        subtitle: [
          run.total > 1 ? "Over the reference set" : "Results",
          ...new Set([aims[up].years, aims[side].years]),
        ]
          .filter(Boolean)
          .join(", "),
        years: "",
        caption: "Bars: 95% Monte Carlo intervals.",
        height: 300,
        x: axis(x, side),
        y: axis(y, up),
        marks: [...marks, ...limits],
      };
    };
    out.charts(across.map(chart));
  };

  sections.push({
    title: "Decision",
    allScenarios: true,
    allStocks: true,
    applies: (run) => Boolean(run.decision),
    draw: (run, out) => {
      const { references } = run.decision;
      objectivesTable(run, out);
      if (references.count > 1) {
        out.heading("In each operating model");
        out.text(
          `Without a bound, darker is better within a column. Regret is the most by which a procedure falls short of the best one here in any one model.${references.models.length === 0 ? ` The ${references.count} models are too many for columns; summary.csv has them.` : ""}`,
        );
        modelsTables(run, out, references);
      } else if (references.count === 0) {
        out.text(
          "The operating models are too many for a worst case or a regret here; objectives.csv and summary.csv have each.",
          "note",
        );
      }
      if (run.decision.aims.length > 1) {
        out.heading("The trade-off");
        tradeOff(run, out);
      }
    },
  });

  sections.push({
    title: "Robustness tests",
    allScenarios: true,
    allStocks: true,
    applies: (run) => run.decision?.tests.count > 0,
    draw: (run, out) => {
      out.text(
        "These scenarios have no weight, and are no part of the pooled results. They show how each procedure fares if the reference set is wrong.",
      );
      modelsTables(run, out, run.decision.tests);
    },
  });
}
