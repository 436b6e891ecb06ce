// Pointing, the keyboard, the switch between analyses, and the search. The page is whole without them.

/**
 * @param {ParentNode} root
 * @param {string} selector
 * @returns {HTMLElement[]}
 */
const all = (root, selector) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

const [explanation] = all(document, "#explanation");

/**
 * @param {Event} event
 * @returns {HTMLElement | null} The drawn chord or table row at which the event happened.
 */
const chordOf = (event) => (event.target instanceof Element ? event.target.closest("[data-chords]") : null);

/**
 * Marks a chord in every view of its analysis, and shows its sentence.
 * @param {HTMLElement | null} element Null clears the mark.
 * @returns {void}
 */
function mark(element) {
  for (const marked of all(document, ".marked")) marked.classList.remove("marked");
  const reading = element?.closest(".reading");
  const chord = element?.dataset.chords?.split(" ")[0];
  const views = reading ? all(reading, `[data-chords~="${chord}"]`) : [];
  for (const view of views) view.classList.add("marked");
  explanation.textContent = views.find((view) => view.matches("tr"))?.lastChild?.textContent ?? "";
}

/**
 * @param {HTMLElement[]} chords
 * @param {HTMLElement} from
 * @param {number} lines 1 for the line below, -1 for the line above.
 * @returns {HTMLElement | undefined} The nearest chord of the next line that has one.
 */
function chordAcross(chords, from, lines) {
  const onward = lines > 0 ? chords.slice(chords.indexOf(from)) : chords.slice(0, chords.indexOf(from)).reverse();
  const line = onward.find((chord) => chord.parentNode !== from.parentNode)?.parentNode;
  /** @type {(chord: HTMLElement) => number} */
  const distance = (chord) => Math.abs(chord.getBoundingClientRect().x - from.getBoundingClientRect().x);
  return onward.filter((chord) => chord.parentNode === line).sort((a, b) => distance(a) - distance(b))[0];
}

/**
 * A chart is one stop for the Tab key, and the arrow keys move within it.
 * @param {HTMLElement} chart
 * @returns {void}
 */
function addKeyboard(chart) {
  const chords = all(chart, ".chord");
  chords[0].tabIndex = 0;
  chart.addEventListener("keydown", (event) => {
    const from = chordOf(event);
    if (!from || event.altKey || event.ctrlKey || event.metaKey) return;
    /** @type {Record<string, (() => HTMLElement | undefined) | undefined>} */
    const moves = {
      ArrowRight: () => chords[chords.indexOf(from) + 1],
      ArrowLeft: () => chords[chords.indexOf(from) - 1],
      ArrowDown: () => chordAcross(chords, from, 1),
      ArrowUp: () => chordAcross(chords, from, -1),
      Home: () => chords[0],
      End: () => chords.at(-1),
    };
    const to = moves[event.key]?.();
    if (!to) return;
    event.preventDefault();
    focus(to);
  });
  chart.addEventListener("click", (event) => {
    const chord = chordOf(event);
    if (chord && chords.includes(chord)) focus(chord);
  });

  /**
   * @param {HTMLElement} chord
   * @returns {void}
   */
  function focus(chord) {
    const before = all(chart, "[tabindex]").filter((other) => other !== chord);
    chord.tabIndex = 0;
    chord.focus();
    for (const other of before) other.removeAttribute("tabindex");
  }
}

/**
 * @param {HTMLElement} article
 * @returns {void}
 */
function addSwitch(article) {
  const readings = all(article, ".reading");
  if (readings.length < 2) return;
  const bar = Object.assign(document.createElement("div"), { className: "switch" });
  bar.setAttribute("role", "group");
  bar.setAttribute("aria-label", "Analyses");
  const buttons = all(article, ".name").map((name, chosen) => {
    const button = Object.assign(document.createElement("button"), { textContent: name.textContent });
    button.addEventListener("click", () => {
      readings.forEach((reading, index) => {
        reading.hidden = index !== chosen;
        buttons[index].setAttribute("aria-pressed", String(index === chosen));
      });
      mark(null);
    });
    return button;
  });
  bar.append(...buttons);
  readings[0].before(bar);
  buttons[0].click();
}

/**
 * @param {string} text
 * @returns {string} The text without case, accents or music signs, so that "bb" finds B flat.
 */
const folded = (text) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").replace(/♭/g, "b").replace(/♯/g, "#").toLowerCase();

/**
 * @param {HTMLElement} index
 * @returns {void}
 */
function addSearch(index) {
  const field = /** @type {HTMLInputElement} */ (all(index, "input")[0]);
  const [count] = all(index, "[role=status]");
  const rows = all(index, "tbody tr");
  const texts = rows.map((row) => folded(all(row, "td").map((cell) => cell.textContent).join(" ")));
  field.hidden = false;
  field.addEventListener("input", () => {
    const words = folded(field.value).split(/\s+/);
    rows.forEach((row, at) => {
      row.hidden = !words.every((word) => texts[at].includes(word));
    });
    count.textContent = field.value ? `${rows.filter((row) => !row.hidden).length} of ${rows.length} match.` : "";
  });
}

/** @returns {HTMLElement | null} The chord that has the keyboard's focus. */
const focusedChord = () => document.activeElement?.closest(".chord") ?? null;

document.addEventListener("pointermove", (event) => {
  const chord = chordOf(event) ?? focusedChord();
  if (!chord?.matches(".marked")) mark(chord);
});
document.addEventListener("click", (event) => mark(chordOf(event)));
document.addEventListener("focusin", (event) => mark(chordOf(event)));
document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") mark(null);
});
all(document, ".chart").forEach(addKeyboard);
all(document, "article").forEach(addSwitch);
all(document, "#index").forEach(addSearch);
