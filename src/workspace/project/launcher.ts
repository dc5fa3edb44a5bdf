import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { shellWord } from "../../common/text";
import { writeFile } from "../../common/write-file";
import type { Words } from "../command-line";

/**
 * The first line of a wrapper script. dash, the `sh` of Debian and Ubuntu, drops variables with names such as
 * `INPUT_WHO-TO-GREET`. bash and busybox pass them on. `-p` stops bash from running `BASH_ENV`.
 */
export const WRAPPER_SHEBANG: string = existsSync("/bin/bash") ? "#!/bin/bash -p" : "#!/bin/sh";

/** `cmd.exe` expands `%` even between quotes. */
const cmdWord = (text: string): string => `"${text.replaceAll("%", "%%")}"`;

/** Writes a program at `launcher` that runs `words`, followed by its own arguments. */
export function writeLauncher(launcher: string, words: Words): void {
  mkdirSync(path.dirname(launcher), { recursive: true });
  if (process.platform === "win32") writeFile(`${launcher}.cmd`, `@${words.map(cmdWord).join(" ")} %*\r\n`);
  else writeFile(launcher, `${WRAPPER_SHEBANG}\nexec ${words.map(shellWord).join(" ")} "$@"\n`, { mode: 0o755 });
}

/**
 * Like `writeLauncher`, for the words `node` and then `args`, which begin with a script. The launcher is itself run by
 * that Node, so no shell changes the environment or warns about the locale.
 */
export function writeNodeLauncher(launcher: string, { node, args }: { node: Words; args: Words }): void {
  if (process.platform === "win32") return writeLauncher(launcher, [...node, ...args]);
  // The extension keeps it CommonJS, whatever `package.json` lies above the temporary folder.
  const script = path.join(path.dirname(launcher), ".launchers", `${path.basename(launcher)}.cjs`);
  const lines = [
    `#!/usr/bin/env ${node.length > 1 ? "-S " : ""}${node.join(" ")}`,
    `process.argv.splice(1, 1, ...${JSON.stringify(args)});`,
    'require("node:module").runMain();\n',
  ];
  mkdirSync(path.dirname(script), { recursive: true });
  writeFile(script, lines.join("\n"), { mode: 0o755 });
  symlinkSync(script, launcher);
}
