// Sortable tables. A table is {caption, name, note, columns: [{label, unit, doc, errors, edge}], rows}.
// A cell is text, a number, null, or, in a column with `errors`, [estimate, standard error].
// It may be dressed as {shows: cell, text, mark, title, className, background}; a column with `edge` has a rule on its left.
"use strict";
{
  const { element, format, withUnit, csvButton } = Yearclass;
  const ROWS_PER_PAGE = 60;
  /** What the arithmetic leaves of an exact zero, such as the variation of a constant quota. */
  const ROUNDING = 1e-10;
  const bare = (cell) => (cell?.shows === undefined ? cell : cell.shows);
  const valueOf = (cell) => [bare(cell)].flat()[0];
  const magnitude = (value) => Math.floor(Math.log10(Math.abs(value)));
  const collator = new Intl.Collator("en", { numeric: true });

  /** Missing values come last in either direction. */
  const ordering = (column, direction) => (rowA, rowB) => {
    const [a, b] = [valueOf(rowA[column]), valueOf(rowB[column])];
    if (a === null || b === null) return (a === null) - (b === null);
    return direction * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(a, b));
  };

  /** The power of ten at which a column of estimates is rounded: its largest error's second digit. */
  const lastPlace = (cells) => {
    const largest = (part) => cells.reduce((most, cell) => Math.max(most, Math.abs(cell[part])), 0);
    return Math.max(magnitude(largest(1)) - 1, magnitude(largest(0)) - 3);
  };

  const content = (cell, columnPlace) => {
    if (!Array.isArray(cell)) return [typeof cell === "string" ? cell : format(cell)];
    const [exact, error] = cell;
    const mean = exact !== null && Math.abs(exact) < ROUNDING ? 0 : exact;
    if (mean === null || !(error > ROUNDING * Math.max(1, Math.abs(mean)))) return [format(mean)];
    // A small mean keeps two digits, however large the others in its column.
    const place = mean === 0 ? columnPlace : Math.min(columnPlace, magnitude(mean) - 1);
    const digits = Math.min(20, Math.max(0, -place));
    const show = (value) => (Math.round(value / 10 ** place) * 10 ** place).toLocaleString("en-US", { minimumFractionDigits: digits, maximumFractionDigits: digits });
    return [show(mean), element("small", {}, error < 0.5 * 10 ** place ? ` ±<${show(10 ** place)}` : ` ±${show(error)}`)];
  };

  const cellElement = (cell, className, columnPlace) => {
    const { text, mark, title, background, className: look = "" } = bare(cell) === cell ? {} : cell;
    const shown = text === undefined ? content(bare(cell), columnPlace) : [text];
    const node = element("td", { className: `${className} ${look}`.trim(), ...(title ? { title } : {}) }, mark ? element("b", {}, `${mark} `) : null, ...shown);
    if (background) node.style.background = background;
    return node;
  };

  const csvRows = (columns, rows) => [
    columns.flatMap((column) => (column.errors ? [withUnit(column), `SE of ${column.label}`] : [withUnit(column)])),
    ...rows.map((row) => row.flatMap(bare)),
  ];

  Yearclass.views.table = (place, { caption, name = caption, note = "", columns, rows }) => {
    const classes = columns.map(({ edge }, at) => `${rows.some((row) => typeof valueOf(row[at]) === "number") ? "number" : ""}${edge ? " edge" : ""}`);
    const places = columns.map(({ errors }, at) => (errors ? lastPlace(rows.map((row) => bare(row[at]))) : 0));
    const body = element("tbody");
    const position = element("span");
    const previous = element("button", { onclick: () => show(first - ROWS_PER_PAGE) }, "Previous");
    const next = element("button", { onclick: () => show(first + ROWS_PER_PAGE) }, "Next");
    const paged = rows.length > ROWS_PER_PAGE;
    let sorted = rows;
    let first = 0;

    const show = (from) => {
      first = from;
      const page = sorted.slice(first, first + ROWS_PER_PAGE);
      const cells = (row) => row.map((cell, at) => cellElement(cell, classes[at], places[at]));
      body.replaceChildren(...page.map((row) => element("tr", {}, ...cells(row))));
      position.textContent = paged ? `Rows ${first + 1} to ${first + page.length} of ${rows.length}. ${note}` : note;
      previous.disabled = first === 0;
      next.disabled = first + page.length === rows.length;
    };

    const sortBy = (column) => {
      const descending = headers[column].getAttribute("aria-sort") === "ascending";
      headers.forEach((header) => header.removeAttribute("aria-sort"));
      headers[column].setAttribute("aria-sort", descending ? "descending" : "ascending");
      sorted = [...rows].sort(ordering(column, descending ? -1 : 1));
      show(0);
    };

    const headers = columns.map(({ label, unit, doc }, at) => {
      const button = element("button", { onclick: () => sortBy(at) }, label, unit ? element("small", {}, unit) : null);
      return element("th", { className: classes[at], scope: "col", title: doc?.replaceAll("`", "") ?? "Sort" }, button);
    });
    const head = element("thead", {}, element("tr", {}, ...headers));
    const table = element("table", { className: columns.length > 9 ? "many" : "" }, caption ? element("caption", {}, caption) : null, head, body);
    const save = csvButton(name || "table", () => csvRows(columns, sorted));
    const tools = element("div", { className: "tools" }, position, ...(paged ? [previous, next] : []), save);
    place.append(element("div", { className: "table" }, element("div", { className: "scroll" }, table), tools));
    show(0);
  };
}
