// Adds to a block's code the calls that tell its probe what each statement gives.
import type * as Oxc from "oxc-parser";
import type { Assertion } from "../reading/assertions";
import type { CodeBlock } from "../reading/page-blocks";
import { boundNames, endOfCode, nodesIn, type Node } from "../reading/syntax";
import { assignedNames, declaredVariables, importsUrl, isOnlyForTypes, redeclaredVariables } from "./declarations";
import { generateCode, wrap, type CodeEdit, type GeneratedCode, type Stretch } from "./generated-code";
import { PROBE } from "./plan";
import { printsFrom, sitesIn, type ResultSite } from "./sites";

/** How deep each kind of edit lies, where several wrap one statement. */
const DEPTH = { guard: 0, capture: 1, site: 2 };

const stretchOf = (statement: Node): Stretch => ({ start: statement.start, end: endOfCode(statement) });

interface Exposure {
  readonly isReadOnly?: boolean;
  /** For each name, the index of the top-level statement that declares it. */
  readonly declarers?: ReadonlyMap<string, number>;
}

/** A statement that hands some variables to the probe, as accessors. */
export function exposing(names: ReadonlySet<string>, { isReadOnly, declarers }: Exposure = {}): string {
  const accessors = [...names].map((name) => {
    const check = declarers?.has(name) ? `${PROBE}.assertRan(${declarers.get(name)}); ` : "";
    return `get ${name}() { ${check}return ${name}; }${isReadOnly ? "" : `, set ${name}(${name}$) { ${name} = ${name}$; }`}`;
  });
  return names.size === 0 ? "" : `;${PROBE}.expose({ ${accessors.join(", ")} });`;
}

/** Whether the variables of a declaration can be copied out of a `try`. A closure in it would keep to the originals. */
function canCopyOut(statement: Node): boolean {
  if (statement.type === "ClassDeclaration") return true;
  if (statement.type !== "VariableDeclaration" || statement.kind.endsWith("using")) return false;
  return (
    statement.kind !== "let" ||
    !nodesIn(statement).some(({ type }) => type.includes("Function")) ||
    !usesItself(statement)
  );
}

function usesItself(statement: Node): boolean {
  const declared = boundNames(statement);
  return (
    nodesIn(statement).filter((node) => node.type === "Identifier" && declared.includes(node.name)).length >
    declared.length
  );
}

/** Puts a statement in a `try`. What it declares is declared again after that, so that the rest of the block sees it. */
function guard(
  statement: Node,
  { opening, handler, isRedeclared }: { opening: string; handler: string; isRedeclared: boolean },
): CodeEdit[] {
  const kind = statement.type === "VariableDeclaration" ? statement.kind : "let";
  const names = kind === "var" ? "" : boundNames(statement).join(", ");
  const [keep, declare] = names
    ? [`; ${PROBE}.keep([${names}]);`, ` ${isRedeclared ? "var" : kind} [${names}] = ${PROBE}.kept();`]
    : ["", ""];
  return wrap(stretchOf(statement), DEPTH.guard, [
    `;try { ${opening}`,
    `${keep} } catch (thrown) { ${handler}; }${declare}`,
  ]);
}

/** An import of a name that the block declares again gets another name, and assigns that to a `var`. */
function reimport(statement: Oxc.ImportDeclaration, redeclared: ReadonlySet<string>): CodeEdit[] {
  const { start, end, specifiers } = statement;
  const again = specifiers.filter(({ local }) => redeclared.has(local.name));
  if (again.length > 0 && again.length === specifiers.length && importsUrl(statement))
    return [{ start, end, text: ";" }];
  return again.flatMap((specifier): CodeEdit[] => {
    const { local } = specifier;
    const alias = `${local.name}$${local.start}`;
    const isShorthand = specifier.type === "ImportSpecifier" && specifier.imported.start === local.start;
    return [
      { start: local.start, end: local.end, text: isShorthand ? `${local.name} as ${alias}` : alias },
      { start: end, text: `;var ${local.name} = ${alias};`, rank: -1 },
    ];
  });
}

