import { currentPath, element, find, root, stored, withCodeSpans } from "./dom.mjs";

/** A site of up to this many pages starts with every folder open. */
const MOST_PAGES_ALL_OPEN = 30;

const sign = (status) =>
  status &&
  status !== "passed" &&
  element("span", { class: "sign", role: "img", "data-status": status, title: status, "aria-label": status });

const pageCount = ({ entries }) => entries?.reduce((sum, entry) => sum + pageCount(entry), 0) ?? 1;

function pageLink({ title, path, status }) {
  const current = path === currentPath ? { "aria-current": "page" } : {};
  return element("a", { href: root + path, ...current }, element("span", {}, withCodeSpans(title)), sign(status));
}

/** `key` is the titles that lead to the folder, and `isOpen` says by key which folders start open. */
function folderGroup(folder, key, isOpen) {
  const summary = element("summary", {}, element("span", {}, withCodeSpans(folder.title)));
  const group = element("details", { "data-key": key }, summary, entryList(folder, key, isOpen));
  group.open = isOpen(key) || group.querySelector("[aria-current]") !== null;
  if (group.querySelector('[data-status="failed"]')) summary.append(sign("failed"));
  return group;
}

function entryList({ entries }, key, isOpen) {
  const item = (entry) => (entry.entries ? folderGroup(entry, `${key}/${entry.title}`, isOpen) : pageLink(entry));
  return element(
    "ul",
    {},
    entries.map((entry) => element("li", {}, item(entry))),
  );
}

/** Opens or closes the contents on a phone, where they cover the page. */
export function showMenu(isShown) {
  document.documentElement.classList.toggle("menu-open", isShown);
  find(".menu").setAttribute("aria-expanded", isShown);
}

/** Builds the sidebar. From page to page it keeps its open folders and its scroll position. */
export function setUpContents() {
  const [contents, menu] = [find(".contents"), find(".menu")];
  const key = `dillspec-contents ${new URL(root || ".", location.href)}`;
  const { open = {}, top = 0 } = JSON.parse(stored("sessionStorage", key) ?? "{}");
  const isSmall = pageCount(window.siteContents) <= MOST_PAGES_ALL_OPEN;
  contents.append(entryList(window.siteContents, "", (folder) => open[folder] ?? isSmall));

  function restoreScroll() {
    contents.scrollTop = top;
    const link = contents.querySelector("[aria-current]");
    const offset = (link?.offsetTop ?? top) - contents.scrollTop;
    const isHidden = link && (offset + link.offsetHeight < 0 || offset > contents.clientHeight);
    if (isHidden) contents.scrollTop = link.offsetTop - contents.clientHeight / 2;
  }
  restoreScroll();
  addEventListener("pagehide", () => {
    const folders = [...contents.querySelectorAll("details")].map((group) => [group.dataset.key, group.open]);
    stored("sessionStorage", key, JSON.stringify({ open: Object.fromEntries(folders), top: contents.scrollTop }));
    // Back may bring this page back exactly as it was left.
    showMenu(false);
  });
  menu.addEventListener("click", () => {
    showMenu(menu.ariaExpanded !== "true");
    restoreScroll();
  });
}

/** Marks in "On this page" the part that is being read. */
export function setUpOutline() {
  const links = [...document.querySelectorAll(".on-page a")];
  const targets = links.map((link) => document.getElementById(link.getAttribute("href").slice(1)));
  function update() {
    const current = targets.findLastIndex((target) => target.getBoundingClientRect().top < innerHeight / 4);
    for (const [index, link] of links.entries()) link.classList.toggle("current", index === current);
    // A long outline scrolls by itself. `scrollIntoView` could move the page too.
    const outline = links[current]?.closest("nav");
    if (outline && !outline.matches(":hover")) outline.scrollTop = links[current].offsetTop - outline.clientHeight / 2;
  }
  addEventListener("scroll", update, { passive: true });
  update();
}
