// Brings to life the HTML of crates/publish/src/district, on a static page and in the app.
// Rust wrote every word and figure in it, and ranks the search. This only shows, hides and counts rows.

/** @typedef {{ find(search: string): Uint32Array }} Search */
/** @typedef {Map<string, string>} Ticks The place of each ticked project, in order, with the points given to it. */
/** @typedef {{ ticks: Ticks, search: string, category: string, simulates: boolean }} Memory */

const MOST_FOUND = 20;

/**
 * What the reader did in each vote, so that it outlasts a change of screen. It is never sent.
 * @type {Map<string, Memory>}
 */
const memories = new Map();

/** @param {HTMLElement} row */
const placeOf = (row) => row.dataset.place ?? "";

/**
 * @param {ParentNode} parent
 * @returns {HTMLElement[]}
 */
const rowsIn = (parent) => /** @type {HTMLElement[]} */ ([...parent.querySelectorAll("[data-place]")]);

/** @param {HTMLElement[]} rows */
async function searchOf(rows) {
  const module = await import(new URL("finder/finder.js", import.meta.url).href);
  await module.default();
  const texts = (/** @type {HTMLElement} */ row) => [row.dataset.id, row.querySelector(".name")?.textContent, row.querySelector(".pot")?.textContent];
  return /** @type {Search} */ (new module.Search(rows.flatMap(texts).map((text) => text ?? "")));
}

class ProjectFinder extends HTMLElement {
  /** @type {Memory} */
  memory = { ticks: new Map(), search: "", category: "", simulates: false };
  /** @type {Promise<[HTMLElement[], Search]> | undefined} */
  index;
  /**
   * The ticked rows, by their places. They are always this count's, since other rules give other fates.
   * @type {Map<string, HTMLElement>}
   */
  tickedRows = new Map();
  isStatic = false;

  /** @param {string} selector */
  child(selector) {
    return /** @type {HTMLInputElement & HTMLAnchorElement} */ (this.querySelector(selector) ?? document.createElement("input"));
  }

  connectedCallback() {
    const vote = this.closest("[data-vote]")?.getAttribute("data-vote") ?? "";
    const [search, category, simulate] = ["[type=search]", "select", ".simulate"].map((selector) => this.child(selector));
    this.memory = memories.get(vote) ?? this.memory;
    // Back may load a static page afresh, so its ticks stay with its entry in the history, as a form's values do.
    this.isStatic = !vote;
    if (this.isStatic) this.memory.ticks = new Map(history.state?.ticks);
    addEventListener("pageshow", () => this.isStatic && this.showTicks(), { once: true });
    memories.set(vote, this.memory);
    // The reader may have begun before this script came, and Back may bring her ticks back.
    search.value ||= this.memory.search;
    category.value ||= this.memory.category;
    simulate.checked ||= this.memory.simulates;
    for (const row of rowsIn(this)) {
      if (this.memory.ticks.has(placeOf(row))) this.tickedRows.set(placeOf(row), row);
      else if (row.querySelector(":checked")) this.tick(row);
    }

    const showFound = () => {
      [this.memory.search, this.memory.category] = [search.value.trim(), category.value];
      return this.showFound();
    };
    search.addEventListener("focus", () => this.indexed().catch(() => {}));
    // The results then stand above a phone's keyboard.
    search.addEventListener("input", () => showFound().then(() => search.scrollIntoView({ block: "start" })));
    search.addEventListener("keydown", ({ key }) => key === "Enter" && search.blur());
    category.addEventListener("change", showFound);
    this.addEventListener("change", ({ target }) => this.follow(/** @type {HTMLInputElement} */ (target)));
    this.addEventListener("click", ({ target }) => this.showDot(/** @type {Element} */ (target).closest("[data-dot]")?.getAttribute("data-dot")));
    // Points that were refused must not reach the receipt as other points.
    this.child("[data-receipt]").addEventListener("click", (event) => this.child(":invalid").reportValidity() || event.preventDefault());
    queueMicrotask(showFound);
  }

  /** Every project of the vote, with this page's own first. */
  async allRows() {
    this.dispatchEvent(new Event("rows-wanted", { bubbles: true }));
    const response = this.dataset.all ? await fetch(this.dataset.all) : undefined;
    if (response && !response.ok) throw new Error(`${response.url}: ${response.status}`);
    const own = rowsIn(this.child(".lists"));
    const others = rowsIn(new DOMParser().parseFromString((await response?.text()) ?? this.dataset.rows ?? "", "text/html"));
    delete this.dataset.rows;
    // Those rows were written for a page that may lie in another folder.
    if (response) others.forEach((row) => row.querySelectorAll("a").forEach((link) => (link.href = new URL(link.getAttribute("href") ?? "", response.url).href)));
    const places = new Set(own.map(placeOf));
    return [...own, ...others.filter((row) => !places.has(placeOf(row)))];
  }

  indexed() {
    this.index ??= this.allRows().then(async (rows) => /** @type {[HTMLElement[], Search]} */ ([rows, await searchOf(rows)]));
    this.index.catch(() => (this.index = undefined));
    return this.index;
  }

