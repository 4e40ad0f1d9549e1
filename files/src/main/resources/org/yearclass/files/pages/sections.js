// The bar of links to a page's sections. A section is an h2 and what follows it, whether Java wrote
// the heading or a script did.
"use strict";
{
  const { element, slug, state } = Yearclass;

  /** Menus that act on the whole page. They stay in the bar, under the links. */
  const pageMenus = element("div", { className: "controls" });
  const bar = element("nav");

  /** The texts of the h2, and of any h3 within it, under which an element stands. */
  const headingsOf = (node) => {
    const above = [...document.querySelectorAll("h2, h3")].filter(
      (heading) => heading.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING,
    );
    const section = above.findLast(({ tagName }) => tagName === "H2");
    const part = above.at(-1) === section ? undefined : above.at(-1);
    return [section, part].filter(Boolean).map(({ textContent }) => textContent);
  };

  /** The id that leads to a heading: that of the section that it opens, or else one of its own. */
  const anchorOf = (heading) => {
    const { parentElement: parent } = heading;
    if (parent.matches("section[id]") && parent.querySelector("h2") === heading) return parent.id;
    let id = slug(heading.textContent) || "section";
    while (document.getElementById(id)) id += "-again";
    heading.id ||= id;
    return heading.id;
  };

  /** The style sheet leaves room for the bar above a section that is scrolled to. */
  const scrollToSection = (id) => {
    document.body.style.setProperty("--bar", `${bar.offsetHeight}px`);
    document.getElementById(id)?.scrollIntoView();
  };

  /** Puts the bar before the first section, once all are drawn. */
  const addBar = () => {
    const headings = [...document.querySelectorAll("h2")];
    const links = headings.map((heading) =>
      element("a", { href: `#${anchorOf(heading)}` }, heading.textContent),
    );
    if (links.length > 1) bar.append(element("div", { className: "links" }, ...links));
    if (pageMenus.children.length > 0) bar.append(pageMenus);
    if (bar.children.length > 0) headings[0].closest("main > *").before(bar);
  };

  /**
   * Makes a change to the page, and keeps what the reader looks at in its place on the screen: the
   * given element, or else the section at the top.
   */
  const keepingPlace = (change, watched) => {
    const isInView = (node) => node.getBoundingClientRect().bottom > bar.offsetHeight + 40;
    const anchor =
      watched ??
      [...document.querySelectorAll("main > *, main > div > *")].find(
        (node) => node !== bar && !node.querySelector("section") && isInView(node),
      );
    const top = anchor?.getBoundingClientRect().top;
    change();
    if (anchor?.isConnected) scrollBy(0, anchor.getBoundingClientRect().top - top);
  };

  // A plain link to a section would drop the choices from the address.
  const sectionLink = (event) => event.target.closest?.("a[href^='#']");
  const idOf = (link) => link.getAttribute("href").slice(1).split("?")[0];
  const addChoices = (event) => {
    const link = sectionLink(event);
    if (link)
      link.setAttribute("href", `#${idOf(link)}${new URL(state.addressOf("")).hash.slice(1)}`);
  };
  document.addEventListener("pointerdown", addChoices);
  document.addEventListener("focusin", addChoices);
  document.addEventListener("click", (event) => {
    const link = sectionLink(event);
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.pushState({ visited: true }, "", state.addressOf(idOf(link)));
    scrollToSection(idOf(link));
  });

  Object.assign(Yearclass, { pageMenus, headingsOf, scrollToSection, addBar, keepingPlace });
}
