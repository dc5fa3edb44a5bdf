import { simpleMatcher } from "../../core/matcher";
import type { Matcher } from "../../core/types";
import { isObject } from "../../values/kind";
import type { Fields } from "../../values/state";
import { sizeOf } from "./size";

function ownAnswer(value: unknown): boolean | undefined {
  const member = isObject(value) ? (value as Fields).isEmpty : undefined;
  const answer: unknown = typeof member === "function" ? member.call(value) : member;
  return typeof answer === "boolean" ? answer : undefined;
}

/**
 * Holds for a string, collection or plain object with nothing in it, or a value whose `isEmpty` says so.
 *
 * @example expect(new Map()).to(beEmpty());
 */
export function beEmpty(): Matcher<string | object> {
  return simpleMatcher(
    () => "be empty",
    (actual) => {
      const answer = ownAnswer(actual);
      if (answer !== undefined) return answer;
      const size = sizeOf(actual);
      return size === undefined ? "it has no size" : size === 0;
    },
  );
}
