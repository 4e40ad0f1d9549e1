// Sortable tables. A table is {caption, name, subtitle, note, columns: [{label, unit, doc, errors,
// edge}], rows}.
// A cell is text, a number, null, or, in a column with `errors`, [estimate, standard error].
// It may be dressed as {shows: cell, text, mark, title, className, background}; a column with
// `edge` has a rule on its left.
"use strict";
{
  const { element, format, withUnit, slug, state, headingsOf, saveButton } = Yearclass;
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
    return (
      direction * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(a, b))
    );
  };

  /**
   * The power of ten at which a column of estimates is rounded: its largest error's second digit.
   */
  const lastPlace = (cells) => {
    const largest = (part) => cells.reduce((most, cell) => Math.max(most, Math.abs(cell[part])), 0);
    return Math.max(magnitude(largest(1)) - 1, magnitude(largest(0)) - 3);
  };

  /** What a cell shows: text, a number, or an estimate and its error at the same precision. */
  const content = (cell, columnPlace) => {
    if (!Array.isArray(cell)) return [typeof cell === "string" ? cell : format(cell)];
    const [exact, error] = cell;
    const mean = exact !== null && Math.abs(exact) < ROUNDING ? 0 : exact;
    if (mean === null || !(error > ROUNDING * Math.max(1, Math.abs(mean)))) return [format(mean)];
    // A small mean keeps two digits, however large the others in its column.
    const place = mean === 0 ? columnPlace : Math.min(columnPlace, magnitude(mean) - 1);
    const digits = Math.min(20, Math.max(0, -place));
    const show = (value) =>
      (Math.round(value / 10 ** place) * 10 ** place).toLocaleString("en-US", {
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      });
    return [
      show(mean),
      element(
        "small",
        {},
        error < 0.5 * 10 ** place ? ` ±<${show(10 ** place)}` : ` ±${show(error)}`,
      ),
    ];
  };

  const cellElement = (cell, className, columnPlace) => {
    const { text, mark, title, background, className: look = "" } = bare(cell) === cell ? {} : cell;
    const shown = text === undefined ? content(bare(cell), columnPlace) : [text];
    const node = element(
      "td",
      { className: `${className} ${look}`.trim(), ...(title ? { title } : {}) },
      mark ? element("b", {}, `${mark} `) : null,
      ...shown,
    );
    if (background) node.style.background = background;
    return node;
  };

  /** What a cell's colour and mark say. */
  const verdictOf = (cell) => {
    const classes = cell?.className?.split(" ") ?? [];
    const words = [
      ["pass", "met"],
      ["fail", "not met"],
      ["doubt", "in doubt"],
    ].filter(([name]) => classes.includes(name));
    return words.map(([, text]) => text).join(", ") || cell?.mark;
  };

  /** The values and their errors, and then the marks and remarks of the columns that have any. */
  const csvRows = (columns, rows) => {
    const extras = [
      ["Mark on", verdictOf],
      ["Remark on", (cell) => cell?.title],
    ].flatMap(([heading, textOf]) =>
      columns
        .map(({ label }, at) => ({
          heading: `${heading} ${label}`,
          texts: rows.map((row) => textOf(row[at])),
        }))
        .filter(({ texts }) => texts.some(Boolean)),
    );
    const headings = columns.flatMap((column) =>
      column.errors ? [withUnit(column), `SE of ${column.label}`] : [withUnit(column)],
    );
    return [
      [...headings, ...extras.map(({ heading }) => heading)],
      ...rows.map((row, at) => [...row.flatMap(bare), ...extras.map(({ texts }) => texts[at])]),
    ];
  };

  /** Where a table's sorting and page are kept: by its section and its name, which no other has. */
  const keyOf = (box, name) => {
    const taken = [...document.querySelectorAll(".table")].map(({ dataset }) => dataset.key);
    let key = `${slug(headingsOf(box)[0] ?? "page")}.${slug(name)}`;
    while (taken.includes(key)) key += "-again";
    return key;
  };

  /**
   * The column that holds the procedure's name, or else the first, stays in view as a table
   * scrolls.
   */
  const namingColumn = (columns) =>
    Math.max(
      0,
      columns.findIndex(({ label }) => label === "Procedure"),
    );

  Yearclass.views.table = (
    place,
    { caption, name = caption || "table", subtitle, note = "", columns, rows },
  ) => {
    const box = place.appendChild(element("div", { className: "table" }));
    box.dataset.key = keyOf(box, name);
    const [sortKey, pageKey] = ["sort", "page"].map((part) => `${box.dataset.key}.${part}`);
    const classes = columns.map(({ edge }, at) => {
      const isNumber = rows.some((row) => typeof valueOf(row[at]) === "number");
      return [isNumber && "number", edge && "edge", at === namingColumn(columns) && "name"]
        .filter(Boolean)
        .join(" ");
    });
    const places = columns.map(({ errors }, at) =>
      errors ? lastPlace(rows.map((row) => bare(row[at]))) : 0,
    );
    const pages = Math.max(1, Math.ceil(rows.length / ROWS_PER_PAGE));

    /**
     * A sorting is kept as "up" or "down" and the column's label, since stocks differ in their
     * columns.
     */
    const directionOf = ({ label }) =>
      ({ [`up ${label}`]: 1, [`down ${label}`]: -1 })[state.get(sortKey)];
    const sortedRows = () => {
      const column = columns.findIndex(directionOf);
      return column < 0 ? rows : [...rows].sort(ordering(column, directionOf(columns[column])));
    };
    const page = () => Math.min(pages, Math.max(1, Number.parseInt(state.get(pageKey), 10) || 1));
    const turnTo = (number) => {
      state.set(pageKey, number === 1 ? null : String(number));
      show();
    };
    const sortBy = (column) => {
      state.set(sortKey, `${directionOf(column) === 1 ? "down" : "up"} ${column.label}`);
      turnTo(1);
    };

    const headers = columns.map((column, at) => {
      const button = element(
        "button",
        { onclick: () => sortBy(column) },
        column.label,
        column.unit ? element("small", {}, column.unit) : null,
      );
      return element(
        "th",
        { className: classes[at], scope: "col", title: column.doc?.replaceAll("`", "") ?? "Sort" },
        button,
      );
    });
    const body = element("tbody");
    const position = element("span");
    const previous = element("button", { onclick: () => turnTo(page() - 1) }, "Previous");
    const next = element("button", { onclick: () => turnTo(page() + 1) }, "Next");

    const show = () => {
      const first = (page() - 1) * ROWS_PER_PAGE;
      const shown = sortedRows().slice(first, first + ROWS_PER_PAGE);
      const cells = (row) => row.map((cell, at) => cellElement(cell, classes[at], places[at]));
      body.replaceChildren(...shown.map((row) => element("tr", {}, ...cells(row))));
      headers.forEach((header, at) => {
        header.ariaSort = { 1: "ascending", "-1": "descending" }[directionOf(columns[at])] ?? null;
      });
      position.textContent =
        pages > 1
          ? `Rows ${first + 1} to ${first + shown.length} of ${rows.length}. ${note}`
          : note;
      previous.disabled = page() === 1;
      next.disabled = page() === pages;
    };

    const head = element("thead", {}, element("tr", {}, ...headers));
    const table = element(
      "table",
      { className: columns.length > 9 ? "many" : "" },
      caption ? element("caption", {}, caption) : null,
      head,
      body,
    );
    const title = caption && slug(caption) !== slug(name) ? `${name}: ${caption}` : name;
    const save = saveButton("CSV", {
      node: box,
      title,
      subtitle,
      caption: note,
      rows: () => csvRows(columns, sortedRows()),
    });
    box.append(
      element("div", { className: "scroll" }, table),
      element(
        "div",
        { className: "tools" },
        position,
        ...(pages > 1 ? [previous, next] : []),
        save,
      ),
    );
    show();
  };
}
