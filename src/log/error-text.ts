import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ReportedError } from "../report/model";

const FRAME = /^\s+at \S/;
const NODE_OR_CUCUMBER_FRAME = /[( ]node:|\(<anonymous>\)$|\(index \d+\)$|node_modules[\\/]@cucumber[\\/]/;
const CUCUMBER_DIFF = /\n+ +\+ expected - actual\n[^]*?(?=\n {4}at |$)/;
/** Three or more frames of Node's own in a row, behind a transcript's margin or a diff's sign. */
const NODE_FRAMES_IN_OUTPUT =
  /^( *[│+] +)at .*node:internal\/.*\d\)?(?:\n\1at .*node:internal\/.*\d\)?(?= \{$|$)){2,}/gm;

/** Which frames to show, and how. */
export interface FrameOptions {
  readonly cwd: string;
  /** Absolute paths of folders whose frames say nothing about the user's code. */
  readonly hiddenFolders: readonly string[];
}

/** Cucumber cuts the message of an error that has a diff at ": expected", which can leave only "AssertionError". */
function wholeText({ message = "", exception }: ReportedError): string {
  const text = message || (exception?.stackTrace ?? "");
  if (!exception?.message) return text;
  // `node:assert` writes a diff of its own, with the opposite signs.
  if (exception.message.includes("\n+ actual - expected")) return text.replace(CUCUMBER_DIFF, "");
  if (text.includes(exception.message)) return text;
  const isCut = exception.message.startsWith("expected");
  return isCut ? text.replace(/$/m, () => `: ${exception.message}`) : `${exception.message}\n${text}`;
}

/** An error with its diff and the user's frames, whose paths are made relative. */
export function errorText(result: ReportedError, { cwd, hiddenFolders }: FrameOptions): string {
  const prefixesOf = (folder: string): string[] => [`${pathToFileURL(folder).href}/`, folder + path.sep];
  const hidden = hiddenFolders.flatMap(prefixesOf);
  const ownLines = new Set(result.exception?.message?.split("\n"));
  const unseen = new Set(ownLines);
  return wholeText(result)
    .split("\n")
    .flatMap((line) => {
      if (!FRAME.test(line)) return line;
      // The message's own lines stay as they are. Cucumber repeats those that look like frames.
      if (ownLines.has(line)) return unseen.delete(line) ? line : [];
      if (NODE_OR_CUCUMBER_FRAME.test(line) || hidden.some((prefix) => line.includes(prefix))) return [];
      return prefixesOf(cwd).reduce((frame, prefix) => frame.replace(prefix, ""), line);
    })
    .join("\n")
    .trimEnd();
}

/** Whether `errorText` found a frame to show. */
export const hasFrames = (text: string): boolean => text.split("\n").some((line) => FRAME.test(line));

/** Replaces each run of Node's own frames, in what a command printed, with their number. */
export const foldNodeFrames = (text: string): string =>
  text.replace(
    NODE_FRAMES_IN_OUTPUT,
    (frames, margin: string) => `${margin}[${frames.split("\n").length} frames in Node]`,
  );
