import { hasText } from "./find-text";
import { firstLines } from "./message-cut";

/** Stands in a text where a part that may change was left out. */
export const GAP = "\0";

const LONGEST_LINE = 400;
const SHORTEST_PIECE = 3;

/** Control characters and line separators, which an editor would mangle, and halves of characters. */
export const UNWRITABLE: RegExp = /(?![\t\n])[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

/** A diff repeats what the lines above it say. */
const DIFF = /\n\n *Diff:(?:\n.+)+/g;

/** A line of a stack that a message quotes. It shifts with every edit, and with Node's version. */
const FRAME = /^\s*(?:#|at) .*(?:\.[cm]?[jt]sx?|node:[\w/]+):\d+(?::\d+)?\)?$/;

/** An example's description as a row names it: on one line, with single spaces. */
export const exampleName = (description: string): string =>
  description.replace(/[\s\p{Cc}\p{Cs}]+/gu, " ").trim() || "(no description)";

/** Every name that a row may give an example: the whole, then fewer and fewer of its last words. */
export function namesOf(description: string): string[] {
  const words = exampleName(description).split(" ");
  return words.map((_, first) => words.slice(first).join(" "));
}

/** The whole words after the last `GAP`. */
export const wordsAfterGaps = (text: string): string => text.replace(/^[^]*\0\S*/, "").trim();

/** All of a message but its stack, as cells hold it: with no blank lines, and no spaces around a line. */
export const wholeLines = (message: string): string[] =>
  message
    .split("\n")
    .filter((line) => !FRAME.test(line))
    .map((line) => line.trim())
    .filter((line) => line !== "");

const withoutDiffsAndStacks = (message: string): string[] =>
  message
    .replace(DIFF, "")
    .replaceAll(GAP, "\x01")
    .split("\n")
    .filter((line) => !FRAME.test(line));

/** A message's lines, without stacks and the diffs that only repeat them. */
export const messageLines = (message: string): string[] => firstLines(withoutDiffsAndStacks(message), Infinity);

/** The first of `messageLines`, as `firstLines` counts them. A long one is cut after a whole word. */
export function openingOf(message: string, mostLines: number): string {
  const shorten = (line: string): string =>
    line.length > LONGEST_LINE ? line.slice(0, LONGEST_LINE).replace(/(?<=\S)\s+\S*$|\d+$/, "") : line;
  return firstLines(withoutDiffsAndStacks(message), mostLines).map(shorten).join("\n");
}

function piecesOfLine(line: string): string[] {
  const pieces = line.split(UNWRITABLE).map((piece) => piece.trim());
  if (pieces.length === 1) return pieces.filter((piece) => /[^\s,()[\]{}]/.test(piece));
  return pieces.filter((piece) => /[\p{L}\p{N}]/u.test(piece) && piece.length >= SHORTEST_PIECE);
}

/** The stretches of `text` that a cell can hold and that a check would find in `message`, except very short ones. */
export const messageCells = (text: string, message: string): string[] =>
  [...new Set(text.split("\n").flatMap(piecesOfLine))].filter((piece) => hasText(message, piece));

/** One line of a message as cells that a check would find in it: the line itself, if a cell can hold that. */
export const lineCells = (line: string, message: string): string[] =>
  UNWRITABLE.test(line) || !hasText(message, line) ? messageCells(line, message) : [line];
