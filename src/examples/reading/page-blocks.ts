// What each block of a page is for, and whether this run checks it.
import path from "node:path";
import { findAssertions, type Asserters, type Assertion } from "./assertions";
import { extensionOf, isSessionLanguage, type Block, type BlockProblem } from "./block";
import { findClaims, seemsToClaim, type Result, type TypeClaim } from "./results";
import { commandWithOutput, readSession, startsWithPrompt, type SessionCommand } from "./session";
import { runsOnly } from "./shell-syntax";
import { isCallOf, nodesIn, parseCode, type Node, type Syntax } from "./syntax";

/** Which claims a run checks, besides those that are marked. */
export interface ReadOptions {
  readonly unmarked?: boolean;
  readonly types?: boolean;
}

/** How many claims a block has that this run does not check. */
export interface Unchecked {
  readonly results?: number;
  readonly sessions?: number;
  readonly types?: number;
}

interface ReadBlock extends Block {
  readonly unchecked?: Unchecked;
  /** Set if it runs only because of `--unmarked`. */
  readonly isUnmarked?: boolean;
  /** The name under which it is written into the page's folder. */
  readonly fileName?: string | undefined;
}

/** A block of code that parses. Even one that does not run may declare names for later blocks. */
export interface CodeBlock extends ReadBlock {
  readonly kind: "code";
  readonly extension: string;
  readonly syntax: Syntax;
  readonly results: readonly Result[];
  readonly typeClaims: readonly TypeClaim[];
  readonly assertions: readonly Assertion[];
  /** Whether it has a statement such as `it(…)`, and so may declare examples as a spec file does. */
  readonly isSpec: boolean;
  readonly runs: boolean;
  /** Whether the compiler's errors in it fail this run. */
  readonly isCompiled: boolean;
  /** The block after it that shows what it prints. */
  readonly output: Block | undefined;
}

/** A shell session that runs, or the output of the command that its fence names. */
export interface SessionBlock extends ReadBlock {
  readonly kind: "session";
  readonly commands: readonly SessionCommand[];
}

/** A block that should be checked, and cannot be. */
export interface BrokenBlock extends ReadBlock {
  readonly kind: "broken";
  readonly problem: BlockProblem;
  /** The flags without which it would be left out. */
  readonly neededFlags: readonly ("--unmarked" | "--types")[];
}

/** Any other block. */
export interface PlainBlock extends ReadBlock {
  readonly kind: "plain";
}

export type PageBlock = CodeBlock | SessionBlock | BrokenBlock | PlainBlock;

/** What decides about a block besides its own text. */
export interface BlockSurroundings extends ReadOptions {
  /** The package's own commands. */
  readonly commands: ReadonlySet<string>;
  readonly asserters: Asserters;
  /** The blocks beside it, with no other fence between. */
  readonly previous: Block | undefined;
  readonly next: Block | undefined;
}

/** Whether a block runs though it may claim nothing. */
const isMarkedToRun = ({ flags }: Block): boolean => ["run", "setup", "teardown"].some((flag) => flags.includes(flag));

const showsOutput = (block: Block | undefined): block is Block =>
  block !== undefined && block.flags.includes("output") && !block.flags.includes("skip");

/** A block that fails with this message, on its line `index`. */
export const broken = (block: Block, message: string, index: number = 0): BrokenBlock => ({
  ...block,
  kind: "broken",
  problem: { message, index },
  neededFlags: [],
});

const unparsed = (block: Block, { message, index }: BlockProblem): BrokenBlock =>
  broken(block, `The block does not parse, so none of it is checked: ${message}`, index);

const declaresExamples = (statement: Node): boolean =>
  statement.type === "ExpressionStatement" &&
  ["it", "specify", "describe", "context", "itBehavesLike"].some((name) => isCallOf(statement.expression, name));