/** A top-level statement that throws does not stop the block. Only the statements that need it are left out. */
function topLevelEdits(statement: Node, index: number, redeclared: ReadonlySet<string>): CodeEdit[] {
  if (isOnlyForTypes(statement) || statement.type === "EmptyStatement") return [];
  if (statement.type === "ImportDeclaration") return reimport(statement, redeclared);
  const isRedeclared = boundNames(statement).some((name) => redeclared.has(name));
  if (statement.type === "FunctionDeclaration" && isRedeclared)
    return wrap(statement, DEPTH.guard, [`var ${statement.id?.name} = `, ";"]);
  if (!statement.type.endsWith("Statement") && !canCopyOut(statement) && !isRedeclared) return [];
  const [opening, handler] = [`${PROBE}.begin(${index}); `, `${PROBE}.failed(${index}, thrown)`];
  return guard(statement, { opening, handler, isRedeclared });
}

function siteEdits(site: ResultSite, index: number, block: CodeBlock): CodeEdit[] {
  const { target } = site;
  const { statement } = target;
  const results = site.results.flatMap((each) => block.results[each] ?? []);
  const about = `${index}, [${results.map(({ code }) => (code === undefined ? "null" : `() => (${code})`)).join(", ")}]`;
  const from = printsFrom(site, block);
  const edits: CodeEdit[] =
    from === undefined ? [] : [{ start: from, text: `;${PROBE}.listen(${index});`, rank: DEPTH.capture }];
  const around = (before: string, after: string): CodeEdit[] => wrap(stretchOf(statement), DEPTH.site, [before, after]);
  if (target.kind === "expression") edits.push(...around(`${PROBE}.gave(${about}, (`, "))"));
  else if (target.kind === "log")
    edits.push({ start: statement.start, end: target.callee.end, text: `${PROBE}.logged(${about})` });
  else
    edits.push(...around("", `;${PROBE}.gave(${about}, ${target.kind === "variable" ? target.name : "undefined"});`));

  // Inside a function or a loop, only the error of a declaration or a loop goes on to the code around it.
  const expectsError = results.some(({ claim }) => claim.kind === "throws") && canCopyOut(statement);
  if (!target.isTopLevel && (statement.type === "ExpressionStatement" || expectsError))
    edits.push(...guard(statement, { opening: "", handler: `${PROBE}.threw(${index}, thrown)`, isRedeclared: false }));
  return edits;
}

function assertionEdits({ call, kind, name, guarded }: Assertion, index: number, code: string): CodeEdit[] {
  const asserter =
    kind === "console.assert"
      ? `${PROBE}.consoleAssert(${JSON.stringify(code.slice(call.start, call.end).replace(/\s+/g, " "))})`
      : name;
  const edits = [{ start: call.start, end: call.start + name.length, text: `${PROBE}.reached(${index}, ${asserter})` }];
  if (guarded?.type !== "BlockStatement") return edits;
  return [...edits, { start: guarded.start + 1, text: `${PROBE}.tried(${index});`, rank: -Number.MAX_SAFE_INTEGER }];
}

/** A block's code, ready to run. `exposed` are its variables that later blocks use. */
export function instrument(block: CodeBlock, exposed: ReadonlySet<string>): GeneratedCode {
  const { body } = block.syntax.program;
  const redeclared = redeclaredVariables(body);
  const declarers = new Map(
    body.flatMap((each, index) =>
      [...declaredVariables(each), ...assignedNames(each)].map((name) => [name, index] as const),
    ),
  );
  return generateCode(block, [
    { start: 0, text: `${PROBE}.started();${exposing(exposed, { declarers })}`, rank: -Number.MAX_SAFE_INTEGER },
    ...body.flatMap((statement, index) => topLevelEdits(statement, index, redeclared)),
    ...sitesIn(block).flatMap((site, index) => siteEdits(site, index, block)),
    ...block.assertions.flatMap((assertion, index) => assertionEdits(assertion, index, block.code)),
  ]);
}
