import path from "node:path";
import { readSource } from "../../runner/loading/read-source";
import { usualAsserters } from "./assertions";
import { extensionOf, PageError, PROSE, type Block } from "./block";
import { blocksInDescriptions } from "./descriptions";
import { blocksInDocComments } from "./doc-comments";
import { blocksInMarkdown } from "./markdown";
import { blocksInMdx } from "./mdx";
import { packageAt, type DocumentedPackage } from "./package";
import { readBlock, type CodeBlock, type PageBlock, type ReadOptions } from "./page-blocks";
import { parseCode } from "./syntax";

/** A file's examples. */
export interface Page {
  readonly file: string;
  readonly text: string;
  /** Each fenced block and each `@example`, in the order written. */
  readonly blocks: readonly PageBlock[];
  /** Whether it is a source file, whose exports its examples see. */
  readonly isSource: boolean;
  /** The folder that its imports are resolved from. */
  readonly folder: string;
  readonly package: DocumentedPackage | undefined;
  /** About claims that look checked but are not. */
  readonly warnings: readonly string[];
}

/** How to read a page. */
export interface PageOptions extends ReadOptions {
  /** What messages call the file. Default: its path. */
  readonly name?: string;
  /** Its text, in place of what the file holds. */
  readonly text?: string | undefined;
  /** For a page that stands for a step's doc string: the folder that it imports from, and that of its package. */
  readonly standsIn?: { readonly folder: string; readonly packageFolder: string } | undefined;
}

/** The line of what looks like a result in prose, or in a fence with no language. */
function strayResultIn({ line, code, language, flags }: Block): number[] {
  if ((language !== "" && language !== PROSE) || flags.includes("skip")) return [];
  const index = code.split("\n").findIndex((text) => (language === PROSE ? /^[^`]*\/\/\s*=>/ : /\/\/\s*=>/).test(text));
  return index === -1 ? [] : [line + index];
}

function blocksInFile(file: string, lines: readonly string[], warn: (reason: string) => void): Block[] {
  if (file.endsWith(".feature")) return blocksInDescriptions(lines);
  const extension = extensionOf(path.extname(file).slice(1));
  // An example is written for the package's users, whichever kind of module the file itself is.
  if (extension) return blocksInDocComments(parseCode(file, lines.join("\n")), extension.replace(/^[cm]/, ""));
  try {
    if (/\.mdx$/i.test(file)) return blocksInMdx(lines);
  } catch (error) {
    const { line, message } = error as Error & { line?: number };
    warn(`is read as Markdown, as line ${line ?? 1} is not valid MDX: ${message}`);
  }
  return blocksInMarkdown(lines, 1);
}

/** Whether a `setup` block claims nothing itself, and so runs only for a later block. */
export const isOnlySetup = (block: CodeBlock): boolean =>
  block.flags.includes("setup") &&
  !(block.flags.includes("run") || block.isSpec || block.output || block.results.length > 0) &&
  !block.assertions.some(({ kind }) => kind === "expect");

function parsePage(file: string, { name = file, text = readSource(file), standsIn, ...options }: PageOptions): Page {
  const warnings: string[] = [];
  const written = blocksInFile(file, text.split(/\r\n?|\n/), (reason) => warnings.push(`Warning: ${name} ${reason}`));
  for (const line of written.flatMap(strayResultIn))
    warnings.push(`Warning: the result at ${name}:${line} is not checked, as it is in no js or ts fence.`);

  const folder = standsIn?.folder ?? path.dirname(file);
  const documented = packageAt(standsIn?.packageFolder ?? folder);
  const commands = documented?.commands ?? new Set<string>();
  const asserters = usualAsserters();
  const fences = written.filter(({ language }) => language !== PROSE);
  const read = fences.map((block, index) => {
    const [previous, next] = [fences[index - 1], fences[index + 1]].map((each) =>
      each?.comment === block.comment ? each : undefined,
    );
    return readBlock(block, { ...options, commands, asserters, previous, next });
  });
  const lastToRun = read.findLastIndex((block) => block.kind === "code" && block.runs && !isOnlySetup(block));
  const blocks = read.map((block, index) =>
    index > lastToRun && block.kind === "code" ? { ...block, runs: false } : block,
  );
  const isSource = extensionOf(path.extname(file).slice(1)) !== undefined;
  return { file, text, blocks, isSource, folder, package: documented, warnings };
}

/** Reads a Markdown file, a feature or a source file. Throws a `PageError` that names it if it cannot. */
export function readPage(file: string, options: PageOptions = {}): Page {
  try {
    return parsePage(file, options);
  } catch (error) {
    const [{ message }, { name = file }] = [error as Error, options];
    throw new PageError(
      message.startsWith(file) ? name + message.slice(file.length) : `Cannot read ${name}: ${message}`,
    );
  }
}
