import { element, find, root, withCodeSpans } from "./dom.mjs";
import { showMenu } from "./navigation.mjs";

const MOST_RESULTS = 50;
const EXCERPT = { before: 30, after: 130 };

const badge = (status) =>
  status && status !== "passed" && element("span", { class: "badge", "data-status": status }, status);

/** A text with each match of a pattern highlighted. */
function highlighted(text, pattern) {
  if (!pattern) return [text];
  const parts = text.split(new RegExp(`(${pattern.source})`, pattern.flags));
  return parts.map((part, at) => (at % 2 ? element("mark", {}, part) : part));
}

/** The words around the best match, from what the author wrote or else from what the run reported. */
function excerpt({ text, output = "" }, patterns) {
  for (const pattern of patterns) {
    const found = pattern.exec(text) ?? pattern.exec(output);
    if (!found) continue;
    const from = found.index - EXCERPT.before;
    const start = from <= 0 ? 0 : Math.min(found.input.indexOf(" ", from) + 1 || from, found.index);
    const shown = found.input.slice(start, found.index + found[0].length + EXCERPT.after);
    return [start > 0 && "…", highlighted(shown, pattern)];
  }
  return text.slice(0, EXCERPT.before + EXCERPT.after);
}

function resultLink(entry, patterns) {
  const inTitle = patterns.find((pattern) => pattern.test(entry.title));
  const title = withCodeSpans(entry.title, (part) => highlighted(part, inTitle));
  return element(
    "a",
    { href: root + entry.url },
    element("small", {}, withCodeSpans(entry.place)),
    element("b", {}, title, " ", badge(entry.status)),
    element("span", {}, excerpt(entry, patterns)),
  );
}

function resultList({ found, patterns }) {
  const links = found.slice(0, MOST_RESULTS).map((entry) => resultLink(entry, patterns));
  const more = found.length > MOST_RESULTS && `${found.length - MOST_RESULTS} more. Add a word to narrow the search.`;
  const note = found.length === 0 ? "Nothing matches." : more;
  return note ? [...links, element("p", {}, note)] : links;
}

/** Resolves to the search function. A page from disk can load a script, but cannot fetch. */
function loadSearch() {
  return new Promise((resolve, reject) => {
    const script = element("script", { src: `${root}assets/search-index.js` });
    script.onload = () => resolve(window.createSiteSearch(window.siteIndex));
    script.onerror = reject;
    document.head.append(script);
  });
}

/** Makes the search box work, by mouse and by keyboard. */
export function setUpSearch() {
  const [box, input, results] = [find(".search"), find(".search input"), find(".results")];
  let loading;

  async function update() {
    try {
      const search = await (loading ??= loadSearch());
      results.replaceChildren(...(input.value.trim() === "" ? [] : resultList(search(input.value))));
    } catch {
      loading = undefined;
      results.replaceChildren(element("p", {}, "The search index could not be loaded."));
    }
    results.hidden = !results.hasChildNodes() || !box.contains(document.activeElement);
    results.scrollTop = 0;
  }
  input.addEventListener("focus", update);
  input.addEventListener("input", update);

  box.addEventListener("keydown", async (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const opensFirst = event.key === "Enter" && event.target === input && !event.isComposing;
    if (!step && !opensFirst && event.key !== "Escape") return;
    event.preventDefault();
    if (event.key === "Escape") return void (results.hidden = true);
    // The key may come before the index has loaded.
    if (event.target === input && step !== -1) await update();
    const stops = [input, ...results.querySelectorAll("a")];
    if (opensFirst) stops[1]?.click();
    else stops[stops.indexOf(event.target) + step]?.focus();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target === input || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  document.addEventListener("click", ({ target }) => {
    if (target.matches(".tag")) {
      input.value = target.textContent;
      input.focus();
    } else if (target !== input) results.hidden = true;
    // A result may be on this page, so that nothing loads.
    if (target.closest(".results a")) {
      showMenu(false);
      input.blur();
    }
  });
}
