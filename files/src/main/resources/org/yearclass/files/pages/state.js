// The reader's choices: every menu, and each table's sorting and page. They are kept in the page's
// address, as in report.html#kobe?scenario=weak, so that a reload or a link restores them.
"use strict";
{
  const inAddress = () => {
    const [section, ...query] = location.hash.slice(1).split("?");
    return { section, choices: new URLSearchParams(query.join("?")) };
  };

  const { choices } = inAddress();

  /** The address of a section, with the present choices. */
  const addressOf = (section) => {
    const address = new URL(location.href);
    const query = choices.toString();
    address.hash = query ? `${section}?${query}` : section;
    return address.href;
  };

  /** The mark on an entry of the history tells a return to it from a first visit. */
  const record = () => history.replaceState({ visited: true }, "", addressOf(inAddress().section));

  // A key that is held down runs through a menu faster than browsers let an address change.
  const PAUSE_MILLISECONDS = 150;
  let pending;
  const recordSoon = () => {
    clearTimeout(pending);
    pending = setTimeout(record, PAUSE_MILLISECONDS);
  };

  Yearclass.state = {
    addressOf,

    /** The text that is kept under a key, or null. */
    get: (key) => choices.get(key),

    /** Keeps a text under a key; null forgets it. */
    set: (key, text) => {
      if (text === null) choices.delete(key);
      else choices.set(key, text);
      recordSoon();
    },

    /** Scrolls to the section that the address names. On a return, the browser knows the place. */
    arrive: () => {
      if (history.state?.visited) return;
      // Parsed as a query, since a damaged escape must not stop the page.
      Yearclass.scrollToSection(new URLSearchParams(`id=${inAddress().section}`).get("id"));
      record();
    },
  };

  addEventListener("hashchange", () => {
    if (inAddress().choices.toString() === choices.toString()) Yearclass.state.arrive();
    else location.reload();
  });
}
