import { expect as assertThat } from "chai";
import { ExpectationNotMetError, expect } from "../../src/matchers";

/** The message of a failed expectation, or `undefined` if it was met. Any other error is the test's own failure. */
export function messageOf(check: () => unknown) {
  try {
    assertThat(check()).to.equal(undefined);
    return undefined;
  } catch (error) {
    if (error instanceof ExpectationNotMetError) return error.message;
    throw error;
  }
}

export const failure = (actual, matcher) => messageOf(() => expect(actual).to(matcher));
export const holds = (actual, matcher) => failure(actual, matcher) === undefined;
export const holdsNegated = (actual, matcher) => messageOf(() => expect(actual).notTo(matcher)) === undefined;

/** Which of the three verdicts a matcher gives. */
export function verdict(actual, matcher) {
  const [positive, negative] = [holds(actual, matcher), holdsNegated(actual, matcher)];
  assertThat(positive && negative, "holds both ways").to.equal(false);
  return positive ? "holds" : negative ? "does not hold" : "does not apply";
}

export function revokedProxy() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}
