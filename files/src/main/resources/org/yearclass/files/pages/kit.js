// What every page shares: elements, number formats and colours. It draws each view once the page is
// read.
"use strict";
const Yearclass = { views: {} };
{
  /** An element. Text children become text nodes, so users' text is never parsed as HTML. */
  const element = (tag, properties, ...children) => {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children.filter((child) => child !== null && child !== undefined));
    return node;
  };

  /** A number for reading: so many significant digits, but every digit before the point. */
  const format = (value, digits = 4) => {
    if (!Number.isFinite(value)) return "NA";
    const size = Math.abs(value);
    if (size !== 0 && (size < 1e-4 || size >= 1e15))
      return Number(value.toPrecision(digits)).toExponential();
    if (size >= 1e4) return Math.round(value).toLocaleString("en-US");
    return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
  };

  /** The label of an axis or a column, with its unit. */
  const withUnit = ({ label, unit }) => {
    if (!unit) return label;
    return label.endsWith(")") ? `${label}, ${unit}` : `${label} (${unit})`;
  };

  // Okabe and Ito's colours for readers with colour-vision deficiency, with grey for their yellow.
  const palette = [
    "#0072b2",
    "#d55e00",
    "#009e73",
    "#cc79a7",
    "#e69f00",
    "#56b4e9",
    "#222222",
    "#8c8c8c",
  ];
  const viridis = [
    "#440154",
    "#46327e",
    "#365c8d",
    "#277f8e",
    "#1fa187",
    "#4ac16d",
    "#a0da39",
    "#fde725",
  ];

  /** The look of series number `index`. Shapes and dashes tell apart those of the same colour. */
  const style = (index) => {
    const round = Math.floor(index / palette.length);
    return {
      color: palette[index % palette.length],
      dash: ["solid", [8, 4], [2, 3]][round % 3],
      symbol: ["circle", "rect", "triangle", "diamond"][(index + round) % 4],
    };
  };

  /** The colour of item `index` of `count` ordered items, such as ages. */
  const shade = (index, count) => echarts.color.lerp(count > 1 ? index / (count - 1) : 0, viridis);

  /** A text as it can stand in an address or a file name. */
  const slug = (text) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "");

  /** The lowest and the highest of the values that are numbers. */
  const extent = (values) =>
    values
      .filter(Number.isFinite)
      .reduce(
        ([low, high], value) => [Math.min(low, value), Math.max(high, value)],
        [Infinity, -Infinity],
      );

  /** Joins the parts that there are, with one full stop between them. */
  const joined = (...parts) =>
    parts
      .filter(Boolean)
      .reduce((text, part) => (text ? `${text.replace(/\.$/, "")}. ${part}` : part), "");

  Object.assign(Yearclass, {
    element,
    format,
    withUnit,
    viridis,
    style,
    shade,
    slug,
    extent,
    joined,
  });

  document.addEventListener("DOMContentLoaded", () => {
    for (const data of document.querySelectorAll("script[data-view]")) {
      const previous = data.previousElementSibling;
      const isChart = data.dataset.view === "chart";
      const shared = isChart && previous.className === "figures";
      const place = shared ? previous : element("div", { className: isChart ? "figures" : "" });
      data.replaceWith(place);
      Yearclass.views[data.dataset.view](place, JSON.parse(data.textContent));
    }
    Yearclass.addBar();
    Yearclass.state.arrive();
    document.body.dataset.ready = "true";
  });
}
