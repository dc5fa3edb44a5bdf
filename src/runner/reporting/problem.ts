import { diffOf } from "../../matchers/diff/explain";
import { ExpectationNotMetError, MultipleExpectationsNotMetError } from "../../matchers/errors";
import { paragraphs, withoutLoaderNames } from "../../matchers/printing/phrases";
import { print } from "../../matchers/printing/print";
import { classNameOf, isError } from "../../matchers/values/kind";
import { otherRunnerHint } from "../dsl/other-runners";
import { RunFault } from "../errors";
import { loaderHint } from "../loading/advice";
import { withAuthorsPlaces } from "../places/embedded";
import {
  isOwnFile,
  isSpecFile,
  isUsersFrame,
  parseFrames,
  showPlace,
  type Frame,
  type SourceLine,
} from "../places/frames";
import { withMappedStacks } from "../places/source-maps";
import { excerptAt } from "./excerpt";

/** An error in plain text, taken when it is reported so that nothing can change it later. */
export interface Problem {
  readonly className: string;
  readonly message: string;
  /** Whether the message is shown with no class name before it. */
  readonly hidesClassName: boolean;
  /** The user's code at the top of the stack. */
  readonly source: string | undefined;
  readonly backtrace: readonly string[];
  readonly causes: readonly Problem[];
}

const MAX_CAUSES = 10;
const MAX_FRAMES = 12;

function framesOfError(error: Error, message: string): Frame[] {
  const stack = withMappedStacks(() => String(error.stack));
  // Node puts the place of a syntax error in plain JavaScript above the message.
  const above = error.name === "SyntaxError" ? /^(.+:\d+)\n/.exec(stack)?.[1] : undefined;
  // The message may quote another stack.
  const start = message && stack.includes(message) ? stack.indexOf(message) + message.length : 0;
  return parseFrames(`${above ? `    at ${above}:1` : ""}\n${stack.slice(start)}`);
}

function backtraceOf(frames: readonly Frame[], isFull: boolean): string[] {
  const users = frames.filter(isUsersFrame);
  const shown = isFull
    ? frames
    : (users.length > 0 ? users : frames.filter(({ file }) => !isOwnFile(file))).slice(0, MAX_FRAMES);
  const lines = shown.map((frame) => showPlace(frame) + (frame.name && `:in '${frame.name}'`));
  return lines.filter((line, index) => isFull || line !== lines[index - 1]);
}

function asBacktraceLine(line: string, margin: string): string {
  const frame = parseFrames(line.replace("#", "at")).find(isUsersFrame);
  return frame ? `${margin}# ${showPlace(frame)}` : line;
}

function messageOf(error: Error): string {
  const { message, showDiff, expected, actual } = error as Error & Record<string, unknown>;
  const text = withAuthorsPlaces(withoutLoaderNames(typeof message === "string" ? message : print(message)));
  if (error instanceof MultipleExpectationsNotMetError) return text.replace(/^( +)# .*$/gm, asBacktraceLine);
  const advice = error instanceof ExpectationNotMetError ? undefined : (otherRunnerHint(text) ?? loaderHint(error));
  if (advice !== undefined) return paragraphs(text, advice);
  // chai shortens the values in its messages, and leaves the diff to the runner.
  return showDiff === true && expected !== undefined ? paragraphs(text, diffOf(expected, actual)) : text;
}

function causesOf(error: Error): unknown[] {
  const gathered = error instanceof AggregateError && Array.isArray(error.errors) ? (error.errors as unknown[]) : [];
  const { error: last, suppressed } = error as Error & Record<string, unknown>;
  const disposed = error.name === "SuppressedError" ? [suppressed, last] : [];
  return [...(error.cause === undefined ? [] : [error.cause]), ...gathered, ...disposed];
}

const plainProblem = (message: string): Problem => ({
  className: "Error",
  message,
  hidesClassName: true,
  source: undefined,
  backtrace: [],
  causes: [],
});

function describeError(error: Error, isFull: boolean, seen: Set<unknown>): Problem {
  const all = framesOfError(error, typeof error.message === "string" ? error.message : "");
  // Past the spec's own line, the stack of a declaration lists only the groups around it.
  const frames =
    error instanceof RunFault ? all.slice(0, all.findIndex(({ file }) => isSpecFile(file)) + 1 || undefined) : all;
  const top = frames.find(isUsersFrame);
  const causes: Problem[] = [];
  for (const cause of causesOf(error)) {
    if (seen.size > MAX_CAUSES || seen.has(cause)) continue;
    causes.push(problemOf(cause, isFull, seen));
  }
  const isFailure = error instanceof ExpectationNotMetError;
  return {
    className: error.name === "Error" ? classNameOf(error) : String(error.name),
    message: messageOf(error),
    hidesClassName: isFailure || error instanceof RunFault,
    source: top && excerptAt(top, !(error instanceof RunFault || error.name === "SyntaxError")),
    backtrace: backtraceOf(frames, isFull),
    causes,
  };
}

/** Formats anything thrown. `isFull` keeps the frames of Node, packages and the runner. */
export function problemOf(thrown: unknown, isFull: boolean, seen: Set<unknown> = new Set()): Problem {
  seen.add(thrown);
  try {
    return isError(thrown) ? describeError(thrown, isFull, seen) : plainProblem(print(thrown));
  } catch {
    return plainProblem(print(thrown)); // One of its getters throws.
  }
}

/** A problem that the runner found, with no error behind it. */
export function faultAt(message: string, place?: SourceLine): Problem {
  const source = place && excerptAt(place, false);
  return { ...plainProblem(message), className: "RunFault", source, backtrace: place ? [showPlace(place)] : [] };
}

/** The message, after the class name where that adds something. */
export const headlineOf = ({ hidesClassName, className, message }: Problem): string =>
  hidesClassName ? message : message ? `${className}: ${message}` : className;
