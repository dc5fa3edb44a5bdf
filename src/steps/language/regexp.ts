import { escapeRegExp } from "../../common/text";
import { StepError } from "../checks/check";
import type { Variables } from "./variables";

/** Ruby's escapes, which JavaScript would silently read as plain letters. */
const FROM_RUBY: Readonly<Record<string, string>> = {
  "\\A": "(?<![^])",
  "\\z": "(?![^])",
  "\\Z": "(?=\\n?(?![^]))",
  "\\e": "\\x1b",
};
const CLASSES: Readonly<Record<string, string>> = {
  "\\h": "0-9a-fA-F",
  "[:alnum:]": "0-9a-zA-Z",
  "[:alpha:]": "a-zA-Z",
  "[:blank:]": " \\t",
  "[:digit:]": "0-9",
  "[:lower:]": "a-z",
  "[:space:]": "\\s",
  "[:upper:]": "A-Z",
  "[:xdigit:]": "0-9a-fA-F",
};

function translate(source: string): string {
  let inClass = false;
  return source.replace(/\\.|\[:\^?[a-z]+:\]|[[\]]/gs, (token) => {
    if (token === "[" || token === "]") inClass = token === "[";
    const members = CLASSES[token];
    if (members) return inClass ? members : `[${members}]`;
    if (token in FROM_RUBY || !/^(\[:|\\[agijlmoqyCEFGHIJKLMNOQRTUVXY])/.test(token)) return FROM_RUBY[token] ?? token;
    throw new StepError(`JavaScript's regular expressions have no ${token}, which /${source}/ uses.`);
  });
}

/** A regular expression as written in a step. */
export interface WrittenRegExp {
  readonly shown: string;
  readonly regexp: RegExp;
  /** Whether it says what must not follow, as `\z` does, so that more text could undo a match. */
  readonly needsWholeText: boolean;
  /** Whether it may say where the text or a word ends, so that the next character could undo a match. */
  readonly isAnchored: boolean;
}

/** Compiles with the flags `m` and `s`, those that are written, and `u` if the source needs it. */
export function compileRegExp(
  written: string,
  { variables, flags = "" }: { variables: Variables; flags?: string },
): WrittenRegExp {
  if (written === "") throw new StepError("The regular expression is empty, so this step would check nothing.");
  const unknown = /[^imsu]/.exec(flags)?.[0];
  if (unknown) throw new StepError(`A step's regular expression cannot have the flag ${unknown}, only i, m, s and u.`);
  const source = variables.expand(written, (value) => `(?:${escapeRegExp(value)})`);
  const allFlags = new Set(`ms${flags}${/\\[pPu]\{/.test(source) ? "u" : ""}`);
  try {
    const regexp = new RegExp(translate(source), [...allFlags].join(""));
    return {
      shown: `/${source}/${flags}`,
      regexp,
      needsWholeText: regexp.source.includes("(?!"),
      isAnchored: /\$|\\[bB]/.test(regexp.source),
    };
  } catch (error) {
    throw error instanceof SyntaxError ? new StepError(error.message) : error;
  }
}
