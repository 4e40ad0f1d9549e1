// A sweep's maps over two inputs: heat maps of a metric, and which procedure is best where.
"use strict";
{
  const { format, style, extent, cellEdges } = Yearclass;
  const MOST_LABELLED_CELLS = 10;
  const MAP_HEIGHT = 250;
  const NONE = { color: "#c5ccd3" };

  /** The name and the style of a procedure's marks. */
  const procedureLook = (run, at) => ({ name: run.procedures[at], style: style(at) });

  /**
   * An input along one side of a map. Categories get equal cells, and so do a few values unless a
   * line must run through them.
   */
  const side = (input, exact) => {
    if (!input) return { axis: { label: "", categories: [""] }, positions: [0] };
    const { label, unit, log, classed, positions } = input;
    const isFew = !exact && !classed && positions.length <= MOST_LABELLED_CELLS;
    const categories = input.categories ?? (isFew ? positions.map((value) => format(value)) : null);
    if (categories)
      return { axis: { label, unit, categories }, positions: positions.map((_, at) => at) };
    const edges = cellEdges(positions, log);
    return {
      axis: { label, unit, log, min: edges[0], max: edges.at(-1), ragged: true },
      positions,
    };
  };

  /** A map's axes, and a function that lays a value for each cell out on them. */
  const grid = (map) => {
    const [x, y] = [map.x, map.y].map((input) => side(input, Boolean(map.contour)));
    const width = x.positions.length;
    const cells = (values) => ({
      x: x.positions,
      y: y.positions,
      values: y.positions.map((_, row) => values.slice(row * width, (row + 1) * width)),
    });
    const places = (wanted) =>
      wanted.flatMap((isWanted, at) =>
        isWanted ? [[x.positions[at % width], y.positions[Math.floor(at / width)]]] : [],
      );
    return { axes: { x: x.axis, y: y.axis, height: map.y ? MAP_HEIGHT : 60 }, cells, places };
  };

  /**
   * Heat maps on one colour scale. A map may have a bound, as a contour or as the cells that break
   * it.
   */
  const heatMaps = (run, metric, panels) => {
    const [min, max] = extent(panels.flatMap(({ values }) => values));
    return panels.map((map) => {
      const { axes, cells, places } = grid(map);
      const dots = places(map.fails ?? []);
      const marks = [
        { kind: "heat", name: "", ...cells(map.values) },
        ...(map.contour
          ? [{ kind: "contours", name: "", ...cells([]), values: [], levels: [map.contour] }]
          : []),
        ...(map.fails
          ? [
              {
                kind: "points",
                name: "Breaks the bound",
                unlisted: true,
                style: { ...style(0), color: "#ffffff" },
                x: dots.map(([x]) => x),
                y: dots.map(([, y]) => y),
              },
            ]
          : []),
      ];
      return {
        title: `${metric.label}: ${run.procedures[map.procedure]}`,
        caption: map.caption,
        ...axes,
        z: { ...metric, min, max },
        marks,
      };
    });
  };

  /** Each cell in the colour of its best procedure, and pale where that is in doubt. */
  const bestMap = (run, map) => {
    const { axes, cells } = grid(map);
    const marks = [...new Set(map.best)]
      .sort((a, b) => a - b)
      .flatMap((at) =>
        [false, true].map((inDoubt) => ({
          kind: "cells",
          ...(at < 0 ? { name: "none", style: NONE } : procedureLook(run, at)),
          pale: inDoubt,
          ...cells(
            map.best.map((best, cell) => (best === at && map.inDoubt[cell] === inDoubt ? 1 : null)),
          ),
        })),
      );
    return { title: map.title, caption: map.caption, ...axes, marks };
  };

  Object.assign(Yearclass, { procedureLook, heatMaps, bestMap });
}
