import { readFileSync } from "node:fs";
import path from "node:path";
import { project } from "../runner/support";

export const fenced = (code: string, info = "ts") => `\`\`\`${info}\n${code}\n\`\`\`\n`;

/** Runs the examples of some files in one process, and gives each as `file:line` with its message, or "ok". */
export function runPages(files: Record<string, string | Buffer>, args = Object.keys(files).slice(0, 1)) {
  const { examples, ...report } = project(files).json(["--doc", ...args]);
  const verdicts = examples.map(({ file_path, line_number, exception }) => ({
    place: `${file_path.slice(2)}:${line_number}`,
    message: exception?.message ?? "ok",
  }));
  return { ...report, examples, verdicts, messages: verdicts.map(({ message }) => message), notes: report.messages };
}

/** Runs each piece of code as a block of one page, and gives the messages of each block's examples. */
export function runBlocks(blocks: readonly string[], info = "ts", ...flags: string[]) {
  const { examples, notes } = runPages({ "README.md": blocks.map((code) => fenced(code, info)).join("") }, [
    "README.md",
    ...flags,
  ]);
  if (notes.some((note) => !note.startsWith("Left out"))) throw new Error(notes.join("\n"));
  let start = 1;
  return blocks.map((code) => {
    const [from, to] = [start, (start += code.split("\n").length + 2)];
    return examples
      .filter(({ line_number }) => line_number >= from && line_number < to)
      .map(({ exception }) => exception?.message ?? "ok");
  });
}

/** Updates a file, and runs it again. */
export function update(text: string, name = "README.md") {
  const { run, folder } = project({ [name]: text });
  const first = run(["--doc", name], { DILLSPEC_UPDATE: "1" });
  return { ...first, text: readFileSync(path.join(folder, name), "utf8"), again: () => run(["--doc", name]) };
}
