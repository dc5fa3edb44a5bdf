import type { HLJSApi } from "highlight.js";
import { Html, markup } from "./html";

/** Some grammars take more than linear time, and nobody reads this much as code. */
const LONGEST_HIGHLIGHTED = 50_000;
const ALIASES = new Map([
  ["feature", "gherkin"],
  ["ndjson", "json"],
]);
const PLAIN = new Set(["", "txt", "text", "plain", "log"]);

/** The common languages load in a fraction of the time that all of them take. */
function highlighterFor(language: string): HLJSApi | undefined {
  const common = require("highlight.js/lib/common") as HLJSApi;
  if (common.getLanguage(language)) return common;
  const all = require("highlight.js") as HLJSApi;
  return all.getLanguage(language) && all;
}

/** `ts`, `application/json`, `text/x-ruby`, `image/svg+xml` and `a.spec.ts` each end in their language. */
function languageIn(hint: string): string {
  const last =
    (hint.toLowerCase().split(";")[0] ?? "")
      .trim()
      .split(/[/.]|\+(?=\w)/)
      .at(-1) ?? "";
  return ALIASES.get(last) ?? last.replace(/^x-/, "");
}

/** Code, highlighted by the first hint that names a language. A hint is a language, a media type or a file name. */
export function highlight(code: string, ...hints: readonly (string | undefined)[]): Html {
  for (const language of hints.flatMap((hint) => (hint ? [languageIn(hint)] : []))) {
    if (PLAIN.has(language) || code.length > LONGEST_HIGHLIGHTED) break;
    const highlighter = highlighterFor(language);
    if (highlighter) return new Html(highlighter.highlight(code, { language, ignoreIllegals: true }).value);
  }
  return markup`${code}`;
}

/** Cuts highlighted code into lines. A span that crosses a line's end is closed there, and opened again. */
export function splitLines(code: Html): Html[] {
  const open: string[] = [];
  return code.markup.split("\n").map((line) => {
    const reopened = open.join("");
    for (const tag of line.match(/<[^>]*>/g) ?? []) {
      if (tag === "</span>") open.pop();
      else open.push(tag);
    }
    return new Html(reopened + line + "</span>".repeat(open.length));
  });
}
