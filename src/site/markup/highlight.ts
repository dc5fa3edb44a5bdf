import type { HLJSApi, LanguageFn } from "highlight.js";
import { Html, markup } from "./html";

/** Some grammars take more than linear time, and nobody reads this much as code. */
const LONGEST_HIGHLIGHTED = 50_000;
const PLAIN = new Set(["", "txt", "text", "plain", "log"]);
/** The usual names of the usual languages. These load one by one; any other name loads every grammar. */
const NAMES: Readonly<Record<string, readonly string[]>> = {
  bash: ["sh", "zsh"],
  css: [],
  diff: ["patch"],
  gherkin: ["feature"],
  ini: ["toml"],
  javascript: ["js", "jsx", "mjs", "cjs"],
  json: ["jsonc", "ndjson"],
  markdown: ["md"],
  python: ["py"],
  ruby: ["rb"],
  typescript: ["ts", "tsx", "mts", "cts"],
  xml: ["html", "svg"],
  yaml: ["yml"],
};
/** The grammars that a grammar hands parts of its code to. */
const EMBEDDED: Readonly<Record<string, readonly string[]>> = {
  javascript: ["xml", "css"],
  markdown: ["xml"],
  typescript: ["xml", "css"],
  xml: ["css", "javascript"],
};

/** Registers a grammar, and those that it embeds. */
function register(highlighter: HLJSApi, language: string): void {
  if (highlighter.getLanguage(language)) return;
  highlighter.registerLanguage(language, require(`highlight.js/lib/languages/${language}`) as LanguageFn);
  for (const embedded of EMBEDDED[language] ?? []) register(highlighter, embedded);
}

/** The highlighter that knows a language by this name, and its own name for it; `undefined` if there is none. */
function grammarOf(name: string): { highlighter: HLJSApi; language: string } | undefined {
  const usual = Object.keys(NAMES).find((language) => language === name || NAMES[language]?.includes(name));
  const highlighter = (usual ? require("highlight.js/lib/core") : require("highlight.js")) as HLJSApi;
  if (usual) register(highlighter, usual);
  const language = usual ?? name;
  return highlighter.getLanguage(language) && { highlighter, language };
}

/** `ts`, `application/json`, `text/x-ruby`, `image/svg+xml` and `a.spec.ts` each end in their language. */
function languageIn(hint: string): string {
  const last =
    (hint.toLowerCase().split(";")[0] ?? "")
      .trim()
      .split(/[/.]|\+(?=\w)/)
      .at(-1) ?? "";
  return last.replace(/^x-/, "");
}

/** The language that the first of some hints names, if any does. A hint is a language, a media type or a file name. */
export function languageOf(...hints: readonly (string | undefined)[]): string | undefined {
  const found = hints
    .flatMap((hint) => (hint ? languageIn(hint) : []))
    .find((name) => PLAIN.has(name) || grammarOf(name));
  return found === undefined || PLAIN.has(found) ? undefined : grammarOf(found)?.language;
}

/** Code, highlighted in the language that some hints name. */
export function highlight(code: string, ...hints: readonly (string | undefined)[]): Html {
  const name = code.length > LONGEST_HIGHLIGHTED ? undefined : languageOf(...hints);
  const grammar = name === undefined ? undefined : grammarOf(name);
  if (!grammar) return markup`${code}`;
  return new Html(grammar.highlighter.highlight(code, { language: grammar.language, ignoreIllegals: true }).value);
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
