import { truncateSync } from "node:fs";
import { basename } from "node:path";
import { writtenAs } from "../../common/escapes";
import type { Files } from "../../workspace";
import { withCause } from "../../workspace/workspace-error";
import { StepError } from "../checks/check";
import type { Values } from "../language/parameters";
import { docString, fileChange, setting, type Step } from "../language/step";

function write(files: Files, path: string, content: string, mode?: number): void {
  files.write(path, content);
  if (mode !== undefined) files.chmod(path, mode);
}

const quoted = (path: string): string => writtenAs(path, "quotes");
const checkOfDirectory = ({ path }: { path: string }): string => `the directory ${quoted(path)} should exist`;
const checkOfAbsence = ({ kind, path }: Pick<Values, "kind" | "path">): string =>
  `the ${kind} ${quoted(path)} should not exist`;

export const fileSteps: readonly Step[] = [
  fileChange({
    phrase: "a/an/the file [named] {path} with [mode {mode} and with] {content}",
    meaning: "Writes a file as given, with no newline added, and makes the folders that it needs.",
    example: `Given a file named "list.txt" with:${docString("dill", "salt")}`,
    run: ({ workspace }, { path, content, mode }) => write(workspace.files, path, content, mode),
  }),
  fileChange({
    phrase: "a/an/the file [named] {path} with variables replaced {lines}",
    meaning: "Writes a file with `[ROOT]` and each `${NAME}`, a variable or one of the environment, filled in.",
    example: `Given a file named "app.ini" with variables replaced:${docString("port=${PORT}", "logs=[ROOT]/logs")}`,
    run({ workspace: { files, env, root }, variables }, { path, lines }) {
      const content = lines.replace(/\[ROOT\]|\$\{(\w+)\}/g, (written, name?: string) => {
        const value = name === undefined ? root : (variables.get(name) ?? env[name]);
        if (typeof value === "string") return value;
        throw new StepError(
          `${written} is not set. Set it with "a free port in", "I remember" or "I set the environment variable".`,
        );
      });
      files.write(path, content);
    },
  }),
  fileChange({
    phrase: "a/an/the executable [named] {path} with {content}",
    meaning: "Writes a file with mode 0755.",
    example: `Given an executable named "bin/greet" with:${docString("#!/bin/sh", "echo hello")}`,
    run({ workspace: { files } }, { path, content }) {
      files.write(path, content);
      files.makeExecutable(path);
    },
  }),
  fileChange({
    phrase: "a/an/the empty file [named] {path} [with mode {mode}]",
    meaning: "Writes a file of no bytes.",
    example: 'Given an empty file named "secret" with mode "0600"',
    suggestedCheck: ({ path }) => `a 0 byte file named ${quoted(path)} should exist`,
    run: ({ workspace }, { path, mode }) => write(workspace.files, path, "", mode),
  }),
  fileChange({
    phrase: "a/an/the {count} byte file [named] {path}",
    meaning: "Writes a file of so many zero bytes.",
    example: 'Given a 1024 byte file named "blob"',
    suggestedCheck: ({ path, count }) => `a ${count} byte file named ${quoted(path)} should exist`,
    run({ workspace: { files } }, { path, count }) {
      files.write(path, "");
      withCause(`write "${path}"`, () => truncateSync(files.resolve(path), count));
    },
  }),
  fileChange({
    phrase: "a/an/the [{empty}] directory [named] {path} [with mode {mode}]",
    meaning: "Makes a directory and those above it. With `empty`, whatever it held is removed.",
    example: 'Given a directory named "build/cache"',
    suggestedCheck: checkOfDirectory,
    run({ workspace: { files } }, { path, mode, empty }) {
      if (empty && files.stat(path)?.isDirectory()) files.remove(path);
      files.makeDirectory(path);
      if (mode !== undefined) files.chmod(path, mode);
    },
  }),
  fileChange({
    phrase: "I use a/the fixture [named] {path}",
    meaning: "Copies a directory from the project's fixtures, and enters it.",
    example: 'Given I use a fixture named "pantry"',
    suggestedCheck: checkOfDirectory,
    run({ workspace: { files } }, { path }) {
      const above = path.slice(0, path.lastIndexOf(basename(path)));
      files.copy(`%/${path}`, `./${above}`);
      if (files.stat(path)?.isDirectory()) files.cd(path);
    },
  }),
  fileChange({
    phrase: "I write to {path} with {content}",
    meaning: "Writes a file, whether it exists or not.",
    example: `When I write to "list.txt" with:${docString("pepper")}`,
    run: ({ workspace }, { path, content }) => workspace.files.write(path, content),
  }),
  fileChange({
    phrase: "I overwrite [a/an/the file [named]] {path} with {content}",
    meaning: "Replaces the text of a file, which must exist.",
    example: `When I overwrite "list.txt" with:${docString("pepper")}`,
    run({ workspace: { files } }, { path, content }) {
      if (!files.stat(path)) throw new StepError(`Cannot overwrite "${path}": it does not exist.`);
      files.write(path, content);
    },
  }),
  fileChange({
    phrase: "I append to {path} with {content}",
    meaning: "Adds text to the end of a file.",
    example: 'When I append to "list.txt" with "\\ngarlic"',
    run: ({ workspace }, { path, content }) => workspace.files.append(path, content),
  }),
  fileChange({
    phrase: "I append the following lines to {path} {lines}",
    meaning: "Adds text to the end of a file, on a new line.",
    example: `When I append the following lines to "list.txt":${docString("garlic")}`,
    run({ workspace: { files } }, { path, lines }) {
      const last = files.stat(path) ? files.read(path).at(-1) : undefined;
      files.append(path, last === undefined || last === 0x0a ? lines : `\n${lines}`);
    },
  }),
  fileChange({
    phrase: "I {transfer} a/an/the {kind} [named/from] {path} to {target}",
    meaning: "Copies or moves; into the target if that is a directory.",
    example: 'When I copy the file "list.txt" to "backup/list.txt"',
    suggestedCheck: ({ kind, target }) => `the ${kind} ${quoted(target)} should exist`,
    run: ({ workspace }, { transfer, path, target }) => workspace.files[transfer](path, target),
  }),
  fileChange({
    phrase: "I remove a/an/the {kind} [named] {path} [{force}]",
    meaning: "Removes it. Without force, it must exist.",
    example: 'When I remove the file "list.txt"',
    suggestedCheck: checkOfAbsence,
    run: ({ workspace }, { path, force }) => workspace.files.remove(path, { force }),
  }),
  fileChange({
    phrase: "a/an/the {kind} [named] {path} does not exist",
    meaning: "Removes it if it is there. This is no check.",
    example: 'Given the directory "build" does not exist',
    suggestedCheck: checkOfAbsence,
    run: ({ workspace }, { path }) => workspace.files.remove(path, { force: true }),
  }),
  setting({
    phrase: "I cd to {path}",
    meaning: "Changes the directory for later paths and commands.",
    example: 'When I cd to "build"',
    run: ({ workspace }, { path }) => workspace.files.cd(path),
  }),
];
