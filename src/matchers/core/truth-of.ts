import { MatcherUsageError } from "../errors";
import { isObject, isRecord } from "../values/kind";
import { isMatcherLike } from "./recognise";

/** What a user's predicate answered. Objects that are truthy whatever they mean throw. */
export function truthOf(answer: unknown): boolean {
  if (isObject(answer) && isMatcherLike(answer)) {
    throw new MatcherUsageError(
      "The predicate returned a matcher, which would always count as true. Use it: expect(actual).to(matcher).",
    );
  }
  if (isRecord(answer) && typeof answer.pass === "boolean") {
    throw new MatcherUsageError(
      "The predicate returned Jest's { pass, message }, which would always count as true. Return true or false.",
    );
  }
  return Boolean(answer);
}
