// Places the labels of points and of reference lines where they cover least, once the axes are
// known.
"use strict";
{
  const HEIGHT = 15;
  const GAP = 7;
  /** What it costs to cover another label or leave the plot, a point, and a stretch of line. */
  const [OF_LABEL, OF_POINT, OF_LINE] = [1000, 60, 4];
  const box = (x, y, width, height, cost) => ({ x, y, width, height, cost });
  const overlaps = (a, b) =>
    a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
  const inside = (a, frame) =>
    a.x >= frame.x &&
    a.y >= frame.y &&
    a.x + a.width <= frame.x + frame.width &&
    a.y + a.height <= frame.y + frame.height;

  const distance = ([x, y], a) =>
    Math.hypot(Math.max(a.x - x, 0, x - a.x - a.width), Math.max(a.y - y, 0, y - a.y - a.height));

  /** Small boxes along a line between two pixels. */
  const along = ([x1, y1], [x2, y2]) => {
    const steps = Math.min(60, Math.ceil(Math.hypot(x2 - x1, y2 - y1) / 9));
    return Array.from({ length: steps }, (_, i) =>
      box(x1 + ((x2 - x1) * i) / steps - 1, y1 + ((y2 - y1) * i) / steps - 1, 2, 2, OF_LINE),
    );
  };

  const obstacles = (mark, pixel) => {
    const at = (x, y) => (Number.isFinite(x) && Number.isFinite(y) ? pixel(x, y) : null);
    const joined = (from, to) => (from && to ? along(from, to) : []);
    if (mark.kind === "intervals") {
      return mark.lower.flatMap((lower, i) =>
        mark.flat
          ? joined(at(lower, mark.y[i]), at(mark.upper[i], mark.y[i]))
          : joined(at(mark.x[i], lower), at(mark.x[i], mark.upper[i])),
      );
    }
    if (!["points", "line", "dashed"].includes(mark.kind)) return [];
    const points = mark.x.map((x, i) => at(x, mark.y[i]));
    const size = Math.min(12, mark.size ?? 7);
    return mark.kind === "points"
      ? points
          .filter(Boolean)
          .map(([x, y]) => box(x - size / 2, y - size / 2, size, size, OF_POINT))
      : points.slice(1).flatMap((point, i) => joined(points[i], point));
  };

  /** Places around a point, nearest first. */
  const around = ([x, y], width) =>
    [GAP, GAP + 14, GAP + 30, GAP + 48, GAP + 68].flatMap((gap, ring) =>
      [
        [1, -1],
        [1, 1],
        [-1, -1],
        [-1, 1],
        [1, 0],
        [-1, 0],
        [0, -1],
        [0, 1],
      ].map(([across, down]) => ({
        ...box(
          x + across * (gap + 2) + ((across - 1) * width) / 2,
          y + down * gap + ((down - 1) * HEIGHT) / 2,
          width,
          HEIGHT,
          9 * ring,
        ),
        far: ring > 0,
      })),
    );

  /** Places on either side of a reference line, from its far end. */
  const beside = (mark, pixel, frame, width) => {
    const [x, y] = pixel(mark.at, mark.at);
    return Array.from({ length: 9 }, (_, step) => step / 8).flatMap((share, step) =>
      mark.kind === "horizontal"
        ? [y - HEIGHT - 1, y + 2].map((top) =>
            box(
              frame.x + 3 + (1 - share) * (frame.width - width - 6),
              top,
              width,
              HEIGHT,
              step / 4,
            ),
          )
        : [x + 3, x - width - 3].map((left) =>
            box(left, frame.y + share * (frame.height - HEIGHT), width, HEIGHT, step / 4),
          ),
    );
  };

  /**
   * The marks with a place for each label: `spots` for a mark's points, and `spot` for a reference
   * line.
   */
  Yearclass.placeLabels = (marks, pixel, frame, textWidth) => {
    const isLine = ({ kind }) => kind === "horizontal" || kind === "vertical";
    const across = (mark) => {
      const [x, y] = pixel(mark.at, mark.at);
      return mark.kind === "horizontal"
        ? box(frame.x, y, frame.width, 1, OF_POINT)
        : box(x, frame.y, 1, frame.height, OF_POINT);
    };
    const taken = marks.flatMap((mark) => (isLine(mark) ? [across(mark)] : obstacles(mark, pixel)));
    const choose = (places) => {
      const cost = (place) =>
        taken.reduce(
          (sum, other) => sum + (overlaps(place, other) ? other.cost : 0),
          place.cost + (inside(place, frame) ? 0 : OF_LABEL),
        );
      const [least, best] = places
        .map((place) => [cost(place), place])
        .reduce((a, b) => (b[0] < a[0] ? b : a));
      // The legend and the tooltip still name a point that has no room.
      if (least >= OF_LABEL) return null;
      taken.push({ ...best, cost: OF_LABEL });
      return best;
    };
    const withLines = marks.map((mark) =>
      isLine(mark) && mark.name
        ? { ...mark, spot: choose(beside(mark, pixel, frame, textWidth(mark.name))) }
        : mark,
    );
    const named = marks
      .filter(({ labels }) => labels?.length > 0)
      .flatMap((mark) => mark.x.map((x, i) => pixel(x ?? NaN, mark.y[i] ?? NaN)));
    return withLines.map((mark) => {
      const spot = (label, i) => {
        if (!Number.isFinite(mark.x[i]) || !Number.isFinite(mark.y[i])) return null;
        const point = pixel(mark.x[i], mark.y[i]);
        // A label that lies nearer to another point would pass for that one's, unless a line joins
        // it to its own.
        const misleads = (place) =>
          !place.far && named.some((other) => distance(other, place) < distance(point, place) - 1);
        const place = choose(
          around(point, textWidth(label)).map((one) => ({
            ...one,
            cost: one.cost + (misleads(one) ? OF_POINT : 0),
          })),
        );
        return place && { offset: [place.x - point[0], place.y - point[1]], far: place.far };
      };
      return mark.labels?.length > 0 ? { ...mark, spots: mark.labels.map(spot) } : mark;
    });
  };
}
