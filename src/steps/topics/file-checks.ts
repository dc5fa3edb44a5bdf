import { indent } from "../../common/text";
import { check, to } from "../checks/check";
import { lineDiff } from "../checks/difference";
import { checkExist, kindAt, listing, pathsBelow, refuseWildcard, showingFile } from "../checks/file-checks";
import { checkContains, checkMatches } from "../checks/text-checks";
import { checkTree, treePath } from "../checks/tree";
import { step, table, type Step } from "../language/step";
import type { Scenario } from "../scenario/scenario";
import { checkFilesAfterOutput, checkUnwrittenAfterOutput } from "../scenario/waiting";

const octal = (mode: number | undefined): string => `"${mode?.toString(8).padStart(4, "0")}"`;

/** A negated check needs the file as much as a plain one does. */
function existing({ workspace }: Scenario, path: string, kind: "file" | "directory" = "file"): string {
  checkExist(workspace.files, [path], { kind, not: false });
  return path;
}

function howFilesDiffer(actual: Buffer, expected: Buffer): string {
  const isText = (bytes: Buffer): boolean => !bytes.includes(0) && Buffer.from(bytes.toString()).equals(bytes);
  const diff = isText(actual) && isText(expected) ? lineDiff(expected.toString(), actual.toString()) : "";
  if (diff !== "") return ` (- expected, + actual):\n${indent(diff)}`;
  const at = actual.findIndex((byte, index) => byte !== expected[index]);
  return `, but they differ at byte ${at === -1 ? actual.length : at}, and have ${actual.length} and ${expected.length} bytes.`;
}

const checks: readonly Step[] = [
  step({
    phrase: "a/an/the {kind} [named] {path} should [{not}] exist [anymore]",
    meaning: "Checks that there is a file, or a directory, of that name.",
    example: 'Then the file "list.txt" should exist',
    run: ({ workspace }, values) => checkExist(workspace.files, [values.path], values),
  }),
  step({
    phrase: "the following {kinds} should [{not}] exist {cells}",
    meaning: "Checks each cell of a table with no header.",
    example: `Then the following files should exist:${table(["list.txt"], ["backup/list.txt"])}`,
    run({ workspace: { files }, reporter }, { kinds: kind, not, cells }) {
      if (!not)
        for (const { text, cell } of cells)
          reporter.addMatch({ cell, isFound: kindAt(files, text) === kind, spans: [] });
      const paths = cells.map(({ text }) => text);
      checkExist(files, paths, { kind, not });
    },
  }),
  step({
    phrase: "a/an/the directory [named] {path} should contain exactly {rows}",
    meaning: "Lists every file below it, in any order. An empty directory is written with a final `/`.",
    example: `Then the directory "app" should contain exactly:${table(["src/main.ts"], [".env"], ["logs/"])}`,
    forbidsFiles: true,
    run(scenario, { path, rows }) {
      const actual = scenario.workspace.files.list(existing(scenario, path, "directory")).map(treePath);
      for (const { text, cell } of rows) {
        scenario.reporter.addMatch({ cell, isFound: actual.includes(treePath(text)), spans: [] });
      }
      checkTree(path, { expected: rows.map(({ text }) => treePath(text)), actual });
    },
  }),
  step({
    phrase: "a/an/the file matching {regexp} should [{not}] exist",
    meaning: "Tries the path of each file and directory, relative to the current directory.",
    example: "Then a file matching %r<^backup/.*\\.txt$> should exist",
    run({ workspace: { files } }, { regexp, not }) {
      const found = pathsBelow(files.directory).filter((path) => regexp.regexp.test(path));
      check(found.length > 0 !== not, () => {
        const evidence = not ? `Found: ${found.slice(0, 30).join(", ")}` : listing(files);
        return `Expected a file matching ${regexp.shown} ${to(not)} exist.\n${evidence}`;
      });
    },
  }),
  step({
    phrase: "a/an/the {count} byte file [named] {path} should [{not}] exist",
    meaning: "Checks that there is a file of that name and size.",
    example: 'Then a 1024 byte file named "blob" should exist',
    run(scenario, { path, count, not }) {
      const stats = scenario.workspace.files.stat(not ? path : existing(scenario, path));
      if (!stats) refuseWildcard(scenario.workspace.files, path);
      check(
        (stats?.isFile() === true && stats.size === count) !== not,
        () => `Expected the file "${path}" ${to(not)} have ${count} bytes, but it has ${stats?.size}.`,
      );
    },
  }),
  step({
    phrase: "a/an/the file [named] {path} should [{not}] contain [{exactly}] {expected}",
    meaning: "Looks for text in a file, which must exist.",
    example: 'Then the file "list.txt" should contain "dill"',
    run: (scenario, values) => showingFile(scenario.file(values.path), (file) => checkContains(file, values)),
  }),
  step({
    phrase: "a/an/the file [named] {path} should [{not}] match {regexp}",
    meaning: "Tries a regular expression on a file, which must exist.",
    example: 'Then the file "list.txt" should match /^salt$/',
    run: (scenario, values) => showingFile(scenario.file(values.path), (file) => checkMatches(file, values)),
  }),
  step({
    phrase: "a/an/the file [named] {path} should [{not}] be equal to file {target}",
    meaning: "Compares two files byte for byte.",
    example: 'Then the file "list.txt" should be equal to file "%/pantry/list.txt"',
    run(scenario, { path, target, not }) {
      const read = (each: string): Buffer => scenario.workspace.files.read(existing(scenario, each));
      const [actual, expected] = [read(path), read(target)];
      check(
        actual.equals(expected) !== not,
        () => `Expected the file "${path}" ${to(not)} equal "${target}"${not ? "." : howFilesDiffer(actual, expected)}`,
      );
    },
  }),
  step({
    phrase: "a/an/the {kind} [named] {path} should [{not}] have permissions {mode}",
    meaning: "Checks the mode, in octal.",
    example: 'Then the file "secret" should have permissions "0600"',
    run(scenario, { kind, path, mode, not }) {
      const actual = scenario.workspace.files.mode(existing(scenario, path, kind));
      check(
        (actual === mode) !== not,
        () => `Expected the ${kind} "${path}" ${to(not)} have permissions ${octal(mode)}, but it has ${octal(actual)}.`,
      );
    },
  }),
];

export const fileChecks: readonly Step[] = checks.map((each) => ({
  ...each,
  run(scenario, values) {
    const checkInTime = values.not || each.forbidsFiles ? checkUnwrittenAfterOutput : checkFilesAfterOutput;
    return checkInTime(scenario, () => each.run(scenario, values));
  },
}));
