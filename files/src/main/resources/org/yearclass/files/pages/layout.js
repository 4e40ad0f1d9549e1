// Turns a chart into the option that ECharts draws: its series, legend, colour scale, tooltip and
// title.
"use strict";
{
  const { element, format, withUnit, extent, viridis, style, shade, scaled, axisOption } =
    Yearclass;
  const { isKind, isGuide, isGrid, isBar, textWidth, FONT, INK, SPAN_HEIGHT } = Yearclass;
  const ICONS = {
    circle: "circle",
    rect: "path://M0 0h9v9H0z",
    triangle: "path://M0 9h10L5 0z",
    diamond: "path://M0 5l5 5l5-5L5 0z",
  };

  /** The spans that reach into the plotted years, cut to them. */
  const withinData = (marks) => {
    const [first, last] = extent(marks.filter((mark) => !isGuide(mark)).flatMap(({ x }) => x));
    return marks.flatMap((mark) => {
      if (mark.kind !== "span") return [mark];
      const [from, to] = [Math.max(first, mark.from), Math.min(last, mark.to)];
      // Shading the whole chart would set nothing apart.
      return from <= to
        ? [{ ...mark, from, to, shaded: mark.shaded && (from > first || to < last) }]
        : [];
    });
  };

  /** The chart with a style on every mark, and what the marks need to know about each other. */
  const prepare = (spec) => {
    const names = [
      ...new Set(
        spec.marks.filter((mark) => !isGuide(mark) && !isGrid(mark)).map((mark) => mark.name),
      ),
    ];
    const ordered = names.length > 8 && spec.marks.some(isKind("area", "stackedBars"));
    const styleAt = (at) => (ordered ? { ...style(0), color: shade(at, names.length) } : style(at));
    const marks = withinData(spec.marks)
      .filter(({ at }) => at !== null)
      .map((mark) => ({ style: styleAt(Math.max(0, names.indexOf(mark.name))), ...mark }));
    const flat = Boolean(spec.y.categories) && !spec.x.categories;
    const shown = (axis, value) => spec[axis].categories?.[value] ?? format(value);
    const place = (x, y) =>
      `${spec.x.label || "x"} ${shown("x", x)}, ${spec.y.label || "y"} ${shown("y", y)}`;
    const followsX =
      !flat &&
      !spec.x.categories &&
      marks.some(isKind("line", "band", "area")) &&
      !marks.some((mark) => isGrid(mark) || mark.tips || mark.z);
    const describe = (mark, i) => {
      const range = mark.lower && `${format(mark.lower[i])} to ${format(mark.upper[i])}`;
      const inRow = () => `${mark.name}, ${shown("y", mark.y[i])}: ${format(mark.x[i])}`;
      if (range) return isBar(mark) ? `${inRow()} (${range})` : `${mark.name}: ${range}`;
      if (mark.z) return `${place(mark.x[i], mark.y[i])}: ${format(mark.z[i])}`;
      if (flat) return inRow();
      return `${mark.name}: ${followsX ? format(mark.y[i]) : place(mark.x[i], mark.y[i])}`;
    };
    const valuesOn = (axis) =>
      marks.filter((mark) => !isGuide(mark)).flatMap((mark) => mark[axis] ?? []);
    const steps = new Map();
    const smallestStep = (axis) => {
      const sorted = [...new Set(valuesOn(axis))].filter(Number.isFinite).sort((a, b) => a - b);
      return sorted.length > 1
        ? extent(sorted.slice(1).map((value, i) => value - sorted[i]))[0]
        : 1;
    };
    return {
      ...spec,
      marks,
      flat,
      followsX,
      describe,
      valuesOn,
      piles: new Map(),
      largestBubble: extent(marks.flatMap((mark) => mark.z ?? []).map(Math.abs))[1],
      describeCell: (mark, i, j) => {
        const value = mark.name || `${format(mark.values[j][i])} ${spec.z.unit}`;
        return `${place(mark.x[i], mark.y[j])}: ${value}`;
      },
      plotted: (axis, value) => (spec[axis].log && !(value > 0) ? null : value),
      spacing: (axis) =>
        steps.get(axis) ??
        steps.set(axis, spec[axis].categories ? 1 : smallestStep(axis)).get(axis),
    };
  };

  /** The legend, with the `room` that it takes under the plot. */
  const legendOption = (chart, width) => {
    const listed = chart.marks.filter((mark) => mark.name && !mark.unlisted && !isGuide(mark));
    const entry = (name) => {
      const marks = listed.filter((mark) => mark.name === name);
      const mark = marks.find(isKind("points")) ?? marks.find(isKind("line", "dashed")) ?? marks[0];
      const dashed = mark.kind === "dashed" || mark.style.dash !== "solid";
      const stroke = dashed ? "path://M0 0h7v2h-7zM11 0h7v2h-7z" : "path://M0 0h18v2.5h-18z";
      const icon =
        mark.kind === "points"
          ? ICONS[mark.style.symbol]
          : isKind("line", "dashed", "intervals")(mark)
            ? stroke
            : "rect";
      return {
        name,
        icon,
        itemStyle: {
          color: mark.style.color,
          opacity: mark.kind === "band" ? (mark.legendOpacity ?? 0.25) : 1,
        },
      };
    };
    const names = [...new Set(listed.map((mark) => mark.name))];
    let [rows, used] = [1, 0];
    for (const needed of names.map((name) => textWidth(name) + 35)) {
      [rows, used] = used + needed > width - 20 ? [rows + 1, needed] : [rows, used + needed];
    }
    // Hiding one layer of a stack would leave the others floating, and a line's label would not
    // follow the axes.
    const selectedMode = !chart.marks.some(
      (mark) => isKind("area", "stackedBars", "cells")(mark) || mark.spot,
    );
    const show = names.length > 1 || listed.some(isKind("cells"));
    return {
      show,
      room: show ? 23 * rows + 4 : 0,
      data: names.map(entry),
      bottom: 0,
      itemWidth: 18,
      itemHeight: 10,
      itemGap: 11,
      selectedMode,
      textStyle: { color: INK },
    };
  };

  /** The bar beside a heat map. */
  const colourScale = (chart, width, top, plotHeight) => {
    const seriesIndex = chart.marks.findIndex(isKind("heat"));
    if (seriesIndex < 0) return {};
    const [low, high] = extent(chart.marks[seriesIndex].values.flat());
    const [min, max] = low <= high ? [chart.z.min ?? low, chart.z.max ?? high] : [0, 0];
    const { name, tick } = scaled(chart.z, Math.max(Math.abs(min), Math.abs(max)));
    const text = [max, min].map((value) => tick(Number(value.toPrecision(3))));
    const label = {
      text: name,
      fill: INK,
      font: `13px ${FONT}`,
      align: "center",
      verticalAlign: "middle",
    };
    return {
      visualMap: {
        seriesIndex,
        dimension: 2,
        min,
        max: max > min ? max : min + 1,
        text,
        inRange: { color: viridis },
        right: 22,
        top: top - 6,
        itemWidth: 12,
        itemHeight: plotHeight - 44,
        hoverLink: false,
      },
      graphic: [
        {
          type: "text",
          x: width - 12,
          y: top + plotHeight / 2,
          rotation: Math.PI / 2,
          style: label,
        },
      ],
    };
  };

  const tooltip = (chart) => ({
    trigger: chart.followsX ? "axis" : "item",
    axisPointer: { axis: "x" },
    confine: true,
    textStyle: { fontSize: 12 },
    formatter: (found) => {
      const tips = [found]
        .flat()
        .filter(({ seriesIndex }) => !chart.marks[seriesIndex].unlisted || !chart.followsX)
        .map(({ data }) => data?.tip);
      const lines = chart.followsX
        ? [`${chart.x.label} ${format(found[0].axisValue)}`, ...tips]
        : tips;
      return element(
        "div",
        {},
        ...lines
          .filter(Boolean)
          .slice(0, 25)
          .map((tip) => element("div", {}, tip)),
      );
    },
  });

  /** What every figure has: its title with any subtitle, and the room that they take. */
  const framed = (spec, width) => {
    const isopleths = spec.z && !spec.marks.some(isKind("heat"));
    const text = isopleths ? `${spec.title}; isopleths: ${withUnit(spec.z)}` : spec.title;
    const lines = (words, font) => (words ? Math.ceil(textWidth(words, font) / (width - 40)) : 0);
    const wrapped = { width: width - 10, overflow: "break" };
    const title = {
      text,
      subtext: spec.subtitle,
      itemGap: 1,
      padding: [4, 0],
      textStyle: { color: INK, fontSize: 14, lineHeight: 18, ...wrapped },
      subtextStyle: { color: "#5a6672", fontSize: 12, lineHeight: 15, ...wrapped },
    };
    return {
      top: 20 + 18 * lines(text, "bold 14px") + 15 * lines(spec.subtitle),
      ink: INK,
      font: FONT,
      option: {
        animation: false,
        backgroundColor: "#ffffff",
        textStyle: { fontFamily: FONT },
        title,
      },
    };
  };

  /** The ECharts option for a given width, and the height that it needs. */
  const layOut = (spec, width, frame) => {
    const chart = prepare(spec);
    const top = frame.top + SPAN_HEIGHT * chart.marks.filter(isKind("span")).length;
    const series = chart.marks.map((mark) => ({
      name: isGuide(mark) ? undefined : mark.name,
      color: mark.style.color,
      progressive: 0,
      zlevel: 0,
      ...Yearclass.marks[mark.kind](mark, chart),
    }));
    const [xAxis, yAxis] = ["x", "y"].map((direction) =>
      axisOption(chart, direction, series, width),
    );
    const legend = legendOption(chart, width);
    const rows = spec.y.categories?.length ?? 0;
    const barsPerRow = Math.max(1, chart.marks.filter(isKind("bars")).length);
    const plotHeight =
      spec.height ??
      (chart.flat && !spec.z
        ? Math.max(110, rows * Math.max(spec.y.wrap ? 40 : 26, 11 * barsPerRow))
        : 250);
    const scale = colourScale(chart, width, top, plotHeight);
    const bottom = 48 + legend.room;
    yAxis.nameGap = yAxis.labelWidth + 16;
    Object.assign(yAxis.nameTextStyle, { width: plotHeight + 50, overflow: "break" });
    const nameRoom = yAxis.name
      ? 4 + 14 * Math.ceil(textWidth(yAxis.name, "13px") / (plotHeight + 40))
      : 0;
    const option = {
      grid: { top, bottom, left: yAxis.nameGap + nameRoom, right: scale.visualMap ? 84 : 22 },
      tooltip: tooltip(chart),
      xAxis,
      yAxis,
      legend,
      series,
      ...scale,
    };
    return { option, height: top + plotHeight + bottom };
  };

  Object.assign(Yearclass, { framed, layOut });
}
