// Draws a chart with ECharts, and offers it as SVG, PNG and CSV.
// A chart is {title, subtitle, caption, whenEmpty, wide, height, panels, x, y, z, marks}.
// axes.js describes an axis, and marks.js a mark.
"use strict";
{
  const {
    element,
    format,
    withUnit,
    extent,
    joined,
    saveButton,
    isGuide,
    textWidth,
    framed,
    layOut,
    bounded,
  } = Yearclass;

  /** One row for each plotted point, without the columns that no mark uses. */
  const csvRows = (spec) => {
    const at = (axis, value) => spec[axis].categories?.[value] ?? value;
    const rowsOf = (mark) => {
      if (mark.kind === "cells")
        return mark.values.flatMap((row, j) =>
          row.flatMap((z, i) =>
            z === null
              ? []
              : [
                  [
                    mark.name,
                    mark.pale ? "cells in doubt" : "cells",
                    at("x", mark.x[i]),
                    at("y", mark.y[j]),
                  ],
                ],
          ),
        );
      if (mark.kind === "contours" && mark.values.length === 0)
        return mark.levels.map(({ level }) => [undefined, "contour", undefined, undefined, level]);
      if (mark.values)
        return mark.values.flatMap((row, j) =>
          row.map((z, i) => [undefined, mark.kind, at("x", mark.x[i]), at("y", mark.y[j]), z]),
        );
      if (mark.kind === "region") return [];
      if (mark.kind === "span")
        return [mark.from, mark.to].map((year) => [mark.name, "span", year]);
      if (isGuide(mark))
        return [
          [mark.name, mark.kind, ...(mark.kind === "vertical" ? [mark.at] : [undefined, mark.at])],
        ];
      return mark.x.map((x, i) => [
        mark.id ? `${mark.name} ${mark.id}` : mark.name,
        mark.kind,
        at("x", x),
        at("y", mark.y?.[i]),
        mark.z?.[i],
        mark.lower?.[i],
        mark.upper?.[i],
        mark.tips?.[i],
      ]);
    };
    const rows = spec.marks.flatMap(rowsOf);
    const header = [
      "series",
      "mark",
      withUnit(spec.x) || "x",
      withUnit(spec.y) || "y",
      spec.z ? withUnit(spec.z) : "value",
      "lower",
      "upper",
      "description",
    ];
    const used = header
      .map((_, column) => column)
      .filter((column) => rows.some((row) => row[column] !== undefined));
    return [header, ...rows].map((row) => used.map((column) => row[column]));
  };

  /**
   * Draws at the element's width, unless that was the last width drawn. Axes and labels are settled
   * on a first drawing.
   */
  const fit = (plot, width = plot.clientWidth) => {
    if (width === 0 || width === plot.drawnWidth) return;
    plot.drawnWidth = width;
    const frame = framed(plot.spec, width);
    const lay = plot.spec.panels ? Yearclass.layOutPanels : layOut;
    const { option, height } = lay(plot.spec, width, frame);
    const drawing =
      echarts.getInstanceByDom(plot) ??
      echarts.init(plot, null, { renderer: "svg", width, height });
    drawing.resize({ width, height });
    drawing.setOption({ ...frame.option, ...option }, true);
    if (!plot.spec.panels) {
      const redraw = (spec) =>
        drawing.setOption({ ...frame.option, ...layOut(spec, width, frame).option }, true);
      const { top, bottom, left, right } = option.grid;
      const corners = [
        [left, height - bottom],
        [width - right, top],
      ].map((corner) => drawing.convertFromPixel("grid", corner));
      const [x, y] = ["x", "y"].map((direction, at) =>
        bounded(
          plot.spec,
          direction,
          corners.map((corner) => corner[at]),
        ),
      );
      const spec = { ...plot.spec, x, y, marks: plot.spec.marks.filter(({ at }) => at !== null) };
      if (x !== plot.spec.x || y !== plot.spec.y) redraw(spec);
      if (
        spec.marks.some((mark) => mark.labels?.length > 0 || (mark.at !== undefined && mark.name))
      ) {
        const area = {
          x: left,
          y: top,
          width: width - left - right,
          height: height - top - bottom,
        };
        redraw({
          ...spec,
          marks: Yearclass.placeLabels(
            spec.marks,
            (...point) => drawing.convertToPixel("grid", point),
            area,
            textWidth,
          ),
        });
      }
    }
    drawing.getZr().flush();
    plot.querySelector("svg").setAttribute("viewBox", `0 0 ${width} ${height}`);
  };

  // The width also changes without the window's, when the page grows a scroll bar.
  const plots = (place) => place.querySelectorAll(".plot");
  new ResizeObserver(() =>
    requestAnimationFrame(() => plots(document).forEach((plot) => fit(plot))),
  ).observe(document.body);

  // On paper the figures stand two to a row, whatever the screen's width, and their text must stay
  // readable.
  addEventListener("beforeprint", () =>
    plots(document).forEach((plot) => fit(plot, plot.spec.wide ? 860 : 420)),
  );
  addEventListener("afterprint", () => plots(document).forEach((plot) => fit(plot)));

  /** The plots of a place that is being drawn anew. One whose chart comes again is used again. */
  let spare = [];

  /** Runs a function that empties and refills an element, and frees the charts that it drops. */
  Yearclass.refill = (place, draw) => {
    spare = [...plots(place)];
    draw();
    spare.splice(0).forEach((plot) => echarts.dispose(plot));
  };

  const plotOf = (spec) => {
    const source = JSON.stringify(spec);
    const at = spare.findIndex((plot) => plot.source === source);
    if (at >= 0) return spare.splice(at, 1)[0];
    return element("div", { className: "plot", role: "img", ariaLabel: spec.title, spec, source });
  };

  const isFilled = Yearclass.isKind("bars", "stackedBars", "area");

  /** Whether a mark shows any data. Reference lines and other guides are none. */
  const showsData = (spec, mark) => {
    if (isGuide(mark) || mark.kind === "contours")
      return mark.levels?.some(({ segments }) => segments.length > 0) ?? false;
    if (mark.values) return mark.values.flat().some(Number.isFinite);
    const isPlotted = (axis, value) => Number.isFinite(value) && (!spec[axis].log || value > 0);
    // A bar, an area or a bubble of size zero leaves no trace.
    const sizes = mark.z ?? (isFilled(mark) ? mark[spec.y.categories ? "x" : "y"] : null);
    const heights = mark.y ?? mark.upper;
    return mark.x.some(
      (x, i) => isPlotted("x", x) && isPlotted("y", heights[i]) && (!sizes || Boolean(sizes[i])),
    );
  };

  /**
   * Why a chart has nothing to show: in its own words, or in those of each axis that has no value,
   * or else as far as its data tell.
   */
  const whyEmpty = (spec) => {
    if (spec.whenEmpty) return spec.whenEmpty;
    const valuesOn = (axis) =>
      spec.marks
        .filter((mark) => !isGuide(mark))
        .flatMap((mark) => (axis === "z" ? (mark.values?.flat() ?? mark.z) : mark[axis]) ?? [])
        .filter(Number.isFinite);
    const lacking = ["x", "y", "z"].filter((axis) => spec[axis] && valuesOn(axis).length === 0);
    const reasons = [...new Set(lacking.map((axis) => spec[axis].whenEmpty).filter(Boolean))];
    if (reasons.length > 0) return reasons.join(" ");
    if (lacking.length > 0)
      return (
        "There is nothing to draw, since " +
        `“${spec[lacking.at(-1)].label || spec.title}” has no value ` +
        "here."
      );
    if (spec.marks.some((mark) => mark.z || isFilled(mark)))
      return "There is nothing to draw, since every value is zero.";
    if (spec.z) return `There are no isopleths, since “${spec.z.label}” is the same everywhere.`;
    if (spec.x.log || spec.y.log)
      return "There is nothing to draw, since a logarithmic scale shows only values above zero.";
    return (
      "There is nothing to draw, since no point has both " +
      `“${spec.x.label}” and “${spec.y.label}”.`
    );
  };

  /** What the size of a bubble means, if the chart has any. */
  const bubbleKey = ({ marks }) => {
    const sizes = marks.flatMap((mark) => mark.z ?? []).filter(Number.isFinite);
    const signs = sizes.some((size) => size < 0)
      ? "Filled is positive, open is negative; the"
      : "The";
    return sizes.length > 0
      ? `${signs} largest circle is ${format(extent(sizes.map(Math.abs))[1], 3)}.`
      : "";
  };

  /** Adds a chart, or the reason why it has nothing to show. So no figure is ever blank. */
  Yearclass.views.chart = (place, spec) => {
    const { title, subtitle } = spec;
    const figure = place.appendChild(element("figure", { className: spec.wide ? "wide" : "" }));
    if (!spec.marks.some((mark) => showsData(spec, mark))) {
      figure.classList.add("empty");
      figure.append(
        element("strong", {}, title),
        element("small", {}, subtitle),
        element("p", {}, whyEmpty(spec)),
      );
      return;
    }
    const plot = plotOf(spec);
    const caption = joined(spec.caption, bubbleKey(spec));
    const saved = { node: plot, title, subtitle, caption, rows: () => csvRows(spec) };
    const buttons = ["SVG", "PNG", "CSV"].map((kind) => saveButton(kind, saved));
    figure.append(
      plot,
      element("figcaption", { className: "tools" }, element("span", {}, caption), ...buttons),
    );
    fit(plot);
  };
}
