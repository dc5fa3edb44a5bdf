import { generateCode, type CodeEdit, type GeneratedCode } from "../reading/generated-code";
import type { CodeBlock } from "../reading/page";
import { endOfCode, type Result, type Target } from "../reading/results";
import { boundNames, type Node } from "../reading/syntax";

/** The variable through which a block's code reaches its `Probe`. */
export const PROBE = "__example__";

/** Evaluates a result's expression in the scope of its statement. Null for a result that is no expression. */
export type Expected = (() => unknown) | null;

/** What instrumented code calls. `first` is the index of a statement's first result, and `expected` has one for each. */
export interface Probe {
  gave(first: number, expected: Expected[], value: unknown): void;
  logged(first: number, expected: Expected[]): (...args: unknown[]) => void;
  threw(first: number, thrown: unknown): void;
  /** A top-level statement with no result threw. `offset` is where it starts. */
  failed(offset: number, thrown: unknown): void;
  /** Notes that a call of `expect` was reached, and returns that function. */
  expecting<T>(expect: T): T;
  /** Takes accessors for a `setup` block's variables. */
  declare(variables: object): void;
}

const wrap = (start: number, end: number, [before, after]: [string, string]): CodeEdit[] => [
  { start, text: before },
  { start: end, text: after },
];

function editsForTarget(target: Target, first: number, results: readonly Result[]): CodeEdit[] {
  const { statement } = target;
  const thunks = results.map(({ claim }) => (claim.kind === "expression" ? `() => (${claim.expression})` : "null"));
  const about = `${first}, [${thunks.join(", ")}]`;
  const handler = `catch (thrown) { ${PROBE}.threw(${first}, thrown); }`;
  const [start, end] = [statement.start, endOfCode(statement)];
  if (target.kind === "expression") return wrap(start, end, [`;try { ${PROBE}.gave(${about}, (`, `)); } ${handler}`]);
  if (target.kind === "log") {
    return [
      ...wrap(start, end, [";try { ", ` } ${handler}`]),
      { start, end: target.callee.end, text: `${PROBE}.logged(${about})` },
    ];
  }
  const check = `${PROBE}.gave(${about}, ${target.name});`;
  const [variable] = statement.type === "VariableDeclaration" ? statement.declarations : [];
  if (!variable?.init || !results.some(({ claim }) => claim.kind === "throws"))
    return [{ start: end, text: `;${check}` }];
  // A declaration inside `try` would not be seen after it.
  return [
    { start, end: variable.start, text: `let ${target.name}; try { const ` },
    { start: variable.end, text: `; ${check} } ${handler}` },
  ];
}

/** A top-level statement that throws need not stop the block, as nothing is declared by it. */
const guard = (statement: Node): CodeEdit[] =>
  wrap(statement.start, endOfCode(statement), [
    ";try { ",
    ` } catch (thrown) { ${PROBE}.failed(${statement.start}, thrown); }`,
  ]);

function exportOfSetup({ code, syntax }: CodeBlock): CodeEdit {
  const accessors = [
    ...new Set(syntax.program.body.filter(({ type }) => type !== "ImportDeclaration").flatMap(boundNames)),
  ].map((name) => `get ${name}() { return ${name}; }, set ${name}(${name}$) { ${name} = ${name}$; }`);
  return { start: code.length, text: `\n;${PROBE}.declare({ ${accessors.join(", ")} });` };
}

/** A block's code, with calls that tell its `Probe` what each statement with a result gives. */
export function instrument(block: CodeBlock): GeneratedCode {
  const { results, syntax, expectCalls } = block;
  const targets = new Map<Target, { first: number; own: Result[] }>();
  for (const [index, result] of results.entries()) {
    if (!result.target) continue;
    if (!targets.has(result.target)) targets.set(result.target, { first: index, own: [] });
    targets.get(result.target)?.own.push(result);
  }
  const checked = new Set([...targets.keys()].map(({ statement }) => statement));
  const unchecked = syntax.program.body.filter(
    (node) => node.type === "ExpressionStatement" && !node.directive && !checked.has(node),
  );
  return generateCode(block, [
    ...[...targets].flatMap(([target, { first, own }]) => editsForTarget(target, first, own)),
    ...unchecked.flatMap(guard),
    ...expectCalls.flatMap(({ start }) => wrap(start, start + "expect".length, [`${PROBE}.expecting(`, ")"])),
    ...(block.isSetup ? [exportOfSetup(block)] : []),
  ]);
}
