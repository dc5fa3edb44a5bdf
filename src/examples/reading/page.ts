import path from "node:path";
import { readSource } from "../../runner/loading/read-source";
import { extensionOf, isSessionLanguage, PageError, PROSE, type Block, type BlockProblem } from "./block";
import { blocksInDescriptions } from "./descriptions";
import { blocksInDocComments } from "./doc-comments";
import { blocksInMarkdown } from "./markdown";
import { findResults, type Result } from "./results";
import { declaredNames, importsOf, usedNames } from "./scope";
import { readSession, type SessionCommand } from "./session";
import { isCallOf, nodesIn, parseCode, type Node, type Syntax } from "./syntax";

/** A block of code that runs. */
export interface CodeBlock extends Block {
  readonly kind: "code";
  readonly extension: string;
  readonly syntax: Syntax;
  readonly results: readonly Result[];
  readonly expectCalls: readonly Node[];
  /** Whether it has a statement such as `it(…)`, and so may declare examples as a spec file does. */
  readonly isSpec: boolean;
  readonly isSetup: boolean;
  /** The statements that import what it takes from the imports of earlier blocks. */
  readonly inheritedImports: readonly string[];
  /** The other names that it uses and does not declare. */
  readonly outerNames: readonly string[];
}

/** A shell session that runs. */
export interface SessionBlock extends Block {
  readonly kind: "session";
  readonly commands: readonly SessionCommand[];
}

/** A block that should run, and does not parse. */
export interface BrokenBlock extends Block {
  readonly kind: "broken";
  readonly problem: BlockProblem;
}

export type RunnableBlock = CodeBlock | SessionBlock | BrokenBlock;

/** A file's examples. */
export interface Page {
  readonly file: string;
  readonly blocks: readonly RunnableBlock[];
  /** How many blocks of code, and sessions, do not run. */
  readonly blocksLeftOut: number;
  /** The lines of results that are in no block of code. */
  readonly strayResults: readonly number[];
  /** Set for a source file, whose exports its examples see. */
  readonly source?: Syntax;
}

/** What a block that does not parse would claim if it did. This can only fail a block, never pass one. */
const SEEMS_TO_CLAIM = /\/\/\s*=>|\bexpect\s*\(/;

const declaresExamples = (statement: Node): boolean =>
  statement.type === "ExpressionStatement" &&
  ["it", "specify", "describe", "context", "itBehavesLike"].some((name) => isCallOf(statement.expression, name));

/** Reads a block of code, if it runs. `imports` has those of the earlier blocks, and gains this one's. */
function readCode(block: Block, extension: string, imports: Map<string, string>): CodeBlock | BrokenBlock | undefined {
  const { code, flags } = block;
  const isSetup = flags.includes("setup");
  const isMarked = isSetup || flags.includes("run");
  const syntax = parseCode(`block.${extension}`, code, { isStrict: true });
  const { program, problem } = syntax;
  const inherited = new Map(imports);
  const declared = declaredNames(program);
  if (isSetup) for (const name of declared) imports.delete(name);
  for (const [name, statement] of importsOf(program, code)) imports.set(name, statement);
  if (problem) return isMarked || SEEMS_TO_CLAIM.test(code) ? { ...block, kind: "broken", problem } : undefined;

  const nodes = nodesIn(program);
  const results = findResults(code, syntax, extension);
  const expectCalls = nodes.filter((node) => isCallOf(node, "expect"));
  if (!isMarked && results.length + expectCalls.length === 0) return undefined;
  const inResults = results.flatMap(({ claim }) => (claim.kind === "expression" ? claim.nodes : []));
  const used = [...usedNames([...nodes, ...inResults])].filter((name) => !declared.has(name));
  return {
    ...block,
    kind: "code",
    extension: extension === "js" && nodes.some(({ type }) => type.startsWith("JSX")) ? "jsx" : extension,
    syntax,
    results,
    expectCalls,
    isSpec: program.body.some(declaresExamples),
    isSetup,
    inheritedImports: used.flatMap((name) => inherited.get(name) ?? []),
    outerNames: used.filter((name) => !inherited.has(name)),
  };
}

function readSessionBlock(block: Block): SessionBlock | BrokenBlock {
  const read = readSession(block.code);
  return Array.isArray(read)
    ? { ...block, kind: "session", commands: read }
    : { ...block, kind: "broken", problem: read };
}

/** Whether a `setup` block claims nothing itself, and so runs only for a later block. */
const isOnlySetup = (block: RunnableBlock): boolean =>
  block.kind === "code" && block.isSetup && !block.isSpec && block.results.length + block.expectCalls.length === 0;

function readBlock(block: Block, imports: Map<string, string>): RunnableBlock | undefined {
  const { language, flags } = block;
  if (flags.includes("skip")) return undefined;
  if (isSessionLanguage(language) && (flags.includes("run") || flags.includes("setup"))) return readSessionBlock(block);
  const extension = extensionOf(language);
  return extension === undefined ? undefined : readCode(block, extension, imports);
}

/** The line of what looks like a result in prose, or in a fence with no language. */
function strayResultIn({ line, code, language, flags }: Block): number[] {
  if ((language !== "" && language !== PROSE) || flags.includes("skip")) return [];
  const index = code.split("\n").findIndex((text) => (language === PROSE ? /^[^`]*\/\/\s*=>/ : /\/\/\s*=>/).test(text));
  return index === -1 ? [] : [line + index];
}

function pageOf(file: string, written: readonly Block[]): Page {
  const imports = new Map<string, string>();
  const read = written.flatMap((block) => readBlock(block, imports) ?? []);
  const lastCode = read.findLastIndex((block) => block.kind === "code" && !isOnlySetup(block));
  const blocks = read.filter((block, index) => index < lastCode || !isOnlySetup(block));
  const running = new Set(blocks.map(({ line }) => line));
  const leftOut = written.filter(
    ({ line, language }) => !running.has(line) && (extensionOf(language) ?? language === "console"),
  );
  return { file, blocks, blocksLeftOut: leftOut.length, strayResults: written.flatMap(strayResultIn) };
}

/** A warning for each result of a page that is in no block of code. `name` is what to call the page. */
export const warningsAbout = ({ strayResults }: Page, name: string): string[] =>
  strayResults.map((line) => `Warning: the result at ${name}:${line} is not checked, as it is in no js or ts fence.`);

function parsePage(file: string, text: string): Page {
  const lines = text.split(/\r\n?|\n/);
  if (file.endsWith(".feature")) return pageOf(file, blocksInDescriptions(lines));
  const extension = extensionOf(path.extname(file).slice(1));
  if (extension === undefined) return pageOf(file, blocksInMarkdown(lines, 1));
  const source = parseCode(file, lines.join("\n"));
  // An example is written for the package's users, whichever kind of module the file itself is.
  return { ...pageOf(file, blocksInDocComments(source, extension.replace(/^[cm]/, ""))), source };
}

/** Reads a Markdown file, a feature or a source file. Throws a `PageError` that calls it `name` if it cannot. */
export function readPage(file: string, name: string = file): Page {
  try {
    return parsePage(file, readSource(file));
  } catch (error) {
    const { message } = error as Error;
    throw new PageError(
      message.startsWith(file) ? name + message.slice(file.length) : `Cannot read ${name}: ${message}`,
    );
  }
}

/** Whether a file has a `//=>` result, or a session, that runs. One that cannot be read has none. */
export function hasResults(file: string): boolean {
  try {
    return readPage(file).blocks.some(
      (block) => block.kind === "session" || (block.kind === "code" && block.results.length > 0),
    );
  } catch {
    return false;
  }
}
