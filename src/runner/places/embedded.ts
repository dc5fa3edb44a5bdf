import path from "node:path";
import { pathToFileURL } from "node:url";

/** Code that is written inside another file, as a block is in a README. It runs under a file name of its own. */
export interface Embedding {
  /** The file that the author edits. */
  readonly file: string;
  /** For each line of the code that runs, the line of `file` that it comes from. */
  readonly lines: readonly number[];
}

const GENERATED_NAME = /dillspec-block-\d+\.\w+/g;
const embeddings = new Map<string, Embedding & { readonly generated: string }>();

/** The path under which embedded code runs. No such file exists: it decides only how the code compiles and imports. */
export function embeddedPath(
  embedding: Embedding,
  { folder, extension }: { folder: string; extension: string },
): string {
  const name = `dillspec-block-${embeddings.size + 1}.${extension}`;
  const generated = path.join(folder, name);
  embeddings.set(name, { ...embedding, generated });
  return generated;
}

/** Whether a path is one that `embeddedPath` made. */
export const isEmbedded = (file: string): boolean => embeddings.has(path.basename(file));

/** A stack or a message, with the author's file and line in place of each path of embedded code. */
export function withAuthorsPlaces(text: string): string {
  if (embeddings.size === 0) return text;
  let result = text;
  for (const name of new Set(text.match(GENERATED_NAME))) {
    const { file = "", lines = [], generated } = embeddings.get(name) ?? {};
    if (generated === undefined) continue;
    const [head, ...rest] = result.replaceAll(pathToFileURL(generated).href, () => generated).split(generated);
    const atAuthorsLine = (after: string): string =>
      after.replace(/(?<=^:)\d+/, (line) => `${lines[+line - 1] ?? line}`);
    result = [head, ...rest.map(atAuthorsLine)].join(file);
  }
  return result;
}
