// Under `dillspec watch` only: reloads the page when it is out of date, and shows what the watcher is doing.
import { currentPath, stored } from "./dom.mjs";

const FOLDS = `dillspec-folds ${currentPath}`;
const { digest } = document.currentScript.dataset;
const box = Object.assign(document.createElement("pre"), { className: "watch", role: "status", hidden: true });
let events;

function show(notice) {
  box.hidden = !notice;
  box.textContent = notice?.text ?? "";
  if (notice?.isError) box.dataset.status = "failed";
  else delete box.dataset.status;
}

/** Each fold by a name that lasts from run to run: its scenario, its words without numbers, and its place among such. */
function foldsByName() {
  const folds = [...document.querySelectorAll("main details")];
  const nameOf = (fold) =>
    `${fold.closest("section[id]")?.id} ${fold.firstElementChild?.textContent.replace(/\d+/g, "")}`;
  return [...Map.groupBy(folds, nameOf)].flatMap(([name, alike]) => alike.map((fold, at) => [`${name} ${at}`, fold]));
}

/** A fold that the reader has opened or closed stays so through each reload. */
function keepFolds() {
  const chosen = JSON.parse(stored("sessionStorage", FOLDS) ?? "{}");
  const folds = foldsByName().map(([name, fold]) => ({ name, fold, wasOpen: (fold.open = chosen[name] ?? fold.open) }));
  addEventListener("pagehide", () => {
    for (const { name, fold, wasOpen } of folds) if (fold.open !== wasOpen) chosen[name] = fold.open;
    stored("sessionStorage", FOLDS, JSON.stringify(chosen));
  });
}

// A browser keeps only six connections to one server, so a hidden page gives up its own.
function listenWhileVisible() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(`/_events/${currentPath}`);
  events.onerror = () => show({ text: "dillspec watch has stopped." });
  events.onmessage = ({ data }) => {
    const latest = JSON.parse(data);
    if (latest.digest === digest) show(latest.notice);
    else location.reload();
  };
}

document.addEventListener("visibilitychange", listenWhileVisible);
document.addEventListener("DOMContentLoaded", () => {
  document.body.append(box);
  keepFolds();
  listenWhileVisible();
});
