// The closing section: reference points, why values are missing, and definitions.
"use strict";
{
  const { element, format, sections, views } = Yearclass;

  const isChanged = (run) => run.point("changed_unfished_ssb") !== null;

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
          : `Reference points of the true stock${run.stock ? ", fished by its own unit's gear alone" : ""}`,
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

  const limitInWords = (run) => {
    const share = (of) => `${format((100 * run.point("ssb_limit")) / run.point(of), 2)}%`;
    const differs =
      run.point("closed_ssb") > 0 && run.point("closed_ssb") < 0.995 * run.point("unfished_ssb");
    return `Risk is that of SSB below the limit, which is ${share("unfished_ssb")} of unfished SSB${differs ? `, and ${share("closed_ssb")} of what a closed fishery holds under lamprey and bycatch` : ""}.`;
  };

  const folded = (out, title, headers, rows) => {
    const details = out.place.appendChild(element("details", {}, element("summary", {}, title)));
    views.table(details, { name: title, columns: headers.map((label) => ({ label })), rows });
  };

  sections.push({
    title: "Notes",
    closes: true,
    draw: (run, out) => {
      if (run.lean)
        out.text(
          "This run kept only the metrics of metrics.only. For the others, and for time series and age structure, run it without that key, or run one scenario with --scenario.",
        );
      if (run.scenario.points.length > 0) out.table(referencePoints(run));
      if (isChanged(run))
        out.text(
          "The metrics and the lines in the charts use the yardstick, which is the stock before any change. The changed row shows where the stock would settle if the last year held for ever; no metric uses it.",
        );
      if (run.point("dynamic_ssb_limit") > 0)
        out.text(
          `Risk is that of SSB below the limit, which is ${format(100 * run.point("dynamic_ssb_limit"), 3)}% of the SSB that the replicate would have that year, had it never been fished.`,
        );
      if (run.point("ssb_limit") > 0 && run.point("unfished_ssb") > 0) out.text(limitInWords(run));
      if (run.taken_from_stock) {
        const rows = run.taken_from_stock.map(({ procedure, values }) => [
          procedure,
          values.join("; ") || "nothing",
        ]);
        out.table({
          caption: "What each procedure took from the true stock",
          columns: [{ label: "Procedure" }, { label: "It was told" }],
          rows,
        });
      }
      const defined = (items) =>
        items.map(({ name, label, unit, doc }) => [label, name, unit, doc.replaceAll("`", "")]);
      const headers = ["Name", "Column", "Unit", "Definition"];
      folded(out, "Definitions of the metrics", headers, defined(run.metrics));
      if (!run.lean || run.metrics.some(({ custom }) => custom))
        folded(out, "Definitions of the yearly variables", headers, defined(run.variables));
      if (run.undefined?.length > 0) {
        folded(
          out,
          "Why some values are NA",
          ["Metric", "Replicates", "Undefined when"],
          run.undefined.map(({ metric, replicates, reason }) => [metric, replicates, reason]),
        );
      }
      out.text(
        `Made by Yearclass ${run.version}. Numbers here keep six significant digits; the tables beside this file keep all, and manifest.json holds the experiment.`,
      );
    },
  });
}
