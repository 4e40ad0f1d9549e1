// Saves a figure or a table, with what is needed to understand it away from the page.
"use strict";
{
  const { element, slug, headingsOf } = Yearclass;
  const SVG = "http://www.w3.org/2000/svg";
  const LONGEST_NAME = 110;
  /** A figure of half the page then has about 300 dots an inch at a width of 15 cm. */
  const PNG_SCALE = 3;
  const FOOT = { font: "11px Helvetica Neue, Arial, sans-serif", color: "#5a6672", lineHeight: 14 };

  /**
   * @typedef {object} Saved
   * @property {Element} node where it stands on the page, whose headings may name a fleet or a
   * survey
   * @property {string} title
   * @property {string} [subtitle] its stock, scenario and years
   * @property {string} [caption]
   * @property {function(): Array[]} rows its data, header first
   */

  const download = (name, type, content) => {
    const href = URL.createObjectURL(new Blob([content], { type }));
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  };

  // A leading apostrophe keeps a spreadsheet from running text as a formula.
  const csvCell = (cell) => {
    if (cell === null || cell === undefined) return "NA";
    if (typeof cell !== "string") return String(cell);
    const inert =
      /^([\t\r]|\s*[=+\-@])/.test(cell) && Number.isNaN(Number(cell)) ? `'${cell}` : cell;
    return /[,;"\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
  };

  /**
   * The data, followed by columns that say what they are. Any reader of CSV files can take those.
   */
  const csv = ({ node, title, subtitle, caption, rows }) => {
    const about = Object.entries({
      report: document.title,
      section: headingsOf(node).join(": "),
      title,
      subtitle,
      caption,
    }).filter(([, text]) => text);
    const line = (row, at) => [
      ...row,
      ...about.map(([heading, text]) => (at === 0 ? heading : text)),
    ];
    return rows()
      .map((row, at) => `${line(row, at).map(csvCell).join(",")}\n`)
      .join("");
  };

  /** Six letters and digits, from the 32-bit FNV-1a hash of a text. */
  const fingerprint = (text) => {
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++)
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    return (hash >>> 1).toString(36).padStart(6, "0");
  };

  /** A name that tells what a file holds. Its ending differs whenever the content does. */
  const fileName = (saved, extension) => {
    const words = [headingsOf(saved.node)[1], saved.title, saved.subtitle]
      .filter(Boolean)
      .join(" ");
    const start = [...slug(words)].slice(0, LONGEST_NAME).join("");
    return `${slug(`${start} ${fingerprint(csv(saved))}`)}.${extension}`;
  };

  /** Breaks a text between words into lines of at most a width in pixels. */
  const wrap = (text, width) => {
    const lines = [];
    for (const word of text.split(/\s+/)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && echarts.format.getTextRect(longer, FOOT.font).width <= width)
        lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    return lines;
  };

  const svgElement = (tag, attributes, text = "") => {
    const node = document.createElementNS(SVG, tag);
    Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
    node.textContent = text;
    return node;
  };

  /** The figure as it is drawn, with its caption and its source beneath. */
  const picture = ({ node, caption }) => {
    const svg = node.querySelector("svg").cloneNode(true);
    const [width, height] = ["width", "height"].map((side) => Number(svg.getAttribute(side)));
    const source = `From “${document.title}”${headingsOf(node)
      .map((text) => `, ${text}`)
      .join("")}`;
    const lines = [caption, source].filter(Boolean).flatMap((text) => wrap(text, width - 10));
    const footHeight = FOOT.lineHeight * (lines.length + 0.5);
    const style = `font: ${FOOT.font}`;
    svg.append(
      svgElement("rect", { y: height, width, height: footHeight, fill: "#ffffff" }),
      ...lines.map((text, at) =>
        svgElement(
          "text",
          { y: height + FOOT.lineHeight * (at + 1), fill: FOOT.color, style },
          `${text} `,
        ),
      ),
    );
    svg.setAttribute("height", height + footHeight);
    svg.setAttribute("viewBox", `0 0 ${width} ${height + footHeight}`);
    return new XMLSerializer().serializeToString(svg);
  };

  const savePng = (name, svg) => {
    const image = new Image();
    image.onload = () => {
      const canvas = element("canvas", {
        width: PNG_SCALE * image.width,
        height: PNG_SCALE * image.height,
      });
      canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
      canvas.toBlob((blob) => download(name, "image/png", blob));
    };
    image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  };

  const SAVERS = {
    SVG: (saved) => download(fileName(saved, "svg"), "image/svg+xml", picture(saved)),
    PNG: (saved) => savePng(fileName(saved, "png"), picture(saved)),
    CSV: (saved) => download(fileName(saved, "csv"), "text/csv", csv(saved)),
  };

  /**
   * @param {"SVG"|"PNG"|"CSV"} format
   * @param {Saved} saved
   */
  Yearclass.saveButton = (format, saved) =>
    element("button", { onclick: () => SAVERS[format](saved) }, format);
}
