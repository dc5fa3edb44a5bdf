const PHONE = matchMedia("(width < 56rem)");

/** Gives each cell its column's heading, which a stacked table shows above it. */
function labelCells({ rows: [head, ...rows] }) {
  if (!head || ![...head.cells].every((cell) => cell.tagName === "TH")) return;
  head.classList.add("head");
  for (const cell of rows.flatMap(({ cells }) => [...cells])) {
    const label = head.cells[cell.cellIndex]?.textContent;
    if (label) cell.dataset.label = label;
  }
}

/** On a phone, a table that is wider than the screen shows each row as a list of its cells. */
export function setUpTables() {
  const boxes = [...document.querySelectorAll(".scroll")];
  function stack() {
    for (const box of boxes) box.classList.remove("stacked");
    const tooWide = PHONE.matches ? boxes.filter((box) => box.scrollWidth > box.clientWidth + 1) : [];
    for (const box of tooWide) {
      labelCells(box.querySelector("table"));
      box.classList.add("stacked");
    }
  }
  stack();
  let width = innerWidth;
  // A phone also reports a resize when its address bar slides away.
  addEventListener("resize", () => {
    if (width !== innerWidth) stack();
    width = innerWidth;
  });
  // A table in a closed fold has no width yet.
  document.querySelector("main").addEventListener("toggle", stack, { capture: true });
}
