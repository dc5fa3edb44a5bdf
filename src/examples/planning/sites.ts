// The places at which a running block reports to its probe.
import { freeNames } from "../reading/free-names";
import type { CodeBlock } from "../reading/page-blocks";
import type { Result } from "../reading/results";
import { lastIndexBefore, unexported } from "../reading/syntax";
import { consoleCall, nameOfStatement, type Target } from "../reading/targets";
import { assignedNames, declaredVariables } from "./declarations";
import type { PlannedStatement } from "./plan";

/** A statement that has results, with their indexes in its block. */
export interface ResultSite {
  readonly target: Target;
  readonly results: number[];
}

/** The sites of a block, in the order of their first results. */
export function sitesIn({ results }: CodeBlock): ResultSite[] {
  const sites = new Map<Target, ResultSite>();
  for (const [index, { target }] of results.entries()) {
    if (target && !sites.get(target)?.results.push(index)) sites.set(target, { target, results: [index] });
  }
  return [...sites.values()];
}

/** The offset from which a site's results may be about what is printed; `undefined` if they are about its value alone. */
export function printsFrom({ target, results }: ResultSite, block: CodeBlock): number | undefined {
  const { kind, statement, siblings } = target;
  if (kind !== "output" && results.length === 1 && !block.results[results[0] ?? 0]?.isOutput) return undefined;
  // Results under a run of logs are about all of them, back to the last that has a result of its own.
  const floor = block.results[Number(results[0]) - 1]?.start ?? -1;
  let first = target.index;
  while (kind === "log" && consoleCall(siblings[first - 1]) && Number(siblings[first - 1]?.start) > floor) first--;
  return (siblings[first] ?? statement).start;
}

/** The index of the top-level statement that a result is in, or follows. */
export const statementOfResult = ({ syntax }: CodeBlock, { start }: Result): number =>
  lastIndexBefore(syntax.program.body, start);

/** The statements at the top level of a block, each with those that it needs. */
export function planStatements(block: CodeBlock): PlannedStatement[] {
  const { code, line, syntax, results } = block;
  const { body } = syntax.program;
  const uses = body.map((statement) => freeNames(statement).values);
  for (const result of results)
    for (const name of result.names ?? []) uses[statementOfResult(block, result)]?.add(name);
  const siteOf = new Map(sitesIn(block).map(({ target }, index) => [target.statement, index]));
  const isHoisted = (index: number): boolean =>
    unexported(body[index] as (typeof body)[0]).type === "FunctionDeclaration";
  const declarers = new Map(
    body.flatMap((each, index) =>
      isHoisted(index) ? declaredVariables(each).map((name) => [name, index] as const) : [],
    ),
  );

  return body.map((statement, index) => {
    const needs = new Set<number>();
    const need = (user: number): void => {
      for (const name of uses[user] ?? []) {
        const declarer = declarers.get(name);
        const isOverwritten = user === index && assignedNames(statement).includes(name);
        if (declarer !== undefined && !isOverwritten) needs.add(declarer);
      }
    };
    need(index);
    // Declaring a function cannot fail, but a call of it needs all that the function uses.
    for (const each of needs) if (isHoisted(each)) need(each);
    for (const name of [...declaredVariables(statement), ...assignedNames(statement)]) declarers.set(name, index);
    const name = nameOfStatement(statement, code);
    return { name, line: line + syntax.lineAt(statement.start), needs: [...needs], site: siteOf.get(statement) };
  });
}
