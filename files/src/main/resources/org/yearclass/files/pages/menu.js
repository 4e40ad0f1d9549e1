// A drop-down list whose choice is kept in the page's state.
"use strict";
{
  const { element, state } = Yearclass;

  /**
   * What stands for each option in the address. A position or an object may mean something else in
   * another scenario, so such an option goes by its text.
   */
  const keysOf = (options) => {
    const seen = new Set();
    return options.map(([value, text], at) => {
      const key = ["string", "boolean"].includes(typeof value) ? String(value) : text;
      return seen.has(key) ? `${key} ${at}` : (seen.add(key), key);
    });
  };

  Yearclass.Menu = class {
    #key;
    #list;
    /**
     * A closed list cuts a long text off. So the list is unseen, and lies over this copy, which
     * wraps.
     */
    #face = element("span", { ariaHidden: "true" });
    #keys = [];
    #texts = new Map();

    /**
     * @param {string} key where the choice is kept
     * @param {string} label
     * @param {function} onChange called after the reader has made a choice
     */
    constructor(key, label, onChange) {
      this.#key = key;
      const onchange = () => {
        state.set(key, this.#shown());
        onChange();
      };
      this.#list = element("select", { name: label, onchange });
      this.element = element(
        "label",
        {},
        element("span", {}, label),
        element("span", { className: "menu" }, this.#face, this.#list),
      );
    }

    #shown() {
      return this.#keys[this.#list.selectedIndex];
    }

    /**
     * Lists the options, and gives the value of the one that is shown: the reader's choice if it is
     * among them, or else the preferred one, or else the first.
     *
     * @param {Array} options pairs of a value and its text
     * @param {*} preferred a value
     * @param {boolean} holds whether the option on the screen counts as chosen, as it must when the
     *   scenario changes under it
     */
    offer(options, preferred, holds = false) {
      const [before, keys] = [this.#shown(), keysOf(options)];
      const usual = Math.max(
        0,
        options.findIndex(([value]) => value === preferred),
      );
      if (holds && state.get(this.#key) === null && keys.includes(before) && before !== keys[usual])
        state.set(this.#key, before);
      // Replacing the options would interrupt a reader who is typing the start of one.
      const isListed = ([, text], at) => this.#list.options[at].textContent === text;
      if (options.length !== this.#list.length || !options.every(isListed)) {
        this.#list.replaceChildren(...options.map(([, text]) => element("option", {}, text)));
      }
      this.#keys = keys;
      keys.forEach((key, at) => this.#texts.set(key, options[at][1]));
      const chosen = keys.indexOf(state.get(this.#key));
      this.#list.selectedIndex = chosen < 0 ? usual : chosen;
      const [value, text] = options[this.#list.selectedIndex];
      this.#face.textContent = text;
      return value;
    }

    /** A sentence for when the reader's choice is not among the options, and else null. */
    substitution() {
      const chosen = state.get(this.#key);
      if (chosen === null || this.#keys.includes(chosen)) return null;
      const [wanted, shown] = [this.#texts.get(chosen) ?? chosen, this.#texts.get(this.#shown())];
      return `You chose “${wanted}”, which is not available here, so “${shown}” is shown.`;
    }
  };
}