function readCode(
  block: Block,
  written: string,
  { unmarked = false, types = false, next, asserters }: BlockSurroundings,
): PageBlock {
  const { code, flags } = block;
  const syntax = parseCode(`block.${written}`, code);
  const output = showsOutput(next) ? next : undefined;
  const isOnlyCompiled = flags.includes("check") && !isMarkedToRun(block);
  const isTypeScript = written.includes("ts");
  const wantsCompiling = flags.includes("check") || (unmarked && isTypeScript);
  if (syntax.problem) {
    const seems = seemsToClaim(code, written);
    const failing = unparsed(block, syntax.problem);
    if (isMarkedToRun(block) || output || seems.isMarked) return failing;
    if (unmarked && seems.unmarked > 0) return { ...failing, neededFlags: ["--unmarked"] };
    if (types && (flags.includes("check") || seems.types > 0)) return { ...failing, neededFlags: ["--types"] };
    if (types && wantsCompiling) return { ...failing, neededFlags: ["--types", "--unmarked"] };
    return { ...block, kind: "plain", unchecked: { results: seems.unmarked, types: seems.types } };
  }

  const nodes = nodesIn(syntax.program);
  const found = findClaims(code, syntax, written);
  const results = found.results.filter(({ isMarked }) => isMarked || (unmarked && !isOnlyCompiled));
  if (isOnlyCompiled && (results[0] || output))
    return broken(
      block,
      'A block marked "check" does not run, so it cannot show a value. Add "run".',
      results[0]?.firstLine,
    );
  const allTypeClaims = found.typeClaims.filter(({ isMarked }) => isMarked || unmarked);
  const assertions = findAssertions(nodes, { code, syntax }, asserters);
  const hasMarkedClaim = results.some(({ isMarked }) => isMarked) || assertions.some(({ kind }) => kind === "expect");
  const isMarked = isMarkedToRun(block) || output !== undefined || hasMarkedClaim;
  const runs = !isOnlyCompiled && (isMarked || (unmarked && results.length + assertions.length > 0));
  return {
    ...block,
    kind: "code",
    extension: written === "js" && nodes.some(({ type }) => type.startsWith("JSX")) ? "jsx" : written,
    syntax,
    results,
    typeClaims: types ? allTypeClaims : [],
    assertions,
    isSpec: syntax.program.body.some(declaresExamples),
    runs,
    isUnmarked: !isMarked,
    isCompiled: types && (wantsCompiling || (isTypeScript && (runs || allTypeClaims.length > 0))),
    output,
    unchecked: {
      results: isOnlyCompiled ? 0 : found.results.length - results.length + (runs ? 0 : assertions.length),
      types: types ? 0 : allTypeClaims.length || Number(flags.includes("check")),
    },
  };
}

function readMarkedSession(block: Block): SessionBlock | BrokenBlock {
  const read = readSession(block.code);
  return Array.isArray(read) ? { ...block, kind: "session", commands: read } : unparsed(block, read);
}

/** A session that nobody marked runs only if it shows output, and only runs the package's own commands. */
function readUnmarkedSession(block: Block, { unmarked, commands: own }: BlockSurroundings): PageBlock {
  const mentionsOwn = [...own].some((command) => block.code.includes(command));
  const commands = mentionsOwn ? readSession(block.code, { hasCommentsBetween: true }) : undefined;
  const isClaim =
    Array.isArray(commands) &&
    commands.some(({ outputLine, lastLine }) => lastLine >= outputLine) &&
    commands.every(({ command }) => runsOnly(command, own));
  if (isClaim && unmarked) return { ...block, kind: "session", commands, isUnmarked: true };
  return { ...block, kind: "plain", unchecked: { sessions: Number(isClaim) } };
}

function readContent(block: Block, surroundings: BlockSurroundings): PageBlock {
  const { language, flags, attributes, code } = block;
  if (attributes.output !== undefined) {
    const command = commandWithOutput({ command: attributes.output, firstLine: 0, outputLine: 0 }, code.split("\n"));
    if (command.command.trim() === "") return broken(block, 'The attribute output="" names no command.');
    return { ...block, kind: "session", commands: [command] };
  }
  if (flags.includes("output")) {
    const followsCode = extensionOf(surroundings.previous?.language ?? "") && !showsOutput(surroundings.previous);
    const advice = 'A block marked "output" must follow a block of code. For a command, write output="COMMAND".';
    return followsCode ? { ...block, kind: "plain" } : broken(block, advice);
  }
  const extension = extensionOf(language);
  if (extension !== undefined) return readCode(block, extension, surroundings);
  const hasPrompt = startsWithPrompt(code);
  if (isMarkedToRun(block) && (hasPrompt || isSessionLanguage(language))) return readMarkedSession(block);
  if (flags.includes("run"))
    return broken(block, 'The block is marked "run", but only JavaScript, TypeScript and shell sessions can run.');
  return hasPrompt ? readUnmarkedSession(block, surroundings) : { ...block, kind: "plain" };
}

/** Whether a title names a file in the page's folder, on any system. */
const staysInFolder = (title: string): boolean =>
  !path.win32.isAbsolute(title) && !/^~|^\w:|[/\\]$/.test(title) && title.split(/[/\\]/).every((part) => part !== "..");

/** Reads one block of a page. */
export function readBlock(block: Block, surroundings: BlockSurroundings): PageBlock {
  const { flags, attributes, code } = block;
  if (flags.includes("skip")) return { ...block, kind: "plain" };
  const { title = "" } = attributes;
  const isFileName = title !== "" && title !== "." && staysInFolder(title);
  if (flags.includes("file") && !isFileName)
    return broken(block, `A block marked "file" needs a title="…" that names a file inside the page's folder.`);
  const read = readContent(block, surroundings);
  const seemsFile = isFileName && !startsWithPrompt(code) && read.kind !== "session" && !flags.includes("output");
  return flags.includes("file") || (surroundings.unmarked && seemsFile) ? { ...read, fileName: title } : read;
}
