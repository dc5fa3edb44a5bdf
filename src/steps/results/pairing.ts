import type { ExampleResult } from "../../common/formats/results";
import { exampleName, namesOf } from "../../common/result-cells";
import { pairUp as maximumPairing } from "../../matchers/equality/pairing";
import type { ExpectedExample, ExpectedResults } from "./expected-results";
import { isTrueOf, statusOf } from "./row-checks";

/** A row and its example. Either may lack the other. */
export type Pair =
  | { readonly row: ExpectedExample; readonly example: ExampleResult | undefined }
  | { readonly row: undefined; readonly example: ExampleResult };

const hasStatus = ({ row, example }: Pair): boolean => !!row && statusOf(row.result) === example?.status;

/** Whether both are there, and all that the row says is true of the example. */
export const agrees = ({ row, example }: Pair): boolean => !!row && !!example && isTrueOf(row, example);

/** Whether a table of this scope has a row for such an example. */
export const isListed = ({ scope }: ExpectedResults, { status }: ExampleResult): boolean =>
  scope === "all" || status === "failed";

/** The indexes of the examples that each row names. Longer names come first, as they leave less doubt. */
function namedBy(rows: readonly ExpectedExample[], examples: readonly ExampleResult[]): [ExpectedExample, number[]][] {
  const byName = new Map(rows.map(({ name }) => [exampleName(name.text), [] as number[]]));
  examples.forEach(({ description }, index) => namesOf(description).forEach((name) => byName.get(name)?.push(index)));
  const ordered = rows.toSorted((a, b) => b.name.text.length - a.name.text.length);
  return ordered.map((row) => [row, byName.get(exampleName(row.name.text)) ?? []]);
}

/**
 * Pairs rows and examples one to one: first those that agree, then, to explain a failure, those that share a name and a
 * result, or only a name. The rows come in their order, then each example that needs a row and has none.
 */
export function pairUp({ examples: rows, scope }: ExpectedResults, examples: readonly ExampleResult[]): Pair[] {
  const named = namedBy(rows, examples);
  const exampleOf = new Map<ExpectedExample, ExampleResult>();
  const free = new Map(examples.entries());
  for (const fits of [agrees, hasStatus, () => true]) {
    const unpaired = named.filter(([row]) => !exampleOf.has(row));
    const demands = unpaired.map(([row, indexes]) => ({
      row,
      count: 1,
      candidates: indexes.filter((index) => free.has(index) && fits({ row, example: free.get(index) })),
    }));
    const owners = maximumPairing(demands, examples.length);
    for (const [index, example] of free) {
      const owner = demands[Number(owners[index])];
      if (!owner) continue;
      exampleOf.set(owner.row, example);
      free.delete(index);
    }
  }
  const unlisted = [...free.values()].filter(({ status }) => scope === "all" || status !== "passed");
  return [
    ...rows.map((row) => ({ row, example: exampleOf.get(row) })),
    ...unlisted.map((example) => ({ row: undefined, example })),
  ];
}
