// Judges the claims of a block by what the compiler has said.
import { checkOfBlock, checkOfComment, type Check, type CheckFlag } from "../planning/checks";
import type { TypeVerdict } from "../planning/plan-page";
import { freeNames } from "../reading/free-names";
import type { CodeBlock } from "../reading/page-blocks";
import { boundNames, type Node } from "../reading/syntax";
import type { Answer, Answers, BlockError } from "./answers";
import type { BlockModule } from "./block-modules";
import type { ProbedClaim } from "./probes";
import { printAlike } from "./type-text";

/** These errors say that two known types do not fit. After any other, the compiler may go on with `any`. */
const MISMATCHES = new Set([2322, 2345, 2353, 2532, 2540, 2554, 2578, 2588, 2739, 2740, 2741, 18047, 18048]);
const LONGEST_TYPE = 2000;

/** A module, and what the compiler has said about it. */
export interface CheckedModule extends BlockModule {
  readonly answers: Answers;
}

/** The modules of a page, by the names of their files. */
type Modules = ReadonlyMap<string, CheckedModule>;

/** An error in a statement, or in a declaration that it uses, by which its types may rest on `any`. */
function errorBehind(
  statement: Node,
  module: CheckedModule,
  modules: Modules,
  seen = new Set<Node>(),
): BlockError | undefined {
  if (seen.has(statement)) return undefined;
  seen.add(statement);
  const { block, statements, borrowed, answers } = module;
  const errors = answers.errors.filter(({ code }) => !MISMATCHES.has(code));
  const [first = 0, last = 0] = [statement.start, statement.end - 1].map(
    (offset) => block.line + block.syntax.lineAt(offset),
  );
  let found = errors.find(({ line, borrowedName }) => borrowedName === undefined && first <= line && line <= last);
  const { values, types } = freeNames(statement);
  for (const name of [...values, ...types]) {
    const provider = modules.get(borrowed.find((each) => each.name === name)?.from ?? "") ?? module;
    found ??= errors.find(({ borrowedName }) => borrowedName === name);
    for (const each of provider === module ? statements : provider.statements)
      if (boundNames(each).includes(name)) found ??= errorBehind(each, provider, modules, seen);
  }
  return found;
}

const hasAny = (type: string): boolean => /\bany\b/.test(type.replace(/"(?:\\.|[^"\\])*"/g, ""));

function judgeClaim(
  { name, text, fault, claim, isAlias }: ProbedClaim,
  answer: Answer,
  behind: BlockError | undefined,
): Omit<TypeVerdict, "check"> {
  if (fault !== undefined) return { failure: fault };
  if (behind)
    return { failure: `The type cannot be trusted, since line ${behind.line} does not compile: ${behind.message}` };
  if (answer.type === undefined)
    return { failure: `The compiler gave no type for ${name}.${answer.error ? `\n${answer.error}` : ""}` };
  const { type, open = type, same, error } = answer;
  const isIdentical = error === undefined && (same === "true" || same === "boolean");
  if (text.type !== "" && (isIdentical || [type, open].some((each) => printAlike(text.type, each))))
    return { failure: undefined };

  // Under `type A = Partial<B>`, a reader wants the keys. Under `type A = Promise<B>`, nobody wants the methods.
  const real = isAlias && /^[\w$.]+(?:<.*>)?$/.test(type) && !open.includes("=>") ? open : type;
  const shown = real.length > LONGEST_TYPE ? `${real.slice(0, LONGEST_TYPE)}…` : real;
  const heading =
    text.type === ""
      ? "The claim is empty. DILLSPEC_UPDATE=1 fills it in.\ngot type: "
      : `expected type: ${text.type}\n     got type: `;
  const quoted = claim.text.includes("'") && !/['\\]/.test(real) ? real.replaceAll('"', "'") : real;
  const hasComments = /\/\/|\/\*/.test(text.type.replace(/(["'`]).*?\1/g, ""));
  const reason = hasComments
    ? "an update would lose the comments inside it"
    : !text.node && text.type !== "" && "the claim is in words. Empty it to have the type written";
  const proposal = reason ? { reason } : { text: text.prefix + quoted + text.remark };
  return {
    failure: `${heading}${shown}${error === undefined ? "" : `\n\nThe claim does not compile: ${error}`}`,
    proposal,
  };
}

/** The check for the errors on one line of a block. Its name is the first of them, as the compiler would print it. */
function checkOfErrors(
  id: string,
  block: CodeBlock,
  { line, code, message }: BlockError,
  flags: readonly CheckFlag[],
): Check {
  const statement = block.code.split("\n")[line - block.line]?.trim() ?? "";
  return { id, name: `error ${message.split("\n")[0]}`, line, block, statement, claim: `compiles (TS${code})`, flags };
}

/** The verdicts of a block, which has this index in its page: one for each claim, and one for each line with an error. */
export function verdictsOfBlock(block: CodeBlock, index: number, modules: Modules): TypeVerdict[] {
  const own = [...modules.values()].filter((each) => each.block === block);
  const hasErrors = [...modules.values()].some(({ answers }) => answers.errors.length > 0);
  const verdicts = own.flatMap((module) =>
    [...module.claims].map(([position, probed]): TypeVerdict => {
      const [answer, { subject = -1 }] = [module.answers.claims.get(position) ?? {}, probed.claim];
      const statement = module.statements.findLast(({ start }) => start <= subject);
      const ofAny = hasAny(`${answer.type} ${answer.open}`) ? module.answers.errors[0] : undefined;
      const behind = hasErrors && statement ? (errorBehind(statement, module, modules) ?? ofAny) : undefined;
      return {
        check: checkOfComment(`${index}.type.${position}`, block, probed.claim, ["--types"]),
        ...judgeClaim(probed, answer, behind),
      };
    }),
  );
  if (!block.isCompiled) return verdicts;

  const isMarked =
    block.flags.includes("check") || !block.isUnmarked || block.typeClaims.some((claim) => claim.isMarked);
  const flags: CheckFlag[] = isMarked ? ["--types"] : ["--types", "--unmarked"];
  const errors = own.flatMap(({ answers }) => answers.errors);
  for (const line of new Set(errors.map((error) => error.line))) {
    const onLine = errors.filter((error) => error.line === line);
    const failure = `The block does not compile.\n${onLine.map(({ message }) => message).join("\n")}`;
    verdicts.push({ check: checkOfErrors(`${index}.error.${line}`, block, onLine[0] as BlockError, flags), failure });
  }
  return verdicts.length > 0
    ? verdicts
    : [{ check: checkOfBlock(`${index}.compiles`, block, { flags }), failure: undefined }];
}
