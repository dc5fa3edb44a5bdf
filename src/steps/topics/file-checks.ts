import { firstFew, to } from "../checks/check";
import { allExist, existing, howFilesDiffer, listing, MOST_LISTED, pathsBelow } from "../checks/file-checks";
import { contains, matches } from "../checks/text-checks";
import { hasListing, isSameTree } from "../checks/tree";
import { checksOf, table, type Step } from "../language/step";
import { file, files } from "../scenario/subjects";

const checkOfFiles = checksOf({ subject: files, kind: "undoable" });
const checkOfText = checksOf({ subject: file, kind: "undoable" });

const octal = (mode: number | undefined): string => `"${mode?.toString(8).padStart(4, "0")}"`;

export const fileChecks: readonly Step[] = [
  checkOfFiles({
    phrase: "a/an/the {kind} [named] {path} should [{not}] exist [anymore]",
    meaning: "Checks that there is a file, or a directory, of that name.",
    example: 'Then the file "list.txt" should exist',
    judge: (found, values) => allExist(found, [{ text: values.path }], values),
  }),
  checkOfFiles({
    phrase: "the following {kinds} should [{not}] exist {cells}",
    meaning: "Checks each cell of a table with no header.",
    example: `Then the following files should exist:${table(["list.txt"], ["backup/list.txt"])}`,
    judge: (found, { kinds, not, cells }) =>
      allExist(found, cells, { kind: kinds === "files" ? "file" : "directory", not }),
  }),
  checkOfFiles({
    phrase: "a/an/the directory [named] {path} should contain exactly {rows}",
    meaning: "Lists every file below it, in any order. An empty directory is written with a final `/`.",
    example: `Then the directory "app" should contain exactly:${table(["src/main.ts"], [".env"], ["logs/"])}`,
    judge: hasListing,
  }),
  checkOfFiles({
    phrase: "a/an/the directory [named] {path} should be equal to directory {target}",
    meaning: "Checks that both hold the same paths with the same bytes. Links are compared by where they lead.",
    example: 'Then the directory "out" should be equal to directory "%/pantry"',
    judge: isSameTree,
  }),
  checkOfFiles({
    phrase: "a/an/the file matching {regexp} should [{not}] exist",
    meaning: "Tries the path of each file and directory, relative to the current directory.",
    example: "Then a file matching %r<^backup/.*\\.txt$> should exist",
    judge(found, { regexp, not }) {
      const paths = pathsBelow(found.directory).filter((path) => regexp.regexp.test(path));
      const evidence = (): string =>
        not ? `Found: ${firstFew(paths, MOST_LISTED, String).join(", ")}` : listing(found);
      return {
        holds: paths.length > 0 !== not,
        explain: () => `Expected a file matching ${regexp.shown} ${to(not)} exist.\n${evidence()}`,
      };
    },
  }),
  checkOfFiles({
    phrase: "a/an/the {count} byte file [named] {path} should [{not}] exist",
    meaning: "Checks that there is a file of that name and size.",
    example: 'Then a 1024 byte file named "blob" should exist',
    judge(found, { path, count, not }) {
      const stats = found.stat(not ? path : existing(found, path));
      return {
        holds: (stats?.isFile() === true && stats.size === count) !== not,
        explain: () => `Expected the file "${path}" ${to(not)} have ${count} bytes, but it has ${stats?.size}.`,
      };
    },
  }),
  checkOfText({
    phrase: "a/an/the file [named] {path} should [{not}] contain [{exactly}] {expected}",
    meaning: "Looks for text in a file, which must exist.",
    example: 'Then the file "list.txt" should contain "dill"',
    judge: contains,
  }),
  checkOfText({
    phrase: "a/an/the file [named] {path} should [{not}] match {regexp}",
    meaning: "Tries a regular expression on a file, which must exist.",
    example: 'Then the file "list.txt" should match /^salt$/',
    judge: matches,
  }),
  checkOfFiles({
    phrase: "a/an/the file [named] {path} should [{not}] be equal to file {target}",
    meaning: "Compares two files byte for byte.",
    example: 'Then the file "list.txt" should be equal to file "%/pantry/list.txt"',
    judge(found, { path, target, not }) {
      const [actual, expected] = [found.read(existing(found, path)), found.read(existing(found, target))];
      return {
        holds: actual.equals(expected) !== not,
        explain: () =>
          `Expected the file "${path}" ${to(not)} equal "${target}"${not ? "." : howFilesDiffer(actual, expected)}`,
      };
    },
  }),
  checkOfFiles({
    phrase: "a/an/the {kind} [named] {path} should [{not}] have permissions {mode}",
    meaning: "Checks the mode, in octal.",
    example: 'Then the file "secret" should have permissions "0600"',
    judge(found, { kind, path, mode, not }) {
      const actual = found.mode(existing(found, path, kind));
      return {
        holds: (actual === mode) !== not,
        explain: () =>
          `Expected the ${kind} "${path}" ${to(not)} have permissions ${octal(mode)}, but it has ${octal(actual)}.`,
      };
    },
  }),
];
