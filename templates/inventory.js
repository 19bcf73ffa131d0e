"use strict";
const table = document.getElementById("ranking");
const [search, verdict, deficiency, count, more] =
  ["search", "verdict", "deficiency", "count", "more"].map((id) => document.getElementById(id));
const rowsAtOnce = Number(table.dataset.rowsAtOnce);
const ranked = [...table.tBodies[0].rows];
const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
const texts = new Map();
let sorted = ranked;
let limit = rowsAtOnce;

function searchable(row) {
  if (!texts.has(row)) {
    const cells = [...row.cells].filter((cell) => !cell.querySelector("details"));
    texts.set(row, cells.map((cell) => cell.textContent).join(" ").toLowerCase());
  }
  return texts.get(row);
}

function show() {
  const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
  const matching = sorted.filter((row) =>
    (!verdict.value || row.dataset.verdict === verdict.value) &&
    (!deficiency.value || row.dataset.failing.split(" ").includes(deficiency.value)) &&
    words.every((word) => searchable(row).includes(word)));
  const shown = matching.slice(0, limit);
  // Rows that are not shown leave the document, which keeps a long list quick.
  const body = document.createElement("tbody");
  for (const row of shown) {
    row.hidden = false;
    body.append(row);
  }
  table.tBodies[0].replaceWith(body);
  more.hidden = shown.length === matching.length;
  count.value = `${matching.length} of ${ranked.length}` + (more.hidden ? "" : `; the first ${shown.length} are shown`);
}

function sortBy(heading) {
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const other of heading.parentElement.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const keyed = ranked.map((row) => {
    const cell = row.cells[heading.cellIndex];
    return { row, key: cell.dataset.value ?? cell.textContent.trim() };
  });
  const isNumeric = keyed.every(({ key }) => !isNaN(key));
  const compare = isNumeric ? (a, b) => a - b : collator.compare;
  // Blanks go last, whichever way the rest run.
  keyed.sort((a, b) => (a.key === "") - (b.key === "") || sign * compare(a.key, b.key));
  sorted = keyed.map(({ row }) => row);
  show();
}

for (const heading of table.tHead.rows[0].cells) heading.addEventListener("click", () => sortBy(heading));
for (const control of [search, verdict, deficiency]) {
  for (const event of ["input", "change"]) control.addEventListener(event, () => { limit = rowsAtOnce; show(); });
}
more.addEventListener("click", () => { limit *= 2; show(); });
show();
