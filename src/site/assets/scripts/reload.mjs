// Under `dillspec watch` only: reloads the page when it is out of date, and shows what the watcher is doing.
const { digest } = document.currentScript.dataset;
const box = Object.assign(document.createElement("pre"), { className: "watch", role: "status", hidden: true });
let events;

function show(notice) {
  box.hidden = !notice;
  box.textContent = notice?.text ?? "";
  if (notice?.isError) box.dataset.status = "failed";
  else delete box.dataset.status;
}

// A browser keeps only six connections to one server, so a hidden page gives up its own.
function listenWhileVisible() {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(`/_events/${document.documentElement.dataset.page}`);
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
  listenWhileVisible();
});
