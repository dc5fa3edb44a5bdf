import { types } from "node:util";
import { MatcherUsageError } from "../errors";
import { print } from "../printing/print";
import type { Definition } from "./definition";
import { evaluate } from "./evaluate";
import { after, attempt, mapInOrder, replay, type Ending } from "./eventual";
import type { Eventual, Verdict } from "./verdict";

export type CallableBlock = (...args: unknown[]) => unknown;

const originals = new WeakMap<CallableBlock, CallableBlock>();

/** The user's own function, behind any wrapper that a compound passed for it. */
export const originalBlock = (block: CallableBlock): CallableBlock => originals.get(block) ?? block;

/** Records a function as a wrapper for a block, and returns it. */
export function registerWrapper(block: CallableBlock, wrapper: CallableBlock): CallableBlock {
  originals.set(wrapper, originalBlock(block));
  return wrapper;
}

/** Throws for a value where a block matcher needs a function to call. */
export function requireBlock(name: string, actual: unknown): CallableBlock {
  if (types.isGeneratorFunction(actual)) {
    throw new MatcherUsageError(
      `${name} got a generator function, and calling that runs none of its body. Write expect(() => [...generate()]).`,
    );
  }
  if (typeof actual === "function") return actual as CallableBlock;
  const hint = types.isPromise(actual) ? " For a promise, use resolveTo() or rejectWith()." : "";
  throw new MatcherUsageError(
    `${name} needs a function to call, but got ${print(actual)}. Write expect(() => …) instead of expect(…).${hint}`,
  );
}

/** One argument list for the block, with a callback that reaches the callback of every matcher that passed one. */
function mergeArguments(lists: readonly unknown[][]): unknown[] {
  const given = lists.filter((args) => args.length > 0);
  if (given.length < 2) return given[0] ?? [];
  const callbacks = given.map(([first]) => first).filter((first) => typeof first === "function") as CallableBlock[];
  return [(...args: unknown[]) => callbacks.forEach((callback) => callback(...args))];
}

/**
 * Evaluates several matchers against one call of a block. Each block matcher gets a wrapper that runs the next
 * matcher, and the last wrapper runs the block, so all of them look before and after the same call.
 */
export function evaluateAroundOneCall(parts: readonly Definition[], block: CallableBlock): Eventual<Verdict[]> {
  const callers = parts.flatMap((part, index) => (part.block ? [{ part, index }] : []));
  const isCaught = callers.some(({ part }) => part.block === "catches");
  const argumentLists: unknown[][] = [];
  const verdicts = new Map<number, Ending>();

  function runFrom(depth: number): Eventual<Ending> {
    const caller = callers[depth];
    if (!caller) return attempt(() => block(...mergeArguments(argumentLists)));

    let inner: Eventual<Ending> | undefined;
    const runInner = (): Eventual<Ending> => (inner ??= runFrom(depth + 1));
    const wrapper: CallableBlock = (...args) => {
      argumentLists.push(args);
      // An error that a sibling deals with must not stop a matcher that only watches.
      return after(runInner(), (ending) =>
        ending.threw && isCaught && caller.part.block === "watches" ? undefined : replay(ending),
      );
    };
    return after(
      attempt(() => evaluate(caller.part, registerWrapper(block, wrapper))),
      (ending) => {
        verdicts.set(caller.index, ending);
        return ending.threw ? ending : runInner();
      },
    );
  }

  return after(runFrom(0), () => {
    for (const ending of verdicts.values()) replay(ending);
    return mapInOrder(parts, (part, index) =>
      part.block ? (verdicts.get(index)?.value as Verdict) : evaluate(part, originalBlock(block)),
    );
  });
}
