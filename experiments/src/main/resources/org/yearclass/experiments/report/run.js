// The frame of a run's report: its sections, and the menus of stock and scenario that act on them.
"use strict";
{
  const { element, slug, joined, views, pageMenus, keepingPlace, withLookUps, Canvas, Menu } =
    Yearclass;

  /**
   * The sections in reading order, as the other run-*.js files add them.
   *
   * @type {object[]}
   * @property {string} title
   * @property {function(run, Canvas)} draw
   * @property {function(run): boolean} [applies] whether this run has the section
   * @property {function(run): boolean} [leads] whether it comes before the others
   * @property {boolean} [closes] it comes last, even after the sections that Java writes
   * @property {boolean} [allScenarios] it covers all scenarios, whichever is chosen
   * @property {boolean} [allStocks] it covers all stocks, whichever is chosen
   * @property {boolean} [timeless] it shows no metric, so the years of the metrics do not bear on
   * it
   * @property {boolean} [needsAges] it is of one population, since a lake as a whole has no ages
   * @property {boolean} [needsAll] it needs all the metrics and tables, which a lean run lacks
   */
  Yearclass.sections = [];

  const closing = element("div");

  const sectionsOf = (run) =>
    Yearclass.sections
      .filter(({ applies, needsAll }) => !(needsAll && run.lean) && (applies?.(run) ?? true))
      .sort((a, b) => Boolean(b.leads?.(run)) - Boolean(a.leads?.(run)));

  /** Those with time series come first. */
  const scenarioOptions = (run) =>
    [...run.scenarios]
      .sort((a, b) => !a.yearly - !b.yearly)
      .map((scenario) => [
        scenario.name,
        `${run.title(scenario)}${scenario.yearly || run.lean ? "" : " (metrics only)"}`,
      ]);

  /** Which stock and scenario a section shows. */
  const subtitle = (run, section) =>
    joined(
      section.allStocks ? "" : run.stockTitle(),
      section.allScenarios || run.total === 1 ? "" : `Scenario ${run.title(run.scenario)}`,
    );

  const yearsOf = (run, { allScenarios }) =>
    allScenarios ? run.years : run.scenario.periods.map(({ label }) => label).join("; ");

  /**
   * Adds a section to the page, and gives its canvas. `chosen` gives the run as the page's menus
   * have it.
   */
  const addSection = (page, section, chosen) => {
    const id = slug(section.title);
    const heading = element("h2", {}, section.title);
    const canvas = new Canvas(id, (out) => {
      let run = chosen();
      if (section.needsAges && run.stock === "lake") {
        run = run.of(
          out.choose(
            "Population",
            run.stocks.map((part) => [part, part.stock]),
          ),
        );
      }
      out.subtitle = subtitle(run, section);
      out.years = section.timeless ? "" : yearsOf(run, section);
      heading.dataset.scenario = joined(out.subtitle, out.years);
      section.draw(run, out);
    });
    (section.closes ? closing : page).append(element("section", { id }, heading, canvas.place));
    return canvas;
  };

  /** The stock and the scenario that the report opens on, until the reader chooses. */
  const opening = (data) => {
    const withAges = (data.stocks?.[0] ?? data).scenarios.find(({ ages }) => ages?.length > 0);
    const whole = withLookUps(data, data, data.opensOn ?? withAges?.name);
    // A lean run may have only metrics that a whole lake lacks.
    return data.stocks && whole.metricOptions().length === 0 ? whole.of(data.stocks[0]) : whole;
  };

  views.run = (page, data) => {
    const usual = opening(data);
    const stockOptions = usual.parts.map((part) => [
      part.stock,
      part === data ? "the whole lake" : part.stock,
    ]);
    const stocks = new Menu("stock", "Stock", () => change(({ allStocks }) => allStocks));
    const scenarios = new Menu("scenario", "Scenario", () =>
      change(({ allScenarios }) => allScenarios),
    );
    const substitution = element("span", { className: "quiet" });
    let run;

    const readMenus = () => {
      const stock = stocks.offer(stockOptions, usual.stock);
      const part = usual.parts.find((each) => each.stock === stock);
      run = withLookUps(
        data,
        part,
        scenarios.offer(scenarioOptions(usual.of(part)), usual.scenario.name),
      );
      substitution.textContent = joined(stocks.substitution(), scenarios.substitution());
    };

    const change = (isUnchanged) =>
      keepingPlace(() => {
        const before = run.scenario.name;
        readMenus();
        // A stock may lack room for the scenario, so that a change of stock changes both.
        const mayStay = (section) =>
          isUnchanged(section) && (section.allScenarios || run.scenario.name === before);
        drawn.filter(({ section }) => !mayStay(section)).forEach(({ canvas }) => canvas.refresh());
      });

    readMenus();
    const hasScenarios = usual.parts.some((part) => part.scenarios.length > 1);
    const menus = [data.stocks && stocks, hasScenarios && scenarios].filter(Boolean);
    if (menus.length > 0) pageMenus.append(...menus.map((menu) => menu.element), substitution);
    // A stock has more to show than the whole lake, so it is the first to run out of room.
    const { omissions } = usual.parts.at(-1);
    if (omissions.length > 0) {
      page.append(
        element(
          "p",
          { className: "note" },
          `${omissions.join(" ")} This keeps the report small; the tables beside it are complete.`,
        ),
      );
    }
    page.after(closing);
    const drawn = sectionsOf(usual).map((section) => ({
      section,
      canvas: addSection(page, section, () => run),
    }));
    drawn.forEach(({ canvas }) => canvas.refresh());
  };

  /** Marks the place of the sections that close the report. */
  views.closing = (place) => place.replaceWith(closing);
}
