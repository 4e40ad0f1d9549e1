// What a section of a run's report draws with. It is drawn anew after each choice that bears on it.
"use strict";
{
  const { element, slug, joined, refill, views, keepingPlace, Menu } = Yearclass;

  /**
   * Moves what was added after a node to before it, which makes the node the last without moving
   * it.
   */
  const makeLast = (node) => {
    while (node.nextSibling) node.before(node.nextSibling);
  };

  const emptyBut = (parent, kept) =>
    [...parent.children].filter((child) => child !== kept).forEach((child) => child.remove());

  Yearclass.Canvas = class {
    #id;
    #draw;
    #menus = new Map();
    #holdsChoices = false;
    /** The label of the menu in use, until the drawing has come to it again. */
    #inUse = null;

    /** The element that the section fills. */
    place = element("div");
    /** The stock and scenario of what is drawn, which each figure and table carries. */
    subtitle = "";
    /** The years of the metrics, which they carry too. A time chart shows these itself. */
    years = "";

    /**
     * @param {string} id of the section
     * @param {function(Canvas)} draw
     */
    constructor(id, draw) {
      this.#id = id;
      this.#draw = draw;
    }

    /** Draws for another scenario or stock. Each menu stays on the option that it shows. */
    refresh() {
      this.#redraw(null);
    }

    /**
     * The menu in use stays in the page, or it would lose the focus and what the reader has typed.
     */
    #redraw(inUse) {
      this.#inUse = inUse;
      this.#holdsChoices = inUse === null;
      // Holding the height keeps the page from jumping while the section is empty.
      this.place.style.minHeight = `${this.place.offsetHeight}px`;
      refill(this.place, () => {
        emptyBut(this.place, inUse?.parentElement);
        if (inUse) emptyBut(inUse.parentElement, inUse);
        this.#draw(this);
      });
      this.#inUse?.parentElement.remove();
      this.place.style.minHeight = "";
    }

    /** Adds a menu to the row of menus at the end, or to a new one. */
    #show(label) {
      const last = this.place.lastElementChild;
      const row =
        last?.className === "controls" && last !== this.#inUse?.parentElement ? last : null;
      if (label === this.#inUse) {
        label.before(...(row?.children ?? []));
        row?.remove();
        makeLast(label.parentElement);
        this.#inUse = null;
      } else {
        (row ?? this.place.appendChild(element("div", { className: "controls" }))).append(label);
      }
    }

    /**
     * Shows a menu, unless it has only one option, and gives its value.
     *
     * @param {string} label
     * @param {Array} options pairs of a value and its text
     * @param {*} [preferred] the value until the reader chooses
     * @param {string} [name] under which the choice is kept
     */
    choose(label, options, preferred, name = label) {
      const key = `${this.#id}.${slug(name)}`;
      if (!this.#menus.has(key)) {
        const menu = new Menu(key, label, () =>
          keepingPlace(() => this.#redraw(menu.element), menu.element),
        );
        this.#menus.set(key, menu);
      }
      const menu = this.#menus.get(key);
      const value = menu.offer(options, preferred, this.#holdsChoices);
      if (options.length > 1) this.#show(menu.element);
      if (menu.substitution()) this.text(menu.substitution(), "note");
      return value;
    }

    heading(text) {
      this.place.append(element("h3", {}, text));
    }

    text(text, className = "quiet") {
      this.place.append(element("p", { className }, text));
    }

    /** A table that spans other scenarios has its own `subtitle` and `years`. */
    table(table) {
      views.table(this.place, {
        ...table,
        subtitle: joined(table.subtitle ?? this.subtitle, table.years ?? this.years),
      });
    }

    /** Charts two to a row, or three where that leaves fewer gaps. */
    charts(charts) {
      const thirds = charts.length > 2 && charts.length !== 4;
      const row = this.place.appendChild(
        element("div", { className: thirds ? "figures thirds" : "figures" }),
      );
      for (const chart of charts) {
        const years = chart.x.label === "Year" ? "" : (chart.years ?? this.years);
        views.chart(row, { ...chart, subtitle: joined(chart.subtitle, this.subtitle, years) });
      }
    }
  };
}
