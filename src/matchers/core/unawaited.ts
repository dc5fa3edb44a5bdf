import { types } from "node:util";
import { isMatcher } from "./recognise";
import { isClass } from "../values/classes";

/** Why a question about a result does not apply to a promise of it, in words that follow "but". */
export const UNAWAITED = "it is a promise: await it, or use resolveTo(). To check for a promise, use beA(Promise)";

/** Whether a promise stands where its result was meant. A promise is truthy and equals no result, so many matchers would pass. */
export const isUnawaited = (actual: unknown): boolean => typeof actual === "object" && types.isPromise(actual);

/** Whether an expected value shows that the promise itself may be meant. */
export const couldMatchPromise = (expected: unknown): boolean =>
  isUnawaited(expected) || isMatcher(expected) || isClass(expected);
