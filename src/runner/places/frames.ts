import path from "node:path";
import { fileURLToPath } from "node:url";
import { state } from "../state";
import { withAuthorsPlaces } from "./embedded";
import type { Mark } from "./mark";
import { withMappedStacks } from "./source-maps";

/** A line of a source file. */
export interface SourceLine {
  readonly file: string;
  readonly line: number;
}

export interface Frame extends SourceLine {
  /** The function's name, if it has one. */
  readonly name: string;
  /** Whether the frame awaits the one before it, rather than having called it. */
  readonly isAwaiting: boolean;
}

const FRAME = /^ +at (async )?(?:(.*?) \((?=\/|[A-Za-z]:\\|file:|node:))?(.+?):(\d+):\d+\)?$/;

/** The frames in the text of a stack. */
export function parseFrames(stack: string): Frame[] {
  return withAuthorsPlaces(stack)
    .split("\n")
    .flatMap((text) => {
      const [, async, name = "", location, line] = FRAME.exec(text) ?? [];
      if (location === undefined) return [];
      const file = location.startsWith("file:///") ? fileURLToPath(location) : location;
      return [{ file, line: Number(line), name: name.includes("<anonymous>") ? "" : name, isAwaiting: Boolean(async) }];
    });
}

/** The frames of a mark, with their lines in the source. */
export const framesOf = (mark: Mark): Frame[] => parseFrames(withMappedStacks(() => mark.stack ?? ""));

const launcher = path.join(__dirname, "../bin/dillspec");

/** Whether a file is part of this package. */
export const isOwnFile = (file: string): boolean => path.dirname(file) === __dirname || file === launcher;

/** Whether a file is inside a `node_modules` folder. */
export const isInPackage = (file: string): boolean => file.includes(`${path.sep}node_modules${path.sep}`);

/** Whether a file is one of this run's specs. */
export const isSpecFile = (file: string): boolean => state.specFiles?.has(file) ?? false;

/** Whether a frame is in the user's project, rather than in Node, a package or the runner. */
export const isUsersFrame = ({ file }: Frame): boolean =>
  isSpecFile(file) || (path.isAbsolute(file) && !isOwnFile(file) && !isInPackage(file));

/** Where something was declared: in a spec file if one is on the way, so that `file:line` can select it. */
export function placeOf(mark: Mark): SourceLine | undefined {
  const frames = framesOf(mark);
  return frames.find(({ file }) => isSpecFile(file)) ?? frames.find(isUsersFrame);
}

// Saved at load: a spec may change the working directory.
const startFolder = process.cwd();

/** A path as reports show it: `./jar.spec.ts`. */
export function showPath(file: string): string {
  if (!path.isAbsolute(file)) return file;
  const relative = path.relative(startFolder, file);
  const isOutside = relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative);
  return (isOutside ? relative : `./${relative}`).replaceAll(path.sep, "/");
}

/** A place as reports show it: `./jar.spec.ts:3`. */
export const showPlace = ({ file, line }: SourceLine): string => `${showPath(file)}:${line}`;
