import type { Channel } from "../../workspace/output";
import { StepError } from "../checks/step-error";
import { QUOTED, unescapeLoosely, unquote, writtenAs, type TextForm } from "../../common/escapes";
import { LAST_COMMAND, type CommandName, type Expected } from "./expected";
import { compileRegExp, type WrittenRegExp } from "./regexp";
import type { Variables } from "./variables";

/** What a step receives for each `{name}` in its phrase. */
export interface Values {
  path: string;
  target: string;
  kind: "file" | "directory";
  kinds: "file" | "directory";
  mode: number | undefined;
  content: string;
  command: string;
  from: CommandName | undefined;
  commandLine: string | undefined;
  interpreter: string | undefined;
  lines: string;
  signal: string;
  name: string;
  label: string | undefined;
  text: string;
  keys: string;
  port: string;
  channel: Channel;
  expected: Expected;
  expectedDoc: Expected;
  /** Every cell in its place, blank ones too. */
  expectedTable: readonly (readonly Expected[])[];
  either: Expected;
  or: Expected;
  regexp: WrittenRegExp;
  cells: readonly Expected[];
  rows: readonly Expected[];
  table: readonly (readonly string[])[];
  count: number;
  failures: number;
  pending: number | undefined;
  width: number | undefined;
  height: number | undefined;
  seconds: number;
  limit: number | undefined;
  outcome: "pass" | "fail";
  framework: "example" | "spec" | "feature" | "test";
  transfer: "copy" | "move";
  side: "append" | "prepend";
  not: boolean;
  exactly: boolean;
  including: boolean;
  all: boolean;
  force: boolean;
  empty: boolean;
  successfully: boolean;
}

/** What changes how a step is read. */
export interface Reading {
  readonly arubaEscapes: boolean;
  readonly variables: Variables;
  readonly isAsWritten?: boolean;
  /** The running step, as it is written. */
  readonly stepText?: string | undefined;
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
const quotedWithVariables = (shown: string): Parameter<string> =>
  inline(QUOTED, `"${shown}"`, (text, { variables }) => variables.expand(unquote(text)));
const flag = (words: string): Parameter<boolean> => ({ ...inline(words, words, () => true), absent: false });
const oneOf = <T extends string>(...words: T[]): Parameter<T> =>
  inline(words.join("|"), words.join("/"), (word) => word as T);
const loosened = (text: string, { arubaEscapes }: Reading): string => (arubaEscapes ? unescapeLoosely(text) : text);

function expected(written: string, place: TextForm, reading: Reading): Expected {
  const text = reading.variables.expand(loosened(written, reading));
  return { text, written, place, isAsWritten: reading.isAsWritten };
}

function expectedCells(cells: string[][], reading: Reading): Expected[][] {
  return cells.map((texts, row) =>
    texts.map((text, column) => ({ ...expected(text, "cell", reading), cell: { row, column } })),
  );
}

function filledCells(cells: string[][], reading: Reading): Expected[] {
  const filled = expectedCells(cells, reading).flatMap((row) => row.filter(({ written }) => written !== ""));
  if (filled.length === 0) throw new StepError("The table has only blank cells, so this step would check nothing.");
  return filled;
}

function readCommand(text: string, reading: Reading): string {
  const line = text.startsWith("`") ? loosened(text.slice(1, -1), reading) : unquote(text);
  return reading.variables.expandCommandLine(line);
}

function readRegExp(literal: string, { variables }: Reading): WrittenRegExp {
  const [opener, closer] = literal.startsWith("/") ? ["/", "/"] : ["%r<", ">"];
  const end = literal.lastIndexOf(closer);
  return compileRegExp(literal.slice(opener.length, end), { variables, flags: literal.slice(end + 1) });
}

const COMMAND = `\`[^\`]*\`|${QUOTED}`;
const whole = inline(String.raw`\d+`, "N", Number);
const seconds = inline(String.raw`\d*\.?\d+`, "N", Number);
const quotedExpected = inline(QUOTED, '"text"', (text, reading) => expected(unquote(text), "quotes", reading));
const expectedDoc = (text: string, reading: Reading): Expected => expected(text, "doc string", reading);
const command = inline(COMMAND, "`command`", readCommand);

function readFinalText(quoted: string, reading: Reading): Expected {
  const { stepText } = reading;
  const phraseWith = (text: string): string => `${stepText?.slice(0, -quoted.length)}${writtenAs(text, "quotes")}`;
  return { ...expected(unquote(quoted), "quotes", reading), ...(stepText?.endsWith(quoted) && { phraseWith }) };
}

function readMode(text: string): number {
  if (/^(["'])0?[0-7]{3,4}\1$/.test(text)) return parseInt(unquote(text), 8);
  throw new StepError(`${text} is not a file mode. Write it in octal, such as "0644".`);
}

export const parameters: { readonly [Name in keyof Values]: Parameter<Values[Name]> } = {
  path: quotedWithVariables("path"),
  target: quotedWithVariables("path"),
  kind: oneOf("file", "directory"),
  kinds: inline("files|directories", "files/directories", (word) => (word === "files" ? "file" : "directory")),
  mode: inline(QUOTED, '"mode"', readMode),
  content: { ...quoted("text"), docString: (text) => text },
  command,
  from: inline<CommandName>(`${COMMAND}|the last command`, "(`command`|the last command)", (text, reading) =>
    /^[`"']/.test(text) ? readCommand(text, reading) : LAST_COMMAND,
  ),
  commandLine: command,
  interpreter: inline(COMMAND, "`interpreter`", readCommand),
  lines: { docString: (text) => text },
  signal: quoted("signal"),
  name: quoted("name"),
  label: quoted("name"),
  text: quotedWithVariables("text"),
  keys: quoted("keys"),
  port: quotedWithVariables("name"),
  channel: oneOf("output", "stdout", "stderr"),
  expected: { ...inline(QUOTED, '"text"', readFinalText), docString: expectedDoc },
  expectedDoc: { docString: expectedDoc },
  expectedTable: { table: expectedCells },
  either: quotedExpected,
  or: quotedExpected,
  regexp: {
    ...inline("/.*/[a-z]*|%r<.*>[a-z]*", "/regexp/", readRegExp),
    docString: (source, { variables }) => compileRegExp(source, { variables }),
  },
  cells: { table: (cells, reading) => filledCells(cells, { ...reading, arubaEscapes: false }) },
  rows: { table: filledCells },
  table: { table: (cells, { variables }) => cells.map((row) => row.map((cell) => variables.expand(cell))) },
  count: whole,
  failures: whole,
  pending: whole,
  width: whole,
  height: whole,
  seconds,
  limit: seconds,
  outcome: oneOf("pass", "fail"),
  framework: oneOf("example", "spec", "feature", "test"),
  transfer: oneOf("copy", "move"),
  side: oneOf("append", "prepend"),
  not: flag("not"),
  exactly: flag("exactly"),
  including: flag("including"),
  all: flag("all"),
  force: flag("with full force"),
  empty: flag("empty"),
  successfully: flag("successfully"),
};
