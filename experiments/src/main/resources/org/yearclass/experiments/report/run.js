// The frame of a run's report: the choice of scenario, the controls, and look-ups in the run's data.
// The other run-*.js files add {title, applies, draw} to Yearclass.sections, in reading order.
"use strict";
{
  const { element, format, style, clear, views } = Yearclass;
  Yearclass.sections = [];

  /** A swept value as short text. */
  const brief = (text) => {
    if (text.trim() !== "" && Number.isFinite(Number(text))) return format(Number(text));
    return text.length > 40 ? `${text.slice(0, 39)}…` : text;
  };

  /** A drop-down list of [value, text] pairs. */
  const select = (label, options, chosen, onChange) => {
    const items = options.map(([value, text]) => element("option", { selected: value === chosen }, text));
    const list = element("select", { name: label, onchange: () => onChange(options[list.selectedIndex][0]) }, ...items);
    return element("label", {}, `${label} `, list);
  };

  /** The run's data with the look-ups that every section uses. */
  const withLookUps = (data) => {
    const metrics = new Map(data.metrics.map((metric, at) => [metric.name, { ...metric, at }]));
    const run = {
      ...data,
      axes: data.axes ?? [],
      scenario: data.scenarios.find(({ ages }) => ages?.length > 0) ?? data.scenarios[0],
      drawn: data.procedures.slice(0, data.drawnProcedures).map((name, at) => ({ name, at, style: style(at) })),
      metric: (name) => metrics.get(name),
      variable: (name) => data.variables.find((variable) => variable.name === name),
      /** A metric of one row of the summary, as [mean, standard error]. */
      estimate: (result, name) => [result.mean[metrics.get(name).at], result.se[metrics.get(name).at]],
      /** Those of the named metrics that have a value in the chosen scenario. */
      defined: (names) => names.filter((name) => metrics.has(name) && run.scenario.results.some((result) => run.estimate(result, name)[0] !== null)),
      metricOptions: (names = run.defined([...metrics.keys()])) => names.map((name) => [name, metrics.get(name).label]),
      point: (name) => run.scenario.points[0]?.[name]?.[0] ?? null,
      /** The groups of rows that a procedure has in one of the chosen scenario's tables. */
      groups: (table, { name }) => (run.scenario[table] ?? []).filter(({ key }) => key[0] === name),
      yearly: (procedure, variable) => run.groups("yearly", procedure).find(({ key }) => key[1] === variable),
      shortPath: (path) => (path === "named_scenario" ? "scenario" : path.replace(/^(stock|procedures)\./, "")),
      settings: (scenario, paths = run.axes) => {
        const name = (path) => (path === "named_scenario" ? "" : `${run.shortPath(path)} = `);
        return paths.map((path) => name(path) + brief(scenario.values[run.axes.indexOf(path)])).join(", ");
      },
      /** A scenario by its name, or else by its swept values. */
      describe: (scenario) => (run.axes.length > 0 ? run.settings(scenario) : scenario.name),
      /** Whether a swept path can change a procedure's results: all can, but another procedure's parameters. */
      affects: (path, procedure) => [-1, undefined, procedure].includes(data.axisOwners[run.axes.indexOf(path)]),
    };
    return run;
  };

  /** What a section draws with. Its choices outlast a redrawing and a change of scenario. */
  const canvas = (place, choices, redraw, subtitle) => {
    const last = (className) =>
      place.lastElementChild?.className === className ? place.lastElementChild : place.appendChild(element("div", { className }));
    return {
      /** Shows a control and gives its value. */
      choose: (label, options, preferred) => {
        const offered = (value) => options.some(([option]) => option === value);
        const chosen = [choices.get(label), preferred].find(offered) ?? options[0][0];
        const change = (value) => {
          choices.set(label, value);
          redraw();
          [...place.querySelectorAll("select")].find(({ name }) => name === label)?.focus({ preventScroll: true });
        };
        if (options.length > 1) last("controls").append(select(label, options, chosen, change));
        return chosen;
      },
      text: (text, className = "quiet") => place.append(element("p", { className }, text)),
      table: (table) => views.table(place, table),
      /** Charts two to a row, or three where that leaves fewer gaps. */
      charts: (charts) => {
        const thirds = charts.length > 2 && charts.length !== 4;
        const row = place.appendChild(element("div", { className: thirds ? "figures thirds" : "figures" }));
        charts.forEach((chart) => views.chart(row, { subtitle, ...chart }));
      },
      place,
    };
  };

  const scenarioControl = (run, onChange) => {
    const describe = (scenario) => {
      const settings = run.axes.length > 0 ? `: ${run.settings(scenario)}` : "";
      return `${scenario.name}${settings}${scenario.yearly ? "" : " (metrics only)"}`;
    };
    const ordered = [...run.scenarios].sort((a, b) => !a.yearly - !b.yearly);
    return select("Scenario", ordered.map((scenario) => [scenario, describe(scenario)]), run.scenario, onChange);
  };

  views.run = (page, data) => {
    const run = withLookUps(data);
    const sections = Yearclass.sections.filter(({ applies }) => applies?.(run) ?? true);
    const anchor = ({ title }) => title.toLowerCase().replaceAll(" ", "-");
    const links = sections.map((section) => element("a", { href: `#${anchor(section)}` }, section.title));
    const nav = element("nav", {}, element("div", { className: "controls" }, ...links));
    if (run.omissions.length > 0) {
      page.append(element("p", { className: "note" }, `${run.omissions.join(" ")} This keeps the report small; the tables beside it are complete.`));
    }
    page.append(nav);
    const drawings = sections.map((section) => {
      const place = element("div");
      const heading = element("h2", {}, section.title);
      page.append(element("section", { id: anchor(section) }, heading, place));
      const choices = new Map();
      const redraw = () => {
        // Holding the height keeps the page from jumping while the section is empty.
        place.style.minHeight = `${place.offsetHeight}px`;
        clear(place);
        const subtitle = section.allScenarios || run.total === 1 ? "" : `Scenario ${run.scenario.name}${run.axes.length > 0 ? `: ${run.settings(run.scenario)}` : ""}`;
        heading.dataset.scenario = subtitle;
        section.draw(run, canvas(place, choices, redraw, subtitle));
        place.style.minHeight = "";
      };
      return { redraw, section };
    });
    const showScenario = (scenario) => {
      run.scenario = scenario;
      drawings.filter(({ section }) => !section.allScenarios).forEach(({ redraw }) => redraw());
    };
    if (run.scenarios.length > 1) nav.append(element("div", { className: "controls" }, scenarioControl(run, showScenario)));
    drawings.forEach(({ redraw }) => redraw());
  };
}
