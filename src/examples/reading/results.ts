// Finds the comments of a block that claim something: about a value, or about a type.
import type * as Oxc from "oxc-parser";
import { readClaim, type ReadClaim } from "./claim";
import { ARROW, continuesComment, linesOfComment, textFrom, textOfLines, type TextLine } from "./comment-lines";
import { readLeadIn, type LeadIn } from "./lead-ins";
import { boundNames, nodesIn, unexported, type Node, type Syntax } from "./syntax";
import { nameOfStatement, ownNameOf, statementBefore, targetOf, type PlacedStatement, type Target } from "./targets";

/** A comment that claims something, with the comment lines that continue it. Its lines are counted from 0 in its block. */
export interface ClaimComment {
  readonly firstLine: number;
  readonly lastLine: number;
  /** The offset of the comment. */
  readonly start: number;
  /** After the arrow or the lead-in. Its further lines keep their indentation. */
  readonly text: string;
  /** Where each line of `text` is. */
  readonly lines: readonly TextLine[];
  /** The statement, on one line. */
  readonly name: string;
  readonly statementLine: number;
  /** False for one that only `--unmarked` checks. */
  readonly isMarked: boolean;
}

/** A claim about a value. */
export interface Result extends ClaimComment, ReadClaim, Pick<LeadIn, "isOutput"> {
  /** Absent if it follows no statement that has a value. The results of one statement share one. */
  readonly target: Target | undefined;
}

/** A claim about a type. */
export interface TypeClaim extends ClaimComment {
  /** The offset of the name that it is about. Absent if its caret points past the line above. */
  readonly subject: number | undefined;
}

const CARET = /^\s*\^\?/;

/** Whether a comment with no mark can be about what a statement gives. Beside a function, it describes the function. */
function showsValue({ kind, statement }: Target): boolean {
  const declaration = unexported(statement);
  if (kind !== "variable") return true;
  const init = declaration.type === "VariableDeclaration" ? declaration.declarations[0]?.init : undefined;
  return Boolean(init && !/Function|Class/.test(init.type));
}

class ClaimReader {
  readonly results: Result[] = [];
  readonly typeClaims: TypeClaim[] = [];
  private readonly targets = new Map<Node, Target | undefined>();
  private variables: ReadonlySet<string> | undefined;
  /** The index of the comment on which the last result ended. */
  private lastOfResult = -2;

  constructor(
    readonly code: string,
    private readonly syntax: Syntax,
    private readonly extension: string,
  ) {}

  get comments(): readonly Oxc.Comment[] {
    return this.syntax.comments;
  }

  /** Reads the claim that starts at a comment, if one does, and returns the index of the last comment that it took. */
  readAt(index: number): number {
    const comment = this.comments[index] as Oxc.Comment;
    const opening = linesOfComment(comment)[0]?.text ?? "";
    const caret = comment.type === "Line" ? CARET.exec(opening)?.[0] : undefined;
    if (caret !== undefined) return this.readCaret(index, caret.length);

    const arrow = comment.type === "Line" ? ARROW.exec(opening)?.[0] : undefined;
    const placed = statementBefore(this.syntax, comment.start);
    let target = placed && this.targetOf(placed);
    // An arrow after a statement that has no one value is a claim all the same, which fails and says why.
    const mayClaim = target ? showsValue(target) : /^(?:Return|Variable|If)/.test(placed?.statement.type ?? "");
    if (arrow === undefined && !(placed && mayClaim && this.follows(placed.statement, target?.kind, index)))
      return index;
    const leadIn: LeadIn = arrow === undefined ? readLeadIn(opening) : { length: arrow.length, needsLiteral: false };
    if (!target && leadIn.needsLiteral) return index;
    const { lines, lastComment } = textFrom(this, index, leadIn.length);
    const written = this.describe(comment, lines, placed?.statement, arrow !== undefined);
    // An empty comment above a literal is no lead-in.
    const isProse = ({ claim }: ReadClaim): boolean =>
      leadIn.needsLiteral && (claim.kind !== "literal" || opening.trim() === "");
    if (target?.kind === "type") {
      const isAboutAnother = leadIn.subject !== undefined && leadIn.subject !== boundNames(target.id)[0];
      if (isAboutAnother || isProse(readClaim(written.text, { extension: this.extension }))) return index;
      this.typeClaims.push({ ...written, subject: target.id.start });
      return lastComment;
    }

    if (target && leadIn.subject !== undefined) {
      if (this.declares(leadIn.subject)) target = this.aboutVariable(target, leadIn.subject);
      // "default is 5" is about something else, but "total will be 5" is about the statement.
      else if (!/\bbe\b/.test(opening.slice(0, leadIn.length))) return index;
    }
    const read = readClaim(written.text, {
      extension: this.extension,
      ownName: target && ownNameOf(target, this.code),
    });
    if (isProse(read)) return index;
    // A mark asks for a class or a message. Without one, "throws" alone is how authors say that there is an error.
    const isBareThrows = arrow === undefined && read.claim.kind === "throws" && /^[.!]?$/.test(read.claim.shown);
    const claim = isBareThrows ? { ...read.claim, shown: "Error", start: written.text.length } : read.claim;
    this.results.push({ ...written, ...read, claim, target, isOutput: leadIn.isOutput });
    return (this.lastOfResult = lastComment);
  }

