// Lays out a chart whose points and lines stand in small panels on common axes, one for each `id`
// of its marks.
"use strict";
{
  const { format, withUnit, style } = Yearclass;
  const [LEFT, RIGHT, PANEL_WIDTH, PANEL_HEIGHT, BETWEEN] = [52, 8, 125, 72, 10];

  /**
   * The ECharts option for a given width, and the height that it needs. `frame` has the title, the
   * font and the ink.
   */
  Yearclass.layOutPanels = (spec, width, frame) => {
    const ids = [...new Set(spec.marks.map(({ id }) => id))];
    const names = [...new Set(spec.marks.map(({ name }) => name))];
    const columns = Math.max(
      1,
      Math.min(ids.length, Math.floor((width - LEFT - RIGHT) / PANEL_WIDTH)),
    );
    const pitch = (width - LEFT - RIGHT + BETWEEN) / columns;
    const bottom = frame.top + Math.ceil(ids.length / columns) * (PANEL_HEIGHT + BETWEEN);
    const [left, right] = Yearclass.extent(spec.marks.flatMap(({ x }) => x));
    const highest = Yearclass.extent(spec.marks.flatMap(({ y }) => y))[1];
    const max =
      highest > 0
        ? Number(
            (
              Math.ceil(highest / 10 ** Math.floor(Math.log10(highest))) *
              10 ** Math.floor(Math.log10(highest))
            ).toPrecision(2),
          )
        : 1;
    const grid = ids.map((_, at) => ({
      left: LEFT + (at % columns) * pitch,
      top: frame.top + Math.floor(at / columns) * (PANEL_HEIGHT + BETWEEN),
      width: pitch - BETWEEN,
      height: PANEL_HEIGHT,
      show: true,
      borderColor: "#c5ccd3",
    }));
    const axis = (gridIndex, show, more, label) => ({
      type: "value",
      gridIndex,
      splitLine: { show: false },
      axisLine: { show: false },
      axisTick: { show },
      axisLabel: {
        show,
        color: frame.ink,
        fontSize: 10,
        hideOverlap: true,
        formatter: (value) => format(value),
        ...label,
      },
      ...more,
    });
    const text = (words, x, y, more) => ({
      type: "text",
      x,
      y,
      z: 10,
      ...more,
      style: {
        text: words,
        fill: frame.ink,
        font: `12px ${frame.font}`,
        align: "center",
        ...more?.style,
      },
    });
    const option = {
      grid,
      xAxis: ids.map((_, at) =>
        axis(
          at,
          at >= ids.length - columns,
          { min: left - 0.5, max: right + 0.5, minInterval: 1, splitNumber: 3 },
          { showMinLabel: false, showMaxLabel: false },
        ),
      ),
      yAxis: ids.map((_, at) =>
        axis(
          at,
          at % columns === 0,
          { min: 0, max, interval: max / 2 },
          { showMaxLabel: at === 0 },
        ),
      ),
      graphic: [
        ...ids.map((id, at) =>
          text(id, grid[at].left + grid[at].width - 4, grid[at].top + 3, {
            style: { align: "right" },
          }),
        ),
        text(withUnit(spec.x), LEFT + (width - LEFT) / 2, bottom + 14),
        text(withUnit(spec.y), 2, (frame.top + bottom) / 2, { rotation: Math.PI / 2 }),
      ],
      legend: {
        bottom: 0,
        itemHeight: 8,
        selectedMode: false,
        data: names.map((name) => ({
          name,
          icon:
            spec.marks.find((mark) => mark.name === name).kind === "points"
              ? "circle"
              : "path://M0 0h18v2.5h-18z",
        })),
        textStyle: { color: frame.ink },
      },
      series: spec.marks.map((mark) => ({
        type: mark.kind === "points" ? "scatter" : "line",
        name: mark.name,
        color: style(names.indexOf(mark.name)).color,
        xAxisIndex: ids.indexOf(mark.id),
        yAxisIndex: ids.indexOf(mark.id),
        data: mark.x.map((x, i) => [x, mark.y[i]]),
        symbolSize: 4,
        showSymbol: false,
        silent: true,
        lineStyle: { width: 1.4 },
      })),
    };
    return { option, height: bottom + 56 };
  };
}
