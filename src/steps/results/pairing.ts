import type { ExampleResult } from "../../common/formats/results";
import { exampleName, namesOf } from "../../common/result-cells";
import { hasExpected, type Expected } from "../language/expected";
import type { ExpectedExample, ExpectedResults } from "./expected-results";

/** A row and its example. Either may lack the other. */
export type Pair =
  | { readonly row: ExpectedExample; readonly example: ExampleResult | undefined }
  | { readonly row: undefined; readonly example: ExampleResult };

/** The row's messages that the example does not have. */
export const missingMessages = (row: ExpectedExample, { message }: ExampleResult): Expected[] =>
  row.messages.filter((each) => !hasExpected(message, each));

const hasStatus = (row: ExpectedExample, example: ExampleResult): boolean => row.status === example.status;

/** Whether both are there, and all that the row says is true of the example. */
export const agrees = ({ row, example }: Pair): boolean =>
  row !== undefined && example !== undefined && hasStatus(row, example) && missingMessages(row, example).length === 0;

type Candidates = ReadonlyMap<ExpectedExample, readonly ExampleResult[]>;

/** As many pairs as there can be. A row gives up its example if it can have another (Kuhn's algorithm). */
function mostPairs(candidates: Candidates): Map<ExampleResult, ExpectedExample> {
  const rowOf = new Map<ExampleResult, ExpectedExample>();
  function place(row: ExpectedExample, tried: Set<ExampleResult>): boolean {
    const examples = candidates.get(row) ?? [];
    const isFreed = (example: ExampleResult): boolean =>
      !tried.has(example) && place(rowOf.get(example) as ExpectedExample, tried.add(example));
    const example = examples.find((each) => !rowOf.has(each)) ?? examples.find(isFreed);
    if (example) rowOf.set(example, row);
    return example !== undefined;
  }
  for (const row of candidates.keys()) place(row, new Set());
  return rowOf;
}

/** The examples that each row names. Longer names come first, as they leave less doubt. */
function namedBy(rows: readonly ExpectedExample[], examples: readonly ExampleResult[]): Candidates {
  const byName = new Map(rows.map(({ name }) => [exampleName(name.text), [] as ExampleResult[]]));
  for (const example of examples) for (const name of namesOf(example.description)) byName.get(name)?.push(example);
  const ordered = rows.toSorted((a, b) => b.name.text.length - a.name.text.length);
  return new Map(ordered.map((row) => [row, byName.get(exampleName(row.name.text)) ?? []]));
}

/**
 * Pairs rows and examples one to one: first those that agree, then, to explain a failure, those that share a name and a
 * result, or only a name. The rows come in their order, then each example that needs a row and has none.
 */
export function pairUp({ examples: rows, scope }: ExpectedResults, examples: readonly ExampleResult[]): Pair[] {
  const named = namedBy(rows, examples);
  const exampleOf = new Map<ExpectedExample, ExampleResult>();
  const paired = new Set<ExampleResult>();
  const tests = [(row: ExpectedExample, example: ExampleResult) => agrees({ row, example }), hasStatus, () => true];
  for (const fits of tests) {
    const unpaired = [...named].filter(([row]) => !exampleOf.has(row));
    const candidates = unpaired.map(
      ([row, all]) => [row, all.filter((each) => !paired.has(each) && fits(row, each))] as const,
    );
    for (const [example, row] of mostPairs(new Map(candidates))) {
      exampleOf.set(row, example);
      paired.add(example);
    }
  }
  const needsRow = (example: ExampleResult): boolean => scope === "all" || example.status !== "passed";
  return [
    ...rows.map((row) => ({ row, example: exampleOf.get(row) })),
    ...examples.filter((each) => !paired.has(each) && needsRow(each)).map((example) => ({ row: undefined, example })),
  ];
}
