// Turns each kind of mark into ECharts series.
// A mark is {kind, name, x, y, lower, upper, z, values, levels, at, from, to}, as its kind needs,
// and may have
// `style`, `opacity`, `size`, `labels` (text at each point), `tips`, `id` and `unlisted` (not in
// the legend).
// A label is drawn once labels.js has given it a spot.
"use strict";
{
  const { format, viridis } = Yearclass;
  const GREY = "#5a6672";
  const INK = "#1f2933";
  const FONT = "Helvetica Neue, Arial, sans-serif";
  /** The room above the plot for each span's bracket and name. */
  const SPAN_HEIGHT = 20;
  const isKind =
    (...kinds) =>
    (mark) =>
      kinds.includes(mark.kind);
  const isGuide = isKind("horizontal", "vertical", "region", "span");
  const isGrid = isKind("heat", "cells", "contours");
  const isBar = isKind("bars", "stackedBars");
  const textWidth = (text, font = "12px") =>
    echarts.format.getTextRect(text, `${font} ${FONT}`).width;
  const present = (values) => values.every(Number.isFinite);
  const custom = (data, encode, renderItem, more) => ({
    type: "custom",
    clip: true,
    data,
    encode,
    renderItem,
    ...more,
  });

  /** Stretches of consecutive items that have no missing value. */
  const runs = (items) => {
    const found = [[]];
    items.forEach(({ value }) => (present(value) ? found.at(-1).push(value) : found.push([])));
    return found.filter((run) => run.length > 0);
  };

  /** One data item for each point, with the text of its tooltip. */
  const items = (mark, chart, valueAt) =>
    mark.x.map((_, i) => ({ value: valueAt(i), tip: mark.tips?.[i] ?? chart.describe(mark, i) }));

  const xy = (mark, chart) =>
    items(mark, chart, (i) => [chart.plotted("x", mark.x[i]), chart.plotted("y", mark.y[i])]);

  const line = (mark, chart, dash, width) => {
    const data = xy(mark, chart);
    // A point between two gaps has no line to show it.
    const isolated = runs(data).some((run) => run.length === 1);
    const lineStyle = { type: dash, width: mark.size ?? width, opacity: mark.opacity ?? 1 };
    return {
      type: "line",
      data,
      lineStyle,
      showSymbol: isolated,
      symbol: "circle",
      z: 4,
      emphasis: { disabled: true },
    };
  };

  /** A filled shape between two curves. The first item draws it; the rest set the axes' extent. */
  const ribbon = (data, color, opacity) => {
    const outline = (run) => [
      ...run.map(([x, low]) => [x, low]),
      ...run.map(([x, , high]) => [x, high]).reverse(),
    ];
    const polygon = (run, api) => ({
      type: "polygon",
      shape: { points: outline(run).map((point) => api.coord(point)) },
      style: { fill: color, opacity },
    });
    const draw = ({ dataIndexInside }, api) =>
      dataIndexInside > 0
        ? undefined
        : { type: "group", children: runs(data).map((run) => polygon(run, api)) };
    return custom(data, { x: 0, y: [1, 2] }, draw, { silent: true, z: 2 });
  };

  /** Puts an amount on the chart's pile at a position, and gives its bottom and top. */
  const pile = (chart, position, amount) => {
    if (amount === null) return [null, null];
    const key = `${position} ${amount < 0}`;
    const bottom = chart.piles.get(key) ?? 0;
    chart.piles.set(key, bottom + amount);
    return [bottom, bottom + amount];
  };

  /** Items are [position, from, to]; the position is on the y axis when the chart lies flat. */
  const spans = (flat, data, shape) => {
    const draw = (_, api) => {
      const [position, from, to] = [0, 1, 2].map((dimension) => api.value(dimension));
      const pixel = (value, along = position) => api.coord(flat ? [value, along] : [along, value]);
      return present([position, from, to]) ? shape(pixel(from), pixel(to), api) : undefined;
    };
    return custom(data, flat ? { y: 0, x: [1, 2] } : { x: 0, y: [1, 2] }, draw, { z: 3 });
  };

  /** Bars that lie flat may have an interval, from `lower` to `upper`. */
  const bars = (mark, chart, stacked) => {
    const { flat } = chart;
    const [positions, amounts] = flat ? [mark.y, mark.x] : [mark.x, mark.y];
    const beside = stacked ? [mark] : chart.marks.filter(({ kind }) => kind === "bars");
    const data = items(mark, chart, (i) => [
      positions[i],
      ...(stacked ? pile(chart, positions[i], amounts[i]) : [0, amounts[i]]),
      ...(mark.lower ? [mark.lower[i], mark.upper[i]] : []),
    ]);
    return spans(flat, data, ([x0, y0], [x1, y1], api) => {
      const room = flat ? api.size([0, 1])[1] : api.size([chart.spacing("x"), 0])[0];
      const thickness = Math.min((0.75 * room) / beside.length, 48);
      const offset = (beside.indexOf(mark) - beside.length / 2) * thickness;
      const shape = flat
        ? { x: x0, y: y0 + offset, width: x1 - x0, height: thickness }
        : { x: x0 + offset, y: y1, width: thickness, height: y0 - y1 };
      const bar = { type: "rect", shape, style: { fill: mark.style.color } };
      const interval = mark.lower ? [3, 4].map((dimension) => api.value(dimension)) : [null];
      if (!present(interval)) return bar;
      const [from, to] = interval.map((value) => [
        api.coord([value, 0])[0],
        shape.y + thickness / 2,
      ]);
      return { type: "group", children: [bar, stroke(from, to, INK, 1.4)] };
    });
  };

  const stroke = ([x1, y1], [x2, y2], color, lineWidth) => ({
    type: "line",
    shape: { x1, y1, x2, y2 },
    style: { stroke: color, lineWidth, lineCap: "round" },
  });

  /** A dashed line across the plot, at a value of the given axis. */
  const reference = (mark, axis) => {
    const markLine = {
      silent: true,
      z: 6,
      symbol: "none",
      precision: -1,
      label: { show: false },
      lineStyle: { color: GREY, type: [5, 4] },
      data: [{ [`${axis}Axis`]: mark.at }],
    };
    const label = () =>
      mark.spot
        ? {
            type: "text",
            style: {
              text: mark.name,
              x: mark.spot.x,
              y: mark.spot.y + 1,
              fill: GREY,
              font: `12px ${FONT}`,
              stroke: "#ffffff",
              lineWidth: 3,
            },
          }
        : undefined;
    // The item keeps the line inside the axis.
    return custom([[mark.at]], { [axis]: 0, [axis === "x" ? "y" : "x"]: -1 }, label, {
      markLine,
      silent: true,
      z: 7,
    });
  };

  /** ECharts places a label from the corner of its symbol, and joins a far one to it. */
  const labelled = (mark, i) => {
    const spot = mark.spots?.[i];
    if (!spot) return {};
    const position = spot.offset.map((offset) => offset + (mark.size ?? 7) / 2);
    return {
      label: {
        show: true,
        formatter: () => mark.labels[i],
        position,
        color: echarts.color.lerp(0.35, [mark.style.color, "#000000"]),
        textBorderColor: "#ffffff",
        textBorderWidth: 3,
      },
      labelLine: { show: spot.far, lineStyle: { color: GREY, width: 0.7 } },
    };
  };

  /**
   * The boundaries of cells centred on the given positions, which may be on a logarithmic scale.
   */
  const edges = (centres, log) => {
    if (log) return edges(centres.map(Math.log)).map(Math.exp);
    if (centres.length === 1) return [centres[0] - 0.5, centres[0] + 0.5];
    const inner = centres.slice(1).map((centre, i) => (centre + centres[i]) / 2);
    return [2 * centres[0] - inner[0], ...inner, 2 * centres.at(-1) - inner.at(-1)];
  };

  /** Cells that are coloured by their values, or all in the colour of the mark. */
  const heat = (mark, chart) => {
    const [across, up] = [edges(mark.x, chart.x.log), edges(mark.y, chart.y.log)];
    const data = mark.values.flatMap((row, j) =>
      row.flatMap((z, i) =>
        z === null
          ? []
          : [{ value: [mark.x[i], mark.y[j], z, i, j], tip: chart.describeCell(mark, i, j) }],
      ),
    );
    const draw = (_, api) => {
      const centre = [api.value(0), api.value(1)];
      const sides = (dimension, axis, bounds) => {
        if (axis.categories)
          return [-0.5, 0.5].map(
            (half) => api.coord(centre)[dimension] + half * api.size([1, 1])[dimension],
          );
        const cell = api.value(3 + dimension);
        return [cell, cell + 1].map(
          (at) =>
            api.coord(dimension ? [centre[0], bounds[at]] : [bounds[at], centre[1]])[dimension],
        );
      };
      const [[left, right], [bottom, top]] = [sides(0, chart.x, across), sides(1, chart.y, up)];
      const color = mark.pale
        ? echarts.color.lerp(0.6, [mark.style.color, "#ffffff"])
        : api.visual("color");
      return {
        type: "rect",
        shape: { x: left, y: top, width: right - left, height: bottom - top },
        style: { fill: color, stroke: color, lineWidth: 0.6 },
      };
    };
    return custom(data, { x: 0, y: 1 }, draw, { z: 1 });
  };

  const contours = (mark, chart) => {
    const color = chart.marks.some(({ kind }) => kind === "heat") ? "#ffffff" : viridis[2];
    const levels = mark.levels.filter(({ segments }) => segments.length > 0);
    // Each level is labelled where it comes nearest to the middle of the chart.
    const offCentre = (value, axis) => (value - axis[0]) / (axis.at(-1) - axis[0]) - 0.5;
    const distance = ([x, y]) => Math.hypot(offCentre(x, mark.x), offCentre(y, mark.y));
    const midpoint = ([x1, y1, x2, y2]) => [(x1 + x2) / 2, (y1 + y2) / 2];
    const central = (segments) =>
      segments.map(midpoint).reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const data = levels.map(({ level, segments }) => ({
      value: central(segments),
      tip: `${Yearclass.withUnit(chart.z)}: ${format(level)}`,
    }));
    const draw = ({ dataIndex }, api) => {
      const { level, segments } = levels[dataIndex];
      const pathData = segments
        .map((ends) => `M${api.coord(ends.slice(0, 2))}L${api.coord(ends.slice(2))}`)
        .join("");
      const [x, y] = api.coord(data[dataIndex].value);
      const text = {
        text: format(level),
        x,
        y,
        align: "center",
        verticalAlign: "middle",
        fontSize: 11,
        fill: INK,
        backgroundColor: "#ffffff",
        padding: [1, 2],
      };
      const path = {
        type: "path",
        shape: { pathData },
        style: { fill: "none", stroke: color, lineWidth: 1.3, lineCap: "round" },
      };
      return { type: "group", children: [path, { type: "text", style: text, z2: 10 }] };
    };
    return custom(data, { x: 0, y: 1 }, draw, { z: 3 });
  };

  /**
   * The years `from` one `to` another: a named bracket above the plot, and a tint if it is
   * `shaded`.
   */
  const span = (mark, chart) => {
    const row = chart.marks.filter(isKind("span")).indexOf(mark);
    const draw = ({ coordSys: plot }, api) => {
      const pixel = (year) =>
        Math.min(plot.x + plot.width, Math.max(plot.x, api.coord([year, 0])[0]));
      const [left, right] = [pixel(mark.from - 0.5), pixel(mark.to + 0.5)];
      const y = plot.y - 5 - row * SPAN_HEIGHT;
      const half = textWidth(mark.name, "11px") / 2;
      const x = Math.max(half, Math.min(api.getWidth() - half, (left + right) / 2));
      const children = [
        {
          type: "polyline",
          shape: {
            points: [
              [left, y + 4],
              [left, y],
              [right, y],
              [right, y + 4],
            ],
          },
          style: { fill: "none", stroke: GREY },
        },
        {
          type: "text",
          style: {
            text: mark.name,
            x,
            y: y - 3,
            align: "center",
            verticalAlign: "bottom",
            fill: GREY,
            font: `11px ${FONT}`,
          },
        },
      ];
      const tint = {
        type: "rect",
        shape: { x: left, y: plot.y, width: right - left, height: plot.height },
        style: { fill: GREY, opacity: 0.09 },
      };
      return { type: "group", children: mark.shaded ? [tint, ...children] : children };
    };
    return custom([[mark.from]], { x: 0, y: -1 }, draw, { clip: false, silent: true, z: 1 });
  };

  Object.assign(Yearclass, {
    cellEdges: edges,
    isKind,
    isGuide,
    isGrid,
    isBar,
    textWidth,
    FONT,
    INK,
    SPAN_HEIGHT,
  });
  Yearclass.marks = {
    line: (mark, chart) => line(mark, chart, mark.style.dash, 2.2),
    dashed: (mark, chart) => line(mark, chart, [6, 4], 1.6),
    points: (mark, chart) => ({
      type: "scatter",
      z: 5,
      data: xy(mark, chart).map((item, i) => ({ ...item, ...labelled(mark, i) })),
      symbol: mark.style.symbol,
      symbolSize: mark.size ?? 7,
      itemStyle: { opacity: mark.opacity ?? 0.9 },
    }),
    band: (mark, chart) => {
      const data = items(mark, chart, (i) => [
        mark.x[i],
        chart.plotted("y", mark.lower[i]),
        chart.plotted("y", mark.upper[i]),
      ]);
      return ribbon(data, mark.style.color, mark.opacity ?? 0.2);
    },
    area: (mark, chart) =>
      ribbon(
        items(mark, chart, (i) => [mark.x[i], ...pile(chart, mark.x[i], mark.y[i])]),
        mark.style.color,
        1,
      ),
    bars: (mark, chart) => bars(mark, chart, false),
    stackedBars: (mark, chart) => bars(mark, chart, true),
    intervals: (mark, chart) => {
      const flat = mark.flat ?? chart.flat;
      const along = flat ? "x" : "y";
      const data = items(mark, chart, (i) => [
        (flat ? mark.y : mark.x)[i],
        chart.plotted(along, mark.lower[i]),
        chart.plotted(along, mark.upper[i]),
      ]);
      return spans(flat, data, (from, to) => stroke(from, to, mark.style.color, mark.size ?? 1.4));
    },
    bubbles: (mark, chart) => {
      const largest = chart.largestBubble || 1;
      const open = { color: "#ffffff", borderColor: mark.style.color, borderWidth: 1 };
      const bubble = (item, i) => ({
        ...item,
        symbolSize: (mark.size ?? 20) * Math.sqrt(Math.abs(mark.z[i]) / largest),
        itemStyle: mark.z[i] < 0 ? open : {},
      });
      return {
        type: "scatter",
        data: xy(mark, chart)
          .map(bubble)
          .filter((_, i) => mark.z[i] !== null),
      };
    },
    // A tinted rectangle {x: [from, to], y: [from, to]}, named in the corner that `corner` gives.
    region: (mark) => {
      const label = {
        formatter: () => mark.name,
        position: mark.corner,
        color: GREY,
        fontSize: 11,
        lineHeight: 13,
      };
      const corners = [0, 1].map((end) => ({ xAxis: mark.x[end], yAxis: mark.y[end] }));
      return {
        type: "scatter",
        data: [],
        markArea: {
          silent: true,
          z: 0,
          label,
          itemStyle: { color: mark.style.color, opacity: 1 },
          data: [corners],
        },
      };
    },
    horizontal: (mark) => reference(mark, "y"),
    vertical: (mark) => reference(mark, "x"),
    span,
    heat,
    cells: heat,
    contours,
  };
}
