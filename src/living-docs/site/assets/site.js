// Navigation, search and the theme. Text from features goes in only as text nodes.
(() => {
  const page = document.documentElement;
  const { root, page: currentPath } = page.dataset;
  const MOST_RESULTS = 50;
  const find = (selector) => document.querySelector(selector);

  function element(name, attributes, ...children) {
    const node = document.createElement(name);
    for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, value);
    node.append(...children.flat().filter(Boolean));
    return node;
  }

  const withCodeSpans = (name) =>
    name.split(/`([^`]+)`/).map((part, at) => (at % 2 ? element("code", {}, part) : part));
  const badge = (status) =>
    status && status !== "passed" && element("span", { class: "badge", "data-status": status }, status);
  const sign = (status) =>
    status &&
    status !== "passed" &&
    element("span", { class: "sign", role: "img", "data-status": status, title: status, "aria-label": status });

  /** Reads a setting, after saving `value` if given. Browsers may deny storage to a page from disk. */
  function remembered(key, value) {
    try {
      if (value !== undefined) localStorage.setItem(key, value);
      return localStorage.getItem(key);
    } catch {
      return value;
    }
  }

  function setUpTheme() {
    find(".theme").addEventListener("click", () => {
      const { theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light" } = page.dataset;
      page.dataset.theme = remembered("dillspec-theme", theme === "dark" ? "light" : "dark");
    });
  }

  const pageCount = ({ entries }) => entries?.reduce((sum, entry) => sum + pageCount(entry), 0) ?? 1;

  function pageLink({ title, path, status }) {
    const current = path === currentPath ? { "aria-current": "page" } : {};
    return element("a", { href: root + path, ...current }, element("span", {}, withCodeSpans(title)), sign(status));
  }

  function folderGroup(folder, openAll) {
    const summary = element("summary", {}, element("span", {}, withCodeSpans(folder.title)));
    const group = element("details", {}, summary, entryList(folder, openAll));
    group.open = openAll || group.querySelector("[aria-current]") !== null;
    if (group.querySelector('[data-status="failed"]')) summary.append(sign("failed"));
    return group;
  }

  function entryList({ entries }, openAll) {
    const items = entries.map((entry) =>
      element("li", {}, entry.entries ? folderGroup(entry, openAll) : pageLink(entry)),
    );
    return element("ul", {}, items);
  }

  function setUpContents() {
    const [contents, menu] = [find(".contents"), find(".menu")];
    contents.append(entryList(window.siteContents, pageCount(window.siteContents) <= 30));
    const showCurrent = () => {
      const offset = contents.querySelector("[aria-current]")?.offsetTop ?? 0;
      if (offset > contents.clientHeight * 0.8) contents.scrollTop = offset - contents.clientHeight / 2;
    };
    showCurrent();
    menu.addEventListener("click", () => {
      menu.setAttribute("aria-expanded", page.classList.toggle("menu-open"));
      showCurrent();
    });
  }

  /** Every word must occur somewhere. A word in the title counts most. */
  function search(words) {
    const scored = window.siteIndex.flatMap((entry) => {
      entry.fields ??= [entry.title, `${entry.place} ${entry.status ?? ""}`, entry.text].map((it) => it.toLowerCase());
      const ranks = words.map((word) => entry.fields.findIndex((field) => field.includes(word)));
      return ranks.includes(-1) ? [] : { entry, score: ranks.reduce((sum, rank) => sum + rank) };
    });
    return scored.sort((a, b) => a.score - b.score).map(({ entry }) => entry);
  }

  function excerpt({ text, fields }, words) {
    const word = words.find((each) => fields[2].includes(each));
    if (word === undefined) return [text.slice(0, 140)];
    const start = fields[2].indexOf(word);
    const end = start + word.length;
    const before = (start > 30 ? "…" : "") + text.slice(Math.max(0, start - 30), start);
    return [before, element("mark", {}, text.slice(start, end)), text.slice(end, end + 110)];
  }

  function resultList(words) {
    const found = search(words);
    const links = found.slice(0, MOST_RESULTS).map((entry) => {
      const title = element("b", {}, withCodeSpans(entry.title), " ", badge(entry.status));
      const place = element("small", {}, withCodeSpans(entry.place));
      return element("a", { href: root + entry.url }, place, title, element("span", {}, excerpt(entry, words)));
    });
    const more = found.length > MOST_RESULTS && `${found.length - MOST_RESULTS} more. Add a word to narrow the search.`;
    const note = found.length === 0 ? "Nothing matches." : more;
    return note ? [...links, element("p", {}, note)] : links;
  }

  function setUpSearch() {
    const [box, input, results] = [find(".search"), find(".search input"), find(".results")];
    let loader;
    function update() {
      loader ??= document.head.appendChild(element("script", { src: `${root}assets/search-index.js` }));
      loader.onload = update;
      const words = input.value.toLowerCase().split(/\s+/).filter(Boolean);
      results.hidden = words.length === 0 || !window.siteIndex;
      if (!results.hidden) results.replaceChildren(...resultList(words));
    }
    input.addEventListener("focus", update);
    input.addEventListener("input", update);
    box.addEventListener("keydown", (event) => {
      const stops = [input, ...(results.hidden ? [] : results.querySelectorAll("a"))];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) stops[stops.indexOf(document.activeElement) + step]?.focus();
      else if (event.key === "Enter" && event.target === input) stops[1]?.click();
      else if (event.key === "Escape") results.hidden = true;
      else return;
      event.preventDefault();
    });
    document.addEventListener("keydown", (event) => {
      if (event.key !== "/" || event.target === input || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      input.select();
      input.focus();
    });
    document.addEventListener("click", ({ target }) => {
      if (target.matches(".tag")) {
        input.value = target.textContent;
        input.focus();
      } else if (target !== input) results.hidden = true;
    });
  }

  /** Pointing at an expected row lights it up in the output, and the other way round. A click goes there. */
  function setUpMarks() {
    const partners = (target) => {
      const ids = target.closest("[data-marks]")?.dataset.marks.split(" ");
      const all = ids ? [...target.closest(".run").querySelectorAll("[data-marks]")] : [];
      return all.filter((each) => each.dataset.marks.split(" ").some((id) => ids.includes(id)));
    };
    const light = (on) => (event) => partners(event.target).forEach((each) => each.classList.toggle("lit", on));
    const main = find("main");
    main.addEventListener("mouseover", light(true));
    main.addEventListener("mouseout", light(false));
    main.addEventListener("click", ({ target }) => {
      if (!target.matches("td") || !getSelection().isCollapsed) return;
      const mark = partners(target).find((each) => each.matches("mark"));
      mark?.scrollIntoView({ block: "center", inline: "nearest" });
    });
  }

  // Before the first paint, so that the page does not flash or shift.
  const theme = remembered("dillspec-theme");
  if (theme) page.dataset.theme = theme;
  page.classList.add("scripted");

  document.addEventListener("DOMContentLoaded", () => {
    setUpTheme();
    setUpContents();
    setUpSearch();
    setUpMarks();
  });
})();
