import * as chai from "chai";
import {
  afterAll,
  afterEach,
  aggregateFailures,
  around,
  beforeAll,
  beforeEach,
  describe as group,
  eq,
  expect,
  it as example,
  pending,
  raiseError,
  resolveTo,
  skip,
} from "../../src";
import { hasFailed } from "../../src/runner/reporting/report";
import { runDeclared, silentReporter } from "./in-process";

const passes = () => expect(1).to(eq(1));
const fails = () => expect(1).to(eq(2));
const failsLater = () => expect(Promise.resolve(1)).to(resolveTo(2));
const misuses = () => expect(1).to(5 as never);
const hangs = () => new Promise(() => {});
const turn = () => new Promise((resolve) => setImmediate(resolve));
const throws = (thrown: unknown) => () => {
  throw thrown;
};
const spills = () => throws(new Error("spilt"))();
const inTurn =
  (...calls: (() => unknown)[]) =>
  () =>
    calls.reduce((_, call) => call(), undefined as unknown);

const GATHERING = { aggregateFailures: true };
const BRIEF = { timeout: 5 };

/** Each declares one example. The words are those of each of its errors, in order. */
type Cases = Record<string, [declare: () => void, ...words: string[]]>;

const PASSING: Cases = {
  "its expectations hold": [() => example(passes)],
  "it awaits an async expectation": [() => example(async () => await expect(Promise.resolve(1)).to(resolveTo(1)))],
  "it awaits several together": [
    () => example(() => Promise.all([1, 2].map((n) => expect(Promise.resolve(n)).to(resolveTo(n))))),
  ],
  "it awaits one that settled earlier": [
    () =>
      example(async () => {
        const early = expect(Promise.resolve(1)).to(resolveTo(1));
        await turn();
        await early;
      }),
  ],
  "it keeps expectations, and finishes them in any order": [
    () =>
      example(() => {
        const [one, two] = [expect(1), expect(2)];
        one.to(eq(1));
        two.to(eq(2));
        one.to(eq(1));
      }),
  ],
  "it expects an expectation to fail": [() => example(() => expect(fails).to(raiseError()))],
  "it gathers no failure": [() => example(GATHERING, passes)],
  "it waits with no time limit": [() => example({ timeout: 0 }, () => new Promise((done) => setTimeout(done, 10)))],
  "all its hooks pass": [
    () => {
      for (const hook of [beforeAll, beforeEach, afterEach, afterAll]) hook(passes);
      around((run) => run());
      example(passes);
    },
  ],
};

const FAILING: Cases = {
  "an expectation fails": [() => example(fails), "got: 1"],
  "an async expectation fails": [() => example(failsLater), "resolve to 2"],
  "it throws": [() => example(spills), "spilt"],
  "it rejects": [() => example(() => turn().then(spills)), "spilt"],
  "it throws undefined": [() => example(throws(undefined)), "undefined was thrown by the example"],
  "it rejects with null": [() => example(() => turn().then(throws(null))), "null was thrown"],
  "it never ends": [() => example(BRIEF, hangs), "Timed out after 5 ms: the promise of the example"],

  "it returns a function": [() => example(() => fails), "returned a function"],
  "it resolves to a function": [() => example(() => Promise.resolve(fails)), "returned a function"],
  "it returns a matcher": [() => example(() => eq(1)), "returned a matcher"],
  "it returns an array of promises": [() => example(() => [turn()]), "Promise.all"],

  "an expectation gets no matcher": [() => example(() => void expect(1)), "no matcher"],
  "an earlier expectation gets no matcher": [() => example(inTurn(() => expect(1), passes)), "no matcher"],
  "a failing expectation is not awaited": [() => example(() => void failsLater()), "not awaited"],
  "a passing expectation is not awaited": [
    () => example(() => void expect(Promise.resolve(1)).to(resolveTo(1))),
    "not awaited",
  ],
  "an expectation has a `then`, and has not settled": [
    () => example(() => void expect(hangs()).to(resolveTo(1)).then(passes)),
    "not awaited",
  ],
  "an aggregation is not awaited": [() => example(() => void aggregateFailures(turn)), "not awaited"],

  "it gathers one failure": [() => example(GATHERING, inTurn(fails, passes)), "got: 1"],
  "it gathers two failures": [() => example(GATHERING, inTurn(fails, fails)), "Got 2 failures"],
  "it gathers a failure, and never ends": [
    () => example({ ...GATHERING, ...BRIEF }, inTurn(fails, hangs)),
    "Timed out",
    "got: 1",
  ],
  "it gathers a failure, and skips": [() => example(GATHERING, inTurn(fails, skip)), "got: 1"],

  "beforeAll fails": [() => (beforeAll(spills), example(fails)), "spilt"],
  "an outer beforeAll fails": [() => (beforeAll(spills), group("inner", () => example(fails))), "spilt"],
  "beforeAll loses an expectation": [() => (beforeAll(() => void failsLater()), example(passes)), "not awaited"],
  "beforeEach fails": [() => (beforeEach(spills), example(fails)), "spilt"],
  "afterEach fails": [() => (afterEach(spills), example(passes)), "spilt"],
  "afterEach fails too": [() => (afterEach(spills), example(fails)), "got: 1", "spilt"],
  "afterEach loses an expectation": [() => (afterEach(() => void expect(1)), example(passes)), "no matcher"],
  "afterEach fails after a skip": [() => (afterEach(spills), example(() => skip())), "spilt"],
  "afterEach skips after a failure": [() => (afterEach(() => skip()), example(fails)), "got: 1"],

  "around forgets it": [() => (around(() => {}), example(passes)), "without running the example"],
  "around fails first": [() => (around(spills), example(passes)), "spilt"],
  "around fails last": [() => (around((run) => run().then(spills)), example(passes)), "spilt"],
  "around does not await its failure": [() => (around((run) => void run()), example(failsLater)), "resolve to 2"],
  "around catches its failure": [() => (around((run) => run().catch(() => {})), example(fails)), "got: 1"],

  "it passes under pending": [() => example(inTurn(pending, passes)), "Expected pending 'No reason given' to fail"],
  "it never ends under pending": [() => example(BRIEF, inTurn(pending, hangs)), "Timed out"],
  "it misuses a matcher under pending": [() => example(inTurn(pending, misuses)), "needs a matcher"],
  "it gathers a misuse under pending": [() => example(GATHERING, inTurn(pending, fails, misuses)), "needs a matcher"],
  "afterEach fails under pending": [() => (afterEach(spills), example(inTurn(pending, fails))), "got: 1", "spilt"],
};

