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

/** Numbers the entries that have the same title in the same place, in their order on the page. */
function toldApart(entries) {
  const keyOf = ({ place, title }) => `${place}\n${title}`;
  const groups = Map.groupBy(entries, keyOf);
  return entries.map((entry) => {
    const alike = groups.get(keyOf(entry));
    return alike.length > 1 ? { ...entry, repeat: `(${alike.indexOf(entry) + 1} of ${alike.length})` } : entry;
  });
}

function resultLink(entry, patterns) {
  const inTitle = patterns.find((pattern) => pattern.test(entry.title));
  const title = withCodeSpans(entry.title, (part) => highlighted(part, inTitle));
  return element(
    "a",
    { href: root + entry.url },
    element("small", {}, withCodeSpans(entry.place)),
    element("b", {}, title, " ", entry.repeat, badge(entry.status)),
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
    script.onload = () => resolve(window.createSiteSearch(toldApart(window.siteIndex)));
    script.onerror = reject;
    document.head.append(script);
  });
}

/** Makes the search box work, by mouse and by keyboard. */
export function setUpSearch() {
  const [box, input, results] = [find(".search"), find(".search input"), find(".results")];
  let loading, shownQuery, opener;

  async function update() {
    try {
      const search = await (loading ??= loadSearch());
      // New results would take the focus from the one that has it.
      if (shownQuery !== input.value) {
        results.replaceChildren(...(input.value.trim() === "" ? [] : resultList(search(input.value))));
        results.scrollTop = 0;
      }
      shownQuery = input.value;
    } catch {
      loading = undefined;
      results.replaceChildren(element("p", {}, "The search index could not be loaded."));
    }
    results.hidden = !results.hasChildNodes() || !box.contains(document.activeElement);
  }
  input.addEventListener("input", update);
  input.addEventListener("focus", ({ relatedTarget }) => {
    if (box.contains(relatedTarget)) return;
    opener = relatedTarget;
    void update();
  });

  /** The first Escape closes the results, and the second goes back to where the reader was. */
  function leave() {
    if (!results.hidden) input.focus();
    else if (opener) opener.focus({ preventScroll: true });
    else input.blur();
    results.hidden = true;
  }

  box.addEventListener("keydown", async (event) => {
    const { key, target, shiftKey, ctrlKey, metaKey, isComposing } = event;
    const tabStep = !results.hidden && (shiftKey ? -1 : 1);
    const step = { ArrowDown: 1, ArrowUp: -1, Tab: tabStep }[key];
    const opensFirst = key === "Enter" && target === input;
    // Typing on a result goes on with the query.
    if ((key.length === 1 || key === "Backspace") && !ctrlKey && !metaKey) input.focus();
    if (isComposing || (!step && !opensFirst && key !== "Escape")) return;
    event.preventDefault();
    if (key === "Escape") return leave();
    // The key may come before the index has loaded.
    if (target === input) await update();
    const stops = [input, ...results.querySelectorAll("a")];
    if (opensFirst) stops[1]?.click();
    else stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "/" || box.contains(event.target) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    input.focus();
    input.select();
  });
  document.addEventListener("click", ({ target }) => {
    if (target.matches(".tag")) {
      input.value = target.textContent;
      input.focus();
    } else if (target === input) void update();
    else results.hidden = true;
    // A result may be on this page, so that nothing loads.
    if (target.closest(".results a")) {
      showMenu(false);
      input.blur();
    }
  });
}
