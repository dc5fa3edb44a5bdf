import type { Channel } from "../../workspace/output";
import { StepError } from "../checks/step-error";
import { QUOTED, unescapeLoosely, unquote, type Place } from "../../common/escapes";
import { compilePattern, type Pattern } from "./regexp";

/** A text that a check looks for. */
export interface Expected {
  readonly text: string;
  readonly place: Place;
}

/** What a step receives for each `{name}` in its phrase. */
export interface Values {
  path: string;
  target: string;
  kind: "file" | "directory";
  kinds: "file" | "directory";
  mode: number | undefined;
  content: string;
  command: string;
  from: string | undefined;
  interpreter: string | undefined;
  lines: string;
  signal: string;
  name: string;
  text: string;
  channel: Channel;
  expected: Expected;
  either: Expected;
  or: Expected;
  regexp: Pattern;
  cells: readonly string[];
  rows: readonly Expected[];
  table: readonly (readonly string[])[];
  count: number;
  failures: number;
  pending: number | undefined;
  seconds: number;
  limit: number | undefined;
  outcome: "pass" | "fail";
  framework: "example" | "spec" | "feature" | "test";
  transfer: "copy" | "move";
  side: "append" | "prepend";
  not: boolean;
  exactly: boolean;
  all: boolean;
  force: boolean;
  empty: boolean;
  successfully: boolean;
}

/** The settings that change how a step is read. */
export interface Reading {
  readonly arubaEscapes: boolean;
}

/** The ways to write one value. They are not registered with Cucumber, so their names cannot clash with a host's. */
export interface Parameter<T> {
  readonly inline?: { readonly pattern: string; readonly shown: string; read(text: string, reading: Reading): T };
  readonly docString?: (text: string, reading: Reading) => T;
  readonly table?: (cells: string[][], reading: Reading) => T;
  /** The value when an optional part of the phrase is left out. */
  readonly absent?: T;
}

const inline = <T>(pattern: string, shown: string, read: (text: string, reading: Reading) => T): Parameter<T> => ({
  inline: { pattern, shown, read },
});
const quoted = (shown: string): Parameter<string> => inline(QUOTED, `"${shown}"`, unquote);
const flag = (words: string): Parameter<boolean> => ({ ...inline(words, words, () => true), absent: false });
const oneOf = <T extends string>(...words: T[]): Parameter<T> =>
  inline(words.join("|"), words.join("/"), (word) => word as T);
const loosened = (text: string, { arubaEscapes }: Reading): string => (arubaEscapes ? unescapeLoosely(text) : text);
const expected = (text: string, place: Place, reading: Reading): Expected => ({ text: loosened(text, reading), place });

const whole = inline(String.raw`\d+`, "N", Number);
const seconds = inline(String.raw`\d*\.?\d+`, "N", Number);
const quotedExpected = inline(QUOTED, '"text"', (text, reading) => expected(unquote(text), "quotes", reading));
const command = inline(`\`[^\`]*\`|${QUOTED}`, "`command`", (text, reading) =>
  text.startsWith("`") ? loosened(text.slice(1, -1), reading) : unquote(text),
);

function readMode(text: string): number {
  if (/^(["'])0?[0-7]{3,4}\1$/.test(text)) return parseInt(unquote(text), 8);
  throw new StepError(`${text} is not a file mode. Write it in octal, such as "0644".`);
}

function filledCells(cells: string[][]): string[] {
  const filled = cells.flat().filter((cell) => cell !== "");
  if (filled.length === 0) throw new StepError("The table has only blank cells, so this step would check nothing.");
  return filled;
}

export const parameters: { readonly [Name in keyof Values]: Parameter<Values[Name]> } = {
  path: quoted("path"),
  target: quoted("path"),
  kind: oneOf("file", "directory"),
  kinds: inline("files|directories", "files/directories", (word) => (word === "files" ? "file" : "directory")),
  mode: inline(QUOTED, '"mode"', readMode),
  content: { ...quoted("text"), docString: (text) => text },
  command,
  from: command,
  interpreter: { inline: command.inline && { ...command.inline, shown: "`interpreter`" } },
  lines: { docString: (text) => text },
  signal: quoted("signal"),
  name: quoted("name"),
  text: quoted("text"),
  channel: oneOf("output", "stdout", "stderr"),
  expected: { ...quotedExpected, docString: (text, reading) => expected(text, "doc string", reading) },
  either: quotedExpected,
  or: quotedExpected,
  regexp: {
    ...inline("/.*/|%r<.*>", "/regexp/", (text) => compilePattern(text.slice(text.startsWith("/") ? 1 : 3, -1))),
    docString: compilePattern,
  },
  cells: { table: filledCells },
  rows: { table: (cells, reading) => filledCells(cells).map((cell) => expected(cell, "cell", reading)) },
  table: { table: (cells) => cells },
  count: whole,
  failures: whole,
  pending: whole,
  seconds,
  limit: seconds,
  outcome: oneOf("pass", "fail"),
  framework: oneOf("example", "spec", "feature", "test"),
  transfer: oneOf("copy", "move"),
  side: oneOf("append", "prepend"),
  not: flag("not"),
  exactly: flag("exactly"),
  all: flag("all"),
  force: flag("with full force"),
  empty: flag("empty"),
  successfully: flag("successfully"),
};