/** The words are its reason. */
const PENDING: Cases = {
  "it has no body": [() => example("later"), "Not yet implemented"],
  "it is declared with .skip": [() => example.skip(fails), "Temporarily skipped with it.skip"],
  "it is declared with .skip, beside a beforeAll that would fail": [
    () => (beforeAll(spills), example.skip(fails)),
    "Temporarily skipped with it.skip",
  ],
  "it skips": [() => example(inTurn(() => skip("no lid"), fails)), "no lid"],
  "it skips in the middle of an expectation": [() => example(() => expect(1).to(skip("no lid"))), "no lid"],
  "beforeAll skips": [() => (beforeAll(() => skip("no lid")), example(fails)), "no lid"],
  "beforeEach skips": [() => (beforeEach(() => skip("no lid")), example(fails)), "no lid"],
  "around skips": [() => (around(() => skip("no lid")), example(fails)), "no lid"],
  "it fails under pending": [() => example(inTurn(() => pending("no lid"), fails)), "no lid"],
  "it throws under pending": [() => example(inTurn(() => pending("no lid"), spills)), "no lid"],
  "it gathers failures under pending": [
    () =>
      example(
        GATHERING,
        inTurn(() => pending("no lid"), fails, fails),
      ),
    "no lid",
  ],
  "it fails, and beforeEach said pending": [() => (beforeEach(() => pending("no lid")), example(fails)), "no lid"],
};

for (const [status, cases] of Object.entries({ passed: PASSING, failed: FAILING, pending: PENDING })) {
  describe(`an example counts as ${status} when`, () => {
    for (const [name, [declare, ...words]] of Object.entries(cases)) {
      it(name, async () => {
        const { results, isRed } = await runDeclared(declare);
        chai.expect(results.map((result) => result.status)).to.deep.equal([status]);
        chai.expect(isRed).to.equal(status === "failed");
        const [{ errors = [], pendingReason }] = results;
        const said = status === "pending" ? [pendingReason] : errors.map((error) => error.message);
        chai.expect(said).to.have.length(words.length);
        words.forEach((each, index) => chai.expect(said[index]).to.include(each));
      });
    }
  });
}

describe("a run is red", () => {
  const OUTSIDE = "1 example, 0 failures, 1 error occurred outside of examples";
  const RED: Record<string, [declare: () => void, summary: string]> = {
    "with one failure among others": [
      () => [passes, fails, () => skip()].forEach((body) => example(body)),
      "3 examples, 1 failure, 1 pending",
    ],
    "when afterAll fails": [() => (afterAll(spills), example(passes)), OUTSIDE],
    "when afterAll loses an expectation": [() => (afterAll(() => void failsLater()), example(passes)), OUTSIDE],
  };
  for (const [name, [declare, summary]] of Object.entries(RED)) {
    it(name, async () => chai.expect(await runDeclared(declare)).to.include({ isRed: true, summary }));
  }

  it("when it selected no example", () => {
    chai.expect(hasFailed({ ...silentReporter().report, emptiness: "No examples found." })).to.equal(true);
  });
});
