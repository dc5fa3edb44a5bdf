import type { Channel } from "../../workspace/output";
import { StepError } from "../checks/check";
import type { TextRules } from "../checks/text";
import { QUOTED, unescapeLoosely, unquote, type TextForm } from "../../common/escapes";
import { LAST_COMMAND, type CommandName, type Expected } from "./expected";
import { compileRegExp, type WrittenRegExp } from "./regexp";

/** The ways to write one value. They are not registered with Cucumber, so their names cannot clash with a host's. */
export interface Parameter<T> {
  readonly inline?: { readonly pattern: string; readonly shown: string; read(text: string, rules: TextRules): T };
  readonly docString?: (text: string, rules: TextRules) => T;
  readonly table?: (cells: string[][], rules: TextRules) => T;
  /** The value when an optional part of the phrase is left out. */
  readonly absent?: T;
}

const inline = <T>(pattern: string, shown: string, read: (text: string, rules: TextRules) => T): Parameter<T> => ({
  inline: { pattern, shown, read },
});
const quoted = (shown: string): Parameter<string> => inline(QUOTED, `"${shown}"`, unquote);
const quotedWithVariables = (shown: string): Parameter<string> =>
  inline(QUOTED, `"${shown}"`, (text, { variables }) => variables.expand(unquote(text)));
const flag = (words: string): Parameter<boolean> => ({ ...inline(words, words, () => true), absent: false });
const oneOf = <T extends string>(...words: T[]): Parameter<T> =>
  inline(words.join("|"), words.join("/"), (word) => word as T);
const loosened = (text: string, { arubaEscapes }: TextRules): string => (arubaEscapes ? unescapeLoosely(text) : text);

function expected(written: string, place: TextForm, rules: TextRules): Expected {
  const text = rules.variables.expand(loosened(written, rules));
  return { text, written, place, isAsWritten: rules.isAsWritten };
}

function expectedCells(cells: string[][], rules: TextRules): Expected[][] {
  return cells.map((texts, row) =>
    texts.map((text, column) => ({ ...expected(text, "cell", rules), cell: { row, column } })),
  );
}

function filledCells(cells: string[][], rules: TextRules): Expected[] {
  const filled = expectedCells(cells, rules).flatMap((row) => row.filter(({ written }) => written !== ""));
  if (filled.length === 0) throw new StepError("The table has only blank cells, so this step would check nothing.");
  return filled;
}

function readCommand(text: string, rules: TextRules): string {
  const line = text.startsWith("`") ? loosened(text.slice(1, -1), rules) : unquote(text);
  return rules.variables.expandCommandLine(line);
}

function readRegExp(literal: string, { variables }: TextRules): WrittenRegExp {
  const [opener, closer] = literal.startsWith("/") ? ["/", "/"] : ["%r<", ">"];
  const end = literal.lastIndexOf(closer);
  return compileRegExp(literal.slice(opener.length, end), { variables, flags: literal.slice(end + 1) });
}

const COMMAND = `\`[^\`]*\`|${QUOTED}`;
const whole = inline(String.raw`\d+`, "N", Number);
const seconds = inline(String.raw`\d*\.?\d+`, "N", Number);
const quotedExpected = inline(QUOTED, '"text"', (text, rules): Expected => ({
  ...expected(unquote(text), "quotes", rules),
  quoted: text,
}));
const expectedDoc = (text: string, rules: TextRules): Expected => expected(text, "doc string", rules);
const command = inline(COMMAND, "`command`", readCommand);
const commandOrLast = inline(`${COMMAND}|the last command`, "(`command`|the last command)", (text, rules) =>
  text === "the last command" ? LAST_COMMAND : readCommand(text, rules),
);

function readMode(text: string): number {
  if (/^(["'])0?[0-7]{3,4}\1$/.test(text)) return parseInt(unquote(text), 8);
  throw new StepError(`${text} is not a file mode. Write it in octal, such as "0644".`);
}

/** Each `{name}` that a phrase may have. It is a class so that one line gives both its type and its reading. */
class ParameterTable {
  path: Parameter<string> = quotedWithVariables("path");
  target: Parameter<string> = quotedWithVariables("path");
  kind: Parameter<"file" | "directory"> = oneOf("file", "directory");
  kinds: Parameter<"files" | "directories"> = oneOf("files", "directories");
  mode: Parameter<number | undefined> = inline(QUOTED, '"mode"', readMode);
  content: Parameter<string> = { ...quoted("text"), docString: (text) => text };
  command: Parameter<string> = command;
  from: Parameter<CommandName | undefined> = commandOrLast;
  commandLine: Parameter<string | undefined> = command;
  interpreter: Parameter<string | undefined> = inline(COMMAND, "`interpreter`", readCommand);
  lines: Parameter<string> = { docString: (text) => text };
  signal: Parameter<string> = quoted("signal");
  name: Parameter<string> = quoted("name");
  label: Parameter<string | undefined> = quoted("name");
  text: Parameter<string> = quotedWithVariables("text");
  keys: Parameter<string> = quoted("keys");
  port: Parameter<string> = quotedWithVariables("name");
  channel: Parameter<Channel> = oneOf("output", "stdout", "stderr");
  expected: Parameter<Expected> = { ...quotedExpected, docString: expectedDoc };
  expectedDoc: Parameter<Expected> = { docString: expectedDoc };
  /** Every cell in its place, blank ones too. */
  expectedTable: Parameter<readonly (readonly Expected[])[]> = { table: expectedCells };
  either: Parameter<Expected> = quotedExpected;
  or: Parameter<Expected> = quotedExpected;
  regexp: Parameter<WrittenRegExp> = {
    ...inline("/.*/[a-z]*|%r<.*>[a-z]*", "/regexp/", readRegExp),
    docString: (source, { variables }) => compileRegExp(source, { variables }),
  };
  cells: Parameter<readonly Expected[]> = {
    table: (cells, rules) => filledCells(cells, { ...rules, arubaEscapes: false }),
  };
  rows: Parameter<readonly Expected[]> = { table: filledCells };
  table: Parameter<readonly (readonly string[])[]> = {
    table: (cells, { variables }) => cells.map((row) => row.map((cell) => variables.expand(cell))),
  };
  count: Parameter<number> = whole;
  failures: Parameter<number> = whole;
  pending: Parameter<number | undefined> = whole;
  width: Parameter<number | undefined> = whole;
  height: Parameter<number | undefined> = whole;
  seconds: Parameter<number> = seconds;
  limit: Parameter<number | undefined> = seconds;
  outcome: Parameter<"pass" | "fail"> = oneOf("pass", "fail");
  framework: Parameter<"example" | "spec" | "feature" | "test"> = oneOf("example", "spec", "feature", "test");
  transfer: Parameter<"copy" | "move"> = oneOf("copy", "move");
  side: Parameter<"append" | "prepend"> = oneOf("append", "prepend");
  not: Parameter<boolean> = flag("not");
  exactly: Parameter<boolean> = flag("exactly");
  including: Parameter<boolean> = flag("including");
  all: Parameter<boolean> = flag("all");
  force: Parameter<boolean> = flag("with full force");
  empty: Parameter<boolean> = flag("empty");
  successfully: Parameter<boolean> = flag("successfully");
}

export const parameters: ParameterTable = new ParameterTable();

/** What a step receives for each `{name}` in its phrase. */
export type Values = { [Name in keyof ParameterTable]: ParameterTable[Name] extends Parameter<infer T> ? T : never };
