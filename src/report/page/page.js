// Search, filters and unfolding. The page is whole without them.
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const form = document.getElementById("find");
const found = document.getElementById("found");
const fields = all("[name]", form);

const plain = text => text.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").trim();
const texts = new Map();
function says(element, words) {
  if (!texts.has(element)) texts.set(element, plain(element.textContent));
  return words.every(word => texts.get(element).includes(word));
}
const has = (element, key, value) => !value || (element.dataset[key] ?? "").split(" ").includes(value);

function filter() {
  const { q, verdict, grade, section } = Object.fromEntries(new FormData(form));
  const query = plain(q);
  // A number stays with the word before it, or "lemma 2" would find every text with a 2.
  const words = query.match(/\S+( \d\S*)?/g) ?? [];
  const entries = all(".entry");
  const isNamed = entry => query && plain(entry.dataset.name) === query;
  const byName = entries.some(isNamed);
  for (const entry of entries) {
    const claims = all(".claim", entry);
    const judged = has(entry, "verdict", verdict) ? claims : claims.filter(it => has(it, "verdict", verdict));
    const worded = byName ? [] : judged.filter(claim => says(claim, words));
    const shown = worded.length ? worded : judged;
    entry.hidden = !(
      (has(entry, "verdict", verdict) || judged.length) &&
      has(entry, "grade", grade) &&
      has(entry, "section", section) &&
      (byName ? isNamed(entry) : says(entry, words))
    );
    claims.forEach(claim => (claim.hidden = !shown.includes(claim)));
    all(".specs", entry).forEach(fold => (fold.open ||= shown.length < claims.length && !entry.hidden));
  }
  const isActive = fields.some(field => field.value.trim());
  all(".group").forEach(group => (group.hidden = !group.querySelector(".entry:not([hidden])")));
  all("#graph, #plots, #key").forEach(part => (part.hidden = isActive));
  found.hidden = !isActive;
  found.firstChild.textContent = `${entries.filter(it => !it.hidden).length} of ${entries.length} entries match.`;
}

function set(values) {
  fields.forEach(field => (field.value = values.get(field.name) ?? ""));
  filter();
}

// The address holds the search, so that it too can be sent.
function search() {
  filter();
  const values = fields.filter(field => field.value).map(field => [field.name, field.value]);
  history.replaceState(null, "", values.length ? `#?${new URLSearchParams(values)}` : "#");
  const top = found.getBoundingClientRect().top - document.getElementById("bar").offsetHeight;
  if (!found.hidden && top < 0) scrollBy(0, top - 16);
}

function follow() {
  if (location.hash.startsWith("#?")) return set(new URLSearchParams(location.hash.slice(2)));
  const target = document.querySelector(":target") ?? document.getElementById(location.hash.slice(1));
  if (!target) return;
  if (target.closest("[hidden]")) set(new Map());
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  if (target.matches(".reach")) {
    // The focus stays in the list of faults, so that the next one is a key away.
    document.getElementById("graph").scrollIntoView();
    const drawing = document.querySelector(".drawing");
    const reached = drawing.querySelector(`.box.${target.id.replace("reach-", "")}`).getBoundingClientRect();
    drawing.scrollLeft += reached.left - drawing.getBoundingClientRect().left - (drawing.clientWidth - reached.width) / 2;
    return document.querySelector(`.faults [href="#${target.id}"]`).focus({ preventScroll: true });
  }
  const fold = target.closest("details");
  (fold ?? target).scrollIntoView();
  fold?.firstElementChild.focus({ preventScroll: true });
}

form.hidden = false;
form.addEventListener("input", search);
form.addEventListener("submit", event => event.preventDefault());
form.addEventListener("reset", () => setTimeout(() => (search(), form.q.focus())));
addEventListener("hashchange", follow);
addEventListener("click", event => {
  // A link to where the address already points changes nothing, and so fires no event.
  if (event.target.closest("a")?.getAttribute("href") === location.hash) setTimeout(follow);
});
addEventListener("keydown", event => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input, select")) return;
  event.preventDefault();
  form.q.focus();
});
let folded = [];
addEventListener("beforeprint", () => (folded = all("details:not([open])")).forEach(it => (it.open = true)));
addEventListener("afterprint", () => folded.forEach(it => (it.open = false)));
follow();
