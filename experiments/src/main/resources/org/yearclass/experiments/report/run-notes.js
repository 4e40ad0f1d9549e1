// The closing section: reference points, why values are missing, and definitions.
"use strict";
{
  const { element, sections, views } = Yearclass;

  const isChanged = (run) => run.point("changed_unfished_ssb") !== null;

  /** One row of them, or two if the scenario changes the stock. */
  const referencePoints = (run) => {
    const [weight, rate] = [run.variable("ssb").unit, run.variable("f").unit];
    const points = [
      ["unfished_ssb", "Unfished SSB", weight],
      ["closed_ssb", "SSB with the fishery closed", weight],
      ["ssb_msy", "SSB at MSY", weight],
      ["ssb_limit", "SSB limit", weight],
      ["rebuilt_ssb", "Rebuilding target", weight],
      ["msy", "MSY", run.variable("yield").unit],
      ["f_msy", "Fmsy", rate],
      ["f_spr40", "F at 40% SPR", rate],
      ["f_01", "F0.1", rate],
    ];
    if (run.point("f_proxy") !== null) {
      points.push(
        ["f_proxy", "Proxy for Fmsy", rate],
        ["ssb_proxy", "Proxy for SSB at MSY", weight],
      );
    }
    const table = {
      caption:
        run.stock === "lake"
          ? "Sums of the populations' reference points"
          : "Reference points of the true stock" +
            (run.stock ? ", fished by its own unit's gear alone" : ""),
      columns: points.map(([, label, unit]) => ({ label, unit })),
      rows: [points.map(([name]) => run.point(name))],
    };
    if (!isChanged(run)) return table;
    const rows = [
      ["Yardstick: before any change", ...table.rows[0]],
      ["Changed: as in the last year", ...points.map(([name]) => run.point(`changed_${name}`))],
    ];
    return { ...table, columns: [{ label: "Stock" }, ...table.columns], rows };
  };

  /** A table that stays folded until the reader opens it. */
  const folded = (out, title, headers, rows) => {
    const details = out.place.appendChild(element("details", {}, element("summary", {}, title)));
    views.table(details, { name: title, columns: headers.map((label) => ({ label })), rows });
  };

  const takenFromStock = (run) => ({
    caption: "What each procedure took from the true stock",
    columns: [{ label: "Procedure" }, { label: "It was told" }],
    rows: run.taken_from_stock.map(({ procedure, values }) => [
      procedure,
      values.join("; ") || "nothing",
    ]),
  });

  const definitions = (run, out) => {
    const headers = ["Name", "Column", "Unit", "Definition"];
    const rows = (items) =>
      items.map(({ name, label, unit, doc }) => [label, name, unit, doc.replaceAll("`", "")]);
    folded(out, "Definitions of the metrics", headers, rows(run.metrics));
    if (!run.lean || run.metrics.some(({ custom }) => custom)) {
      folded(out, "Definitions of the yearly variables", headers, rows(run.variables));
    }
    if (run.undefined?.length > 0) {
      const gaps = run.undefined.map(({ metric, replicates, reason }) => [
        metric,
        replicates,
        reason,
      ]);
      folded(out, "Why some values are NA", ["Metric", "Replicates", "Undefined when"], gaps);
    }
  };

  sections.push({
    title: "Notes",
    closes: true,
    timeless: true,
    draw: (run, out) => {
      if (run.lean) {
        out.text(
          "This run kept only the metrics of metrics.only. For the others, " +
            "and for time series and age structure, run it without that key, or " +
            "run one scenario with --scenario.",
        );
      }
      if (run.scenario.points.length > 0) {
        out.table(referencePoints(run));
        out.text(run.scenario.points[0].words[0]);
      }
      if (run.taken_from_stock) out.table(takenFromStock(run));
      definitions(run, out);
      out.text(
        `Made by Yearclass ${run.version}. Numbers here keep six significant digits; the ` +
          "tables beside this file keep all, and manifest.json holds the experiment.",
      );
    },
  });
}
