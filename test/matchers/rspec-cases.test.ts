import { assert } from "chai";
import * as dillspec from "../../src/matchers";
import cases from "./rspec-cases.json";

/** What RSpec 3.12 answered to one expectation, written in our API, with values as JavaScript prints them. */
interface Case {
  code: string;
  verdict?: string;
  /** Lines that our message contains, trimmed and in this order. */
  message?: string[];
  /** Set where the code makes a matcher: what follows "is expected to". */
  description?: string;
}

const run = (code: string) =>
  new Function(...Object.keys(dillspec), "code", "return eval(code)")(...Object.values(dillspec), code);

function outcomeOf(code: string) {
  try {
    run(code);
    return { verdict: "pass", message: "" };
  } catch (error) {
    if (error instanceof dillspec.ExpectationNotMetError) return { verdict: "fail", message: error.message };
    if (error instanceof dillspec.MatcherUsageError) return { verdict: "usage error", message: error.message };
    throw error;
  }
}

describe("what RSpec answers", () => {
  for (const { code, verdict, message = [], description } of cases as Case[]) {
    it(code, () => {
      if (description !== undefined) return assert.equal(run(code).description(), description);
      const outcome = outcomeOf(code);
      assert.equal(outcome.verdict, verdict, outcome.message);
      let rest = outcome.message;
      for (const line of message) {
        assert.include(rest, line);
        rest = rest.slice(rest.indexOf(line) + line.length);
      }
    });
  }
});
