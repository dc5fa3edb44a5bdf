import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import type { FileEdit } from "./formats/update";
import { editFile } from "./replace-file";

/** A line of a file, counted from 1. */
type Place = Pick<FileEdit, "file" | "line">;

/** What became of some proposed edits. Identical edits are listed once. */
export interface WrittenEdits<Edit extends FileEdit> {
  readonly applied: readonly { readonly edit: Edit; readonly newLine: number }[];
  readonly skipped: readonly { readonly edit: Edit; readonly newLine: number; readonly reason: string }[];
  /** The number that a line of any file has now, given its number before the edits. */
  newLineOf(this: void, place: Place): number;
}

/** Where the edited files are, and what they held. */
export interface WriteOptions {
  /** The folder that the edits' paths start from. */
  readonly folder: string;
  /** The whole text of some files as the run read them, by path. Such a file is not edited if it has changed since. */
  readonly textsRead?: ReadonlyMap<string, string>;
}

/**
 * Applies proposed edits, and writes each file once. It does not throw: an edit that does not fit, or whose file cannot
 * be written, is skipped with the reason.
 */
export function writeEdits<Edit extends FileEdit>(
  edits: readonly Edit[],
  { folder, textsRead = new Map<string, string>() }: WriteOptions,
): WrittenEdits<Edit> {
  // Two edits may name one file by different paths, or through a link.
  const realPaths = new Map<string, string>();
  function realPath(file: string): string {
    const absolute = path.resolve(folder, file);
    const real = realPaths.get(file) ?? (existsSync(absolute) ? realpathSync(absolute) : absolute);
    realPaths.set(file, real);
    return real;
  }

  const texts = new Map([...textsRead].map(([file, text]) => [realPath(file), text]));
  const editsByFile = new Map<string, Edit[]>();
  for (const edit of edits) {
    const file = realPath(edit.file);
    if (!editsByFile.get(file)?.push(edit)) editsByFile.set(file, [edit]);
  }
  const results = new Map([...editsByFile].map(([file, own]) => [file, editFile(file, own, texts.get(file))]));
  const newLineOf = ({ file, line }: Place): number => results.get(realPath(file))?.newLineOf(line) ?? line;
  return {
    applied: [...results.values()].flatMap(({ applied }) =>
      applied.map((edit) => ({ edit, newLine: newLineOf(edit) })),
    ),
    skipped: [...results.values()].flatMap(({ left }) =>
      left.map((each) => ({ ...each, newLine: newLineOf(each.edit) })),
    ),
    newLineOf,
  };
}
