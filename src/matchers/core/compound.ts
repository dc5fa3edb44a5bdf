import { nested, paragraphs } from "../printing/phrases";
import { readingOnce } from "../values/collection";
import type { Definition } from "./definition";
import { evaluate } from "./evaluate";
import { after, forEachInOrder } from "./eventual";
import { evaluateAroundOneCall } from "./shared-block";
import { explained, together, type Eventual, type Verdict } from "./verdict";

type Operator = "and" | "or";

function combine(operator: Operator, verdicts: readonly Verdict[]): Verdict {
  const failures = verdicts.filter((verdict) => verdict !== undefined);
  if (operator === "and" ? failures.length === 0 : failures.length < verdicts.length) return undefined;
  // An `or` is settled only if every part could be asked.
  const inapplicable = failures.filter((failure) => !failure.applies);
  return explained(together(operator === "or" && inapplicable.length > 0 ? inapplicable : failures), () => {
    const messages = failures.map((failure) => failure.explain());
    if (messages.length === 1) return messages.join("");
    return paragraphs(...messages.flatMap((message, index) => [index > 0 ? `...${operator}:` : "", nested(message)]));
  });
}

function evaluateEach(operator: Operator, parts: readonly Definition[], actual: unknown): Eventual<Verdict[]> {
  const verdicts: Verdict[] = [];
  const done = readingOnce(actual, () =>
    forEachInOrder(
      parts,
      (part) => evaluate(part, actual),
      (verdict) => {
        verdicts.push(verdict);
        return operator === "or" && verdict === undefined;
      },
    ),
  );
  return after(done, () => verdicts);
}

/** Joins two matchers. A chain with one operator is one flat list of parts, however it was bracketed. */
export function join(operator: Operator, left: Definition, right: Definition): Definition {
  const parts = [left, right].flatMap((side) => (side.compound?.operator === operator ? side.compound.parts : [side]));
  const block = (["catches", "watches"] as const).find((use) => parts.some((part) => part.block === use));
  const opposite = operator === "and" ? "or" : "and";
  return {
    compound: { operator, parts },
    block,
    required: operator === "and" ? parts.find((part) => part.required)?.required : undefined,
    describe: () => parts.map((part) => part.describe()).join(` ${operator} `),
    negationError: () =>
      `Negating a.${operator}(b) is ambiguous. Negate its parts instead: ` +
      `to(not(a).${opposite}(not(b))) is its opposite, and to(not(a).${operator}(not(b))) is the other reading.`,
    test(actual) {
      const verdicts =
        block && typeof actual === "function"
          ? evaluateAroundOneCall(parts, actual as (...args: unknown[]) => unknown)
          : evaluateEach(operator, parts, actual);
      return after(verdicts, (all) => combine(operator, all));
    },
  };
}
