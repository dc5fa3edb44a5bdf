import { assert } from "chai";
import { ExpectationNotMetError, MatcherUsageError } from "../../../src/matchers";

async function messageOf(kind: new () => Error, work: () => unknown) {
  try {
    await work();
  } catch (error) {
    assert.instanceOf(error, kind);
    return error.message;
  }
  return assert.fail(`expected ${kind.name}, but it passed`);
}

/** The message of the expectation that must fail in `work`. */
export const failureOf = (work: () => unknown) => messageOf(ExpectationNotMetError, work);

/** Asserts that an expectation fails, with a message that holds `text`. */
export const failsWith = async (text: string, work: () => unknown) => assert.include(await failureOf(work), text);

/** Asserts a usage error whose message holds `text`. */
export const isRefused = async (text: string, work: () => unknown) =>
  assert.include(await messageOf(MatcherUsageError, work), text);

export const throwing = (thrown: unknown) => () => {
  throw thrown;
};
