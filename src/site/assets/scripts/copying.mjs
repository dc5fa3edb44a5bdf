import { element } from "./dom.mjs";
import { withNpx } from "./runnable.mjs";

const SHELL = /^(?:sh|bash|zsh|shell)$/;

/** A site that is served over plain HTTP has no `navigator.clipboard`. */
async function writeToClipboard(text) {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  function supply(event) {
    event.clipboardData.setData("text/plain", text);
    event.preventDefault();
  }
  document.addEventListener("copy", supply);
  const isCopied = document.execCommand("copy");
  document.removeEventListener("copy", supply);
  if (!isCopied) throw new Error("The browser did not copy.");
}

function copyButton({ label, className }, textOf) {
  const status = element("span", { role: "status" });
  const button = element("button", { type: "button", class: className, title: label, "aria-label": label }, status);
  button.addEventListener("click", async () => {
    status.textContent = await writeToClipboard(textOf()).then(
      () => "Copied",
      () => "Could not copy",
    );
    setTimeout(() => status.replaceChildren(), 2000);
  });
  return button;
}

/** The code without the messages under its lines. */
function codeOf(pre) {
  const lines = [...pre.querySelectorAll(".line")];
  return lines.length > 0
    ? lines
        .map((line) => line.textContent)
        .join("")
        .slice(0, -1)
    : pre.textContent;
}

/** The code of a block as a reader can run it: with the imports that it borrows, or with `npx` where a shell needs it. */
function runnableCode(figure, pre) {
  const imports = figure.querySelector(".imports code")?.textContent;
  if (imports) return `${imports}\n\n${codeOf(pre)}`;
  const isScript = SHELL.test(figure.dataset.language) && !figure.querySelector("figcaption");
  return isScript ? withNpx(codeOf(pre)) : codeOf(pre);
}

/** Adds a button to each block of code, each command and each scenario. */
export function setUpCopying() {
  for (const figure of document.querySelectorAll("main figure")) {
    // Of a session a reader wants what to type: the prompts and the output would be errors in a shell.
    const commands = [...figure.querySelectorAll(".typed")].map((command) => command.textContent);
    const pre = figure.querySelector("pre.code");
    if (commands.length === 0 && !pre) continue;
    const label =
      commands.length > 1 ? "Copy the commands" : commands.length > 0 ? "Copy the command" : "Copy the code";
    figure.append(
      copyButton({ label, className: "copy" }, () => withNpx(commands.join("\n")) || runnableCode(figure, pre)),
    );
  }
  for (const header of document.querySelectorAll("[data-gherkin]")) {
    const button = copyButton({ label: "Copy as Gherkin", className: "copy gherkin" }, () => header.dataset.gherkin);
    header.firstElementChild.after(button);
  }
}