  private readCaret(index: number, length: number): number {
    const { code, syntax } = this;
    const comment = this.comments[index] as Oxc.Comment;
    const lineStart = code.lastIndexOf("\n", comment.start) + 1;
    const above = code.lastIndexOf("\n", lineStart - 2) + 1;
    const offset = above + comment.start + length - lineStart;
    const { lines, lastComment } = textFrom(this, index, length);
    this.typeClaims.push({
      ...this.describe(comment, lines, undefined, true),
      name: code.slice(above, Math.max(lineStart - 1, 0)).trim(),
      statementLine: syntax.lineAt(above),
      subject: offset < lineStart - 1 ? offset : undefined,
    });
    return lastComment;
  }

  private describe(
    comment: Oxc.Comment,
    lines: readonly TextLine[],
    statement: Node | undefined,
    isMarked: boolean,
  ): ClaimComment {
    const { lineAt } = this.syntax;
    return {
      firstLine: lineAt(comment.start),
      lastLine: lineAt(Math.max(comment.end - 1, Number(lines.at(-1)?.start))),
      start: comment.start,
      text: textOfLines(lines),
      lines,
      name: statement ? nameOfStatement(statement, this.code) : `//${comment.value}`,
      statementLine: lineAt((statement ?? comment).start),
      isMarked,
    };
  }

  private targetOf(placed: PlacedStatement): Target | undefined {
    if (!this.targets.has(placed.statement)) this.targets.set(placed.statement, targetOf(placed, this.code));
    return this.targets.get(placed.statement);
  }

  private aboutVariable(target: Target, name: string): Target {
    return target.kind === "variable" && target.name === name ? target : { ...target, kind: "variable", name };
  }

  /** Whether a comment is on a statement's line or the next, or is a further line of what a statement prints. */
  private follows(statement: Node, kind: Target["kind"] | undefined, index: number): boolean {
    const { start } = this.comments[index] as Oxc.Comment;
    if (this.lastOfResult === index - 1 && continuesComment(this, index))
      return kind === "log" || kind === "output" || this.results.at(-1)?.isOutput !== undefined;
    return /^[ \t]*\n?[ \t]*$/.test(this.code.slice(statement.end, start));
  }

  /** Whether the block has a variable at the start of a path such as `jar.ml`. */
  private declares(path: string): boolean {
    this.variables ??= new Set(
      nodesIn(this.syntax.program).flatMap((node) => (node.type === "VariableDeclaration" ? boundNames(node) : [])),
    );
    return /^[\w$]+(?:\.[A-Za-z_$][\w$]*)*$/.test(path) && this.variables.has(path.replace(/\..*/, ""));
  }
}

/** The claims of a block that parses, marked or not, in the order written. */
export function findClaims(
  code: string,
  syntax: Syntax,
  extension: string,
): { results: Result[]; typeClaims: TypeClaim[] } {
  const reader = new ClaimReader(code, syntax, extension);
  for (let index = 0; index < syntax.comments.length; index++) index = reader.readAt(index);
  return { results: reader.results, typeClaims: reader.typeClaims };
}

/** What a block that does not parse would claim if it did. This can only fail a block, and never pass one. */
export function seemsToClaim(code: string, extension: string): { isMarked: boolean; unmarked: number; types: number } {
  const comments = [...code.matchAll(/(?<=[)\];]\s*)\/\/(.*)/g)].map(([, text = ""]) => text);
  const unmarked = comments.filter((text) => {
    const { length, needsLiteral, subject } = readLeadIn(text);
    return !needsLiteral || (!subject && readClaim(text.slice(length).trim(), { extension }).claim.kind === "literal");
  });
  const types = code.match(/^\s*\/\/\s*\^\?/gm)?.length ?? 0;
  return { isMarked: /\/\/\s*=>|\bexpect\s*\(/.test(code), unmarked: unmarked.length, types };
}
