// The script of every page.
import { setUpContents, setUpOutline } from "./navigation.mjs";
import { setUpCopying } from "./copying.mjs";
import { find, stored } from "./dom.mjs";
import { setUpSearch } from "./search-box.mjs";
import { setUpTables } from "./tables.mjs";

const page = document.documentElement;
const THEME = "dillspec-theme";

function setUpTheme() {
  find(".theme").addEventListener("click", () => {
    const { theme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light" } = page.dataset;
    page.dataset.theme = stored("localStorage", THEME, theme === "dark" ? "light" : "dark");
  });
}

/** Pointing at an expected row highlights it in the output, and the other way round. A click goes there. */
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
    if (!target.matches("td, .above") || !getSelection().isCollapsed) return;
    const mark = partners(target).find((each) => each.matches("mark"));
    mark?.scrollIntoView({ block: "center", inline: "nearest" });
  });
}

/** Notes on which sides a table or a block of code has more to scroll to, so that the style sheet can shade them. */
function setUpScrollHints() {
  function update(box) {
    const hidden = box.scrollWidth - box.clientWidth;
    // From right to left, `scrollLeft` runs from 0 down to minus the hidden width.
    const left = box.scrollLeft + (getComputedStyle(box).direction === "rtl" ? hidden : 0);
    box.classList.toggle("more-left", left > 1);
    box.classList.toggle("more-right", left < hidden - 1);
  }
  const observer = new ResizeObserver((entries) => entries.forEach(({ target }) => update(target)));
  for (const box of document.querySelectorAll(".scroll, pre.code, .output")) {
    observer.observe(box);
    box.addEventListener("scroll", () => update(box));
  }
}

/** A link on this page opens the fold that holds its target, which not every browser does by itself. */
function setUpLinksIntoFolds() {
  find("main").addEventListener("click", ({ target }) => {
    const id = target.closest('a[href^="#"]')?.getAttribute("href").slice(1);
    document.getElementById(id)?.closest("details")?.toggleAttribute("open", true);
  });
}

// Before the first paint, so that the page does not flash or shift.
const theme = stored("localStorage", THEME);
if (theme) page.dataset.theme = theme;
page.classList.add("scripted");

document.addEventListener("DOMContentLoaded", () => {
  setUpTheme();
  setUpContents();
  setUpOutline();
  setUpSearch();
  setUpMarks();
  setUpCopying();
  setUpTables();
  setUpScrollHints();
  setUpLinksIntoFolds();
});
