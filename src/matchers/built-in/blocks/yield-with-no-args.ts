import type { Block } from "../../core/fit";
import { shortfallOf } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { decide } from "../../core/verdict";
import { print } from "../../printing/print";
import { assertMaxArguments } from "../require-arguments";
import { onlyCall, yieldMatcher } from "./yielding";

/**
 * Holds for a block that calls its callback once, with no arguments.
 *
 * @example expect((callback) => callback()).to(yieldWithNoArgs());
 */
export function yieldWithNoArgs(): Matcher<Block> {
  assertMaxArguments("yieldWithNoArgs", arguments.length, 0);
  return yieldMatcher(
    "yieldWithNoArgs",
    () => "yield with no args",
    (negated) =>
      onlyCall(negated, "with no arguments", (args, start) =>
        decide(
          shortfallOf(args.length === 0),
          negated,
          () => `${start} ${negated ? "did" : `yielded with arguments: ${print(args)}`}`,
        ),
      ),
  );
}
