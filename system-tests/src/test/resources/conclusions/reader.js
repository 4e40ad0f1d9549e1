// What a reader does with a report, and sees in it, for EveryMenuTest. It goes by what is drawn.
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const nameOf = (list) => `${list.closest("section")?.id ?? "page"}/${list.name}`;
const menus = () => all("section select").map(nameOf);
const top = (selector) => document.querySelector(selector).getBoundingClientRect().top;

/** The texts in the first figure whose title starts as given. */
const texts = (title) =>
  all(
    "text",
    all(".plot").find(({ spec }) => spec.title.startsWith(title)),
  ).map((text) => text.textContent);

/** The data of the figures and the rows of the tables. */
const content = (within = document) =>
  all(".plot, table, figure.empty", within)
    .map((node) => (node.spec ? JSON.stringify(node.spec) : node.textContent))
    .join();

/** Whether anything in colour, or in the grey of a map, lies between a plot's axes. */
const hasInk = (plot) => {
  const area = echarts
    .getInstanceByDom(plot)
    .getModel()
    .getComponent("grid")
    .coordinateSystem.getRect();
  const origin = plot.getBoundingClientRect();
  const isInk = (colour) => {
    const [red, green, blue, alpha] = echarts.color.parse(colour ?? "") ?? [0, 0, 0, 0];
    return (
      alpha > 0 &&
      (Math.max(red, green, blue) - Math.min(red, green, blue) > 30 || colour === "#c5ccd3")
    );
  };
  return all("path, polygon, polyline", plot).some((shape) => {
    if (!isInk(shape.getAttribute("fill")) && !isInk(shape.getAttribute("stroke"))) return false;
    const { left, top, width, height } = shape.getBoundingClientRect();
    return (
      width > 1 &&
      area.intersect({ x: left - origin.left, y: top - origin.top - 1, width, height: height + 2 })
    );
  });
};

/** The figures that show nothing, and do not say why. */
const blanks = (within = document) =>
  all("figure", within)
    .filter((figure) => {
      const plot = figure.querySelector(".plot");
      return plot ? !hasInk(plot) : !/ .* .*\.$/.test(figure.querySelector("p").textContent);
    })
    .map((figure) => `blank: ${figure.querySelector(".plot")?.spec.title ?? figure.textContent}`);

/** Picks each option of a menu, ending on another than the usual one, and lists what went wrong. */
const pickEach = (name) => {
  const list = all("select").find((each) => nameOf(each) === name);
  if (!list) return [];
  const [section, usual, count] = [list.closest("section"), list.selectedIndex, list.length];
  const seen = new Set();
  list.focus();
  return Array.from({ length: count }, (_, step) => (usual + step) % count).flatMap((at) => {
    const [option, height] = [list.options[at].text, list.getBoundingClientRect().top];
    list.selectedIndex = at;
    list.dispatchEvent(new Event("change"));
    const faults = [
      document.activeElement !== list && "the menu lost the focus",
      list.value !== option && "the menu snapped back",
      Math.abs(list.getBoundingClientRect().top - height) > 1 && "the page moved",
      seen.size === seen.add(content(section)).size && "it shows the same as another option",
      ...blanks(section),
    ];
    return faults.filter(Boolean).map((fault) => `${option}: ${fault}`);
  });
};

const sortEachTable = () => all("thead th:first-child button").forEach((button) => button.click());

/** What each menu shows, and by which column each table is sorted. */
const choices = () =>
  Object.fromEntries([
    ...all("select").map((list) => [nameOf(list), list.value]),
    ...all(".table").map((table) => [
      table.dataset.key,
      table.querySelector("[aria-sort]")?.textContent ?? "",
    ]),
  ]);

/** The earlier choices that no longer hold, unless the section says that it lacks them. */
const lost = (earlier) =>
  Object.entries(choices())
    .filter(
      ([name, shown]) => !name.startsWith("page/") && earlier[name] && earlier[name] !== shown,
    )
    .filter(([name]) => {
      const list = all("select").find((each) => nameOf(each) === name);
      const isOffered = !list || all("option", list).some(({ text }) => text === earlier[name]);
      return isOffered || !list.closest("section").textContent.includes("You chose");
    })
    .map(([name, shown]) => `${name}: ${earlier[name]} became ${shown}`);

/** How far a cell lies from the left of its table's frame, once that is scrolled to its end. */
const leftOnceScrolled = (selector, text) => {
  const frame = document.querySelector(selector);
  frame.scrollLeft = frame.scrollWidth;
  const cell = all("td", frame).find(({ textContent }) => textContent === text);
  return Math.round(cell.getBoundingClientRect().left - frame.getBoundingClientRect().left);
};
