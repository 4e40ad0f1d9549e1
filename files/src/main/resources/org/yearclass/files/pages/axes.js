// The axes of a chart: their limits, ticks and names.
// An axis is {label, unit, categories, whole, zero, min, max, log, margins, whenEmpty}.
// Its categories may `wrap`, and `ragged` limits get no label.
"use strict";
{
  const { format, withUnit, extent, cellEdges, isKind, isGrid, isBar, textWidth, INK } = Yearclass;
  const CATEGORY_SHARE_OF_WIDTH = 0.35;
  const MULTIPLES = [
    [1e9, "billion"],
    [1e6, "million"],
    [1e3, "thousand"],
  ];

  /** Large values are shown in thousands or millions, and the axis's name says so. */
  const scaled = (axis, largest) => {
    const plain = axis.whole || axis.log || axis.categories;
    const [divisor, word] = MULTIPLES.find(
      ([size]) => !plain && largest >= Math.max(1e4, 2 * size),
    ) ?? [1, ""];
    const unit = word && !axis.unit ? `${word}s` : `${word} ${axis.unit ?? ""}`.trim();
    const tiny = !axis.log && largest > 0 && largest < 1e-3;
    const tick = (value) =>
      tiny && value !== 0
        ? Number(value.toPrecision(6)).toExponential()
        : format(value / divisor, 6);
    return { name: withUnit({ label: axis.label, unit }), tick };
  };

  /** Limits that fit the data exactly, where round limits would leave an empty margin. */
  const tightLimits = (chart, direction) => {
    const grid = chart.marks.find(isKind("heat")) ?? chart.marks.find(isGrid);
    if (grid) return extent(grid.kind === "heat" ? cellEdges(grid[direction]) : grid[direction]);
    const [low, high] = extent(chart.valuesOn(direction));
    const roomy = chart.marks.some(
      (mark) => mark.z || (direction === "x" && !chart.flat && isBar(mark)),
    );
    if (!(low <= high) || !(chart[direction].whole || roomy)) return [];
    const margin =
      roomy || low === high || chart.marks.some(isKind("points"))
        ? 0.7 * chart.spacing(direction)
        : 0;
    return [low - margin, high + margin];
  };

  /** The ECharts option of the x or the y axis, with the `labelWidth` that its ticks need. */
  const axisOption = (chart, direction, series, width) => {
    const axis = chart[direction];
    const dimensions = (one) => [one.encode?.[direction] ?? "xy".indexOf(direction)].flat();
    const values = series.flatMap((one) =>
      one.data.flatMap((item) => dimensions(one).map((at) => (item.value ?? item)[at])),
    );
    const largest = extent(
      [...values, axis.min, axis.max].map((value) => Math.abs(value ?? NaN)),
    )[1];
    const { name, tick } = scaled(axis, largest);
    const common = {
      name,
      nameLocation: "middle",
      nameGap: 28,
      nameTextStyle: { color: INK, fontSize: 13 },
      axisLine: { show: true, onZero: false, lineStyle: { color: "#7b8794" } },
      axisTick: { show: true, alignWithLabel: true },
      splitLine: {
        show: !axis.categories && (direction === "y" || !axis.whole),
        lineStyle: { color: "#eceff2" },
      },
    };
    if (axis.categories) {
      const room =
        direction === "x"
          ? (width - 110) / axis.categories.length
          : CATEGORY_SHARE_OF_WIDTH * width;
      const crowded = room < 40 && axis.categories.some((text) => textWidth(text) > room);
      const axisLabel = {
        color: INK,
        interval: crowded ? "auto" : 0,
        ...(crowded
          ? {}
          : { width: room, lineHeight: 13, overflow: axis.wrap ? "break" : "truncate" }),
      };
      const labelWidth = Math.min(room, extent(axis.categories.map((text) => textWidth(text)))[1]);
      return {
        ...common,
        type: "category",
        data: axis.categories,
        inverse: direction === "y" && !chart.z && !chart.marks.some(isGrid),
        axisLabel,
        labelWidth,
      };
    }
    const [low, high] = axis.log ? [] : tightLimits(chart, direction);
    const [min, max] = [axis.min ?? (axis.zero ? undefined : low), axis.max ?? high];
    // A limit that is not round gets no label, which would crowd its neighbour.
    const isRound = (limit) =>
      Number.isInteger(limit) &&
      (max - min <= 20 || limit % (max - min <= 30 ? 5 : 10) === 0 || limit === 1);
    const labelled = (limit, given) =>
      (limit === given && !axis.ragged) || limit === 0 || (axis.whole && isRound(limit))
        ? null
        : false;
    const axisLabel = {
      color: INK,
      formatter: tick,
      hideOverlap: true,
      // Labels that merely touch would read as one number.
      ...(direction === "x" && { minMargin: 6 }),
      showMinLabel: labelled(min, axis.min),
      showMaxLabel: labelled(max, axis.max),
    };
    // Within a decade or two, the powers of ten alone would leave an axis all but bare.
    if (axis.log && max / min < 100) {
      common.logBase = 2;
      Object.assign(axisLabel, {
        formatter: (value) => format(value, 3),
        showMinLabel: max / min < 4,
        showMaxLabel: max / min < 4,
      });
    }
    const labelWidth = axis.log || largest < 0.01 ? 52 : 36;
    return {
      ...common,
      type: axis.log ? "log" : "value",
      scale: !axis.zero,
      boundaryGap: axis.margins,
      min,
      max,
      minInterval: axis.whole ? 1 : 0,
      splitNumber: direction === "x" && width < 450 ? 4 : 5,
      axisLabel,
      labelWidth,
    };
  };

  /**
   * Holds an axis of probabilities or shares within 0 and 1, given the ends at which it was drawn.
   */
  const bounded = (spec, direction, [low, high]) => {
    const axis = spec[direction];
    if (!/^(probability|share)/.test(axis.unit ?? "")) return axis;
    const negative = spec.marks.some((mark) =>
      [...(mark[direction] ?? []), ...(mark.lower ?? [])].some((value) => value < 0),
    );
    const ends = {
      ...(high > 1 + 1e-9 ? { max: 1 } : {}),
      ...(low < (negative ? -1 : 0) - 1e-9 ? { min: negative ? -1 : 0 } : {}),
    };
    return Object.keys(ends).length > 0 ? { ...axis, ...ends } : axis;
  };

  Object.assign(Yearclass, { scaled, axisOption, bounded });
}
