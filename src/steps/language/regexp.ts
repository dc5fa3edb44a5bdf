import { StepError } from "../checks/step-error";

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
export interface Pattern {
  readonly shown: string;
  readonly regexp: RegExp;
}

/** Compiles with the flags `m` and `s`, and with `u` if the source needs it. */
export function compilePattern(source: string): Pattern {
  if (source === "") throw new StepError("The regular expression is empty, so this step would check nothing.");
  try {
    return { shown: `/${source}/`, regexp: new RegExp(translate(source), /\\[pPu]\{/.test(source) ? "msu" : "ms") };
  } catch (error) {
    throw error instanceof SyntaxError ? new StepError(error.message) : error;
  }
}