  async showFound() {
    const { search, category } = this.memory;
    const [note, own] = [this.child(".nothing"), rowsIn(this.child(".lists"))];
    /** @type {HTMLElement[] | undefined} */
    let found;
    try {
      if (this.tickedRows.size < this.memory.ticks.size) {
        const [rows] = await this.indexed();
        rows.forEach((row) => this.memory.ticks.has(placeOf(row)) && this.tickedRows.set(placeOf(row), row));
      }
      if (search || (category && !this.classList.contains("lists-a-place"))) {
        const [rows, index] = await this.indexed();
        found = search ? Array.from(index.find(search), (at) => rows[at]) : rows;
      } else if (category) {
        found = own;
      }
    } catch {
      return void (note.textContent = note.dataset.failed ?? "");
    }
    if (search !== this.memory.search || category !== this.memory.category) return;
    found = found?.filter((row) => !category || row.dataset.categories?.split(",").includes(category)).slice(0, search ? MOST_FOUND : undefined);
    note.textContent = found?.length === 0 ? (note.dataset.none ?? "") : "";
    this.child(".found").replaceChildren(...(found ?? []).map((row) => row.cloneNode(true)));
    [this.child(".found").hidden, this.child(".lists").hidden] = [!found?.length, Boolean(found)];
    this.classList.toggle("searching", Boolean(search));
    const inView = new Set((found ?? own).map(placeOf));
    const others = this.ticked().filter((row) => !inView.has(placeOf(row)));
    this.child(".ticked ul").replaceChildren(...others.map((row) => row.cloneNode(true)));
    this.child(".ticked").hidden = others.length === 0;
    this.showTicks();
  }

  /** @param {string | null | undefined} place */
  showDot(place) {
    const row = place && rowsIn(this.child(".lists")).find((row) => placeOf(row) === place);
    if (!row) return;
    this.child(".project-map .fates").replaceChildren(row.cloneNode(true));
    this.querySelectorAll("[data-dot]").forEach((dot) => dot.classList.toggle("chosen", dot.getAttribute("data-dot") === place));
    this.showTicks();
    this.child(".project-map li").scrollIntoView({ block: "nearest" });
  }

  ticked() {
    return [...this.memory.ticks.keys()].flatMap((place) => this.tickedRows.get(place) ?? []);
  }

  /** @param {HTMLElement} row */
  tick(row) {
    const points = /** @type {HTMLInputElement | null} */ (row.querySelector("[type=number]:valid"));
    this.memory.ticks.set(placeOf(row), String(points?.valueAsNumber ?? 1));
    this.tickedRows.set(placeOf(row), row);
  }

  /** @param {HTMLInputElement} box */
  follow(box) {
    if (!box.reportValidity()) return;
    const row = /** @type {HTMLElement | null} */ (box.closest("[data-place]"));
    if (row?.querySelector(":checked")) this.tick(row);
    else if (row) [this.memory.ticks, this.tickedRows].forEach((all) => all.delete(placeOf(row)));
    if (this.isStatic) history.replaceState({ ticks: [...this.memory.ticks] }, "");
    this.showTicks();
  }

  showTicks() {
    const [{ ticks }, rows, link] = [this.memory, this.ticked(), this.child("[data-receipt]")];
    // On a ranking, the order of ticking is the order of preference.
    const rank = (/** @type {HTMLElement} */ row) => rows.filter((other) => other.dataset.ranking === row.dataset.ranking).indexOf(row) + 1;
    const values = new Map(rows.map((row) => [placeOf(row), row.dataset.ranking ? String(rank(row)) : ticks.get(placeOf(row))]));
    for (const row of rowsIn(this)) {
      const [box, field] = /** @type {NodeListOf<HTMLInputElement>} */ (row.querySelectorAll("input, output"));
      if (box) box.checked = ticks.has(placeOf(row));
      if (field && (field.validity.valid || !box.checked)) field.value = values.get(placeOf(row)) ?? "1";
    }
    for (const count of this.querySelectorAll("[data-count]")) {
      count.textContent = `${rows.filter((row) => row.hasAttribute(`data-${count.getAttribute("data-count")}`)).length} / ${rows.length}`;
    }
    link.href = link.dataset.receipt + Array.from(values, ([place, value]) => (value === "1" ? place : `${place}=${value}`)).join(",");
    this.memory.simulates = this.child(".simulate").checked;
    this.child(".my-ticks").hidden = rows.length === 0;
  }
}

/** A whole amount, with or without marks between its thousands. */
const WHOLE_AMOUNT = /^(\d+|\d{1,3}([\s.,']\d{3})+)$/;

class VotesNeeded extends HTMLElement {
  connectedCallback() {
    const field = /** @type {HTMLInputElement} */ (this.querySelector("input"));
    const show = () => {
      const typed = field.value.trim();
      const cost = WHOLE_AMOUNT.test(typed) ? Number(typed.replace(/\D/g, "")) : undefined;
      field.setAttribute("aria-invalid", String(typed !== "" && cost === undefined));
      for (const line of this.querySelectorAll("[data-steps]")) {
        const steps = (line.getAttribute("data-steps") ?? "").split(" ").map((step) => step.split(":").map(Number));
        const votes = steps.find(([most]) => cost !== undefined && cost <= most)?.[1].toLocaleString(document.documentElement.lang);
        /** @type {HTMLElement} */ (line.lastElementChild).textContent = cost === undefined ? "–" : (votes ?? this.dataset.tooDear ?? "");
      }
    };
    field.addEventListener("input", show);
    // The link to other years takes the typed cost along, as `#plan=COST`.
    this.addEventListener("click", ({ target }) => target instanceof HTMLAnchorElement && (target.hash = `${this.id}=${encodeURIComponent(field.value)}`));
    const asked = new URLSearchParams(location.hash.slice(1)).get(this.id);
    if (asked !== null) {
      field.value = asked;
      this.closest("details")?.toggleAttribute("open", true);
      this.closest("details")?.scrollIntoView();
    }
    show();
  }
}

customElements.define("project-finder", ProjectFinder);
customElements.define("votes-needed", VotesNeeded);

export {};
