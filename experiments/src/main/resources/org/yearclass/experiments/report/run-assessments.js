// The section that sets each procedure's estimates against the truth.
"use strict";
{
  const { sections, metricChart, panels, having } = Yearclass;
  const OF_SSB = ["assessment_bias", "assessment_error"];
  const OF_OTHERS = ["fishable_bias", "spr_bias", "f_bias", "f_msy_bias"];

  sections.push({
    title: "Assessment error",
    needsAll: true,
    draw: (run, out) => {
      const charts = (names) =>
        out.charts(run.defined(names).map((name) => metricChart(run, name)));
      if (run.defined(["assessment_error"]).length === 0) {
        out.text("No procedure estimates SSB.");
        return charts([...OF_OTHERS, "z_bias"]);
      }
      out.text(
        "The SSB that each rule was given, against the true SSB of that year. A " +
          "procedure that estimates no SSB has no point.",
      );
      charts([...OF_SSB, ...OF_OTHERS, "assessment_failure_rate"]);
      const ratio = "ssb_estimate_ratio";
      const errs = (procedure) =>
        run.yearly(procedure, ratio).mean.some((each) => each !== null && each !== 1);
      out.charts(panels(run, ratio, having(run, ratio).filter(errs)));
    },
  });
}
