import * as chai from "chai";
import * as dsl from "../../../src";
import { aggregateFailures, eq, expect, pending, raiseError, resolveTo, skip } from "../../../src";
import { SkipSignal } from "../../../src/runner/dsl/pending";
import { hasFailed } from "../../../src/runner/reporting/report";
import { currentRunner } from "../../../src/runner/running/task-runner";
import { fails, hangs, runDeclared, silentReporter, spills } from "../in-process";

type Call = () => unknown;

const passes = () => expect(1).to(eq(1));
const failsLater = () => expect(Promise.resolve(1)).to(resolveTo(2));
const losesAFailure = () => void failsLater();
const givesNoMatcher = () => void expect(1);
const misuses = () => expect(1).to(5 as never);
const skips = () => skip("no lid");
const pends = () => pending("no lid");
const turn = () => new Promise((resolve) => setImmediate(resolve));
const throws = (thrown: unknown) => () => {
  throw thrown;
};
/** Makes each call, and returns the last one's result. */
const inTurn =
  (...calls: Call[]) =>
  () =>
    calls.map((call) => call()).at(-1);

const GATHERING = { aggregateFailures: true };
const BRIEF = { timeout: 5 };

/** One example, in a group with at most one hook of each kind. */
interface Case {
  beforeAll?: Call;
  beforeEach?: Call;
  afterEach?: Call;
  afterAll?: Call;
  around?: (run: () => Promise<void>) => unknown;
  options?: dsl.ExampleOptions;
  body: Call;
  /** Words from each of its errors, in order, or from the reason why it is pending. */
  says?: string[];
}

const PASSING: Record<string, Case> = {
  "its expectations hold": { body: passes },
  "it awaits an async expectation": { body: async () => await expect(Promise.resolve(1)).to(resolveTo(1)) },
  "it awaits several together": {
    body: () => Promise.all([1, 2].map((n) => expect(Promise.resolve(n)).to(resolveTo(n)))),
  },
  "it awaits one that settled earlier": {
    async body() {
      const early = expect(Promise.resolve(1)).to(resolveTo(1));
      await turn();
      await early;
    },
  },
  "it keeps expectations, and finishes them in any order": {
    body() {
      const [one, two] = [expect(1), expect(2)];
      one.to(eq(1));
      two.to(eq(2));
    },
  },
  "it gives one expectation two matchers": {
    body() {
      const one = expect(1);
      one.to(eq(1));
      one.notTo(eq(2));
    },
  },
  "it expects an expectation to fail": { body: () => expect(fails).to(raiseError()) },
  "it gathers no failure": { options: GATHERING, body: passes },
  "it waits with no time limit": { options: { timeout: 0 }, body: () => new Promise((done) => setTimeout(done, 10)) },
  "all its hooks pass": {
    beforeAll: passes,
    beforeEach: passes,
    afterEach: passes,
    afterAll: passes,
    around: (run) => run(),
    body: passes,
  },
};

/** Each must fail in the same words when the example gathers its failures. */
const FAILING_BODIES: Record<string, Case> = {
  "an expectation fails": { body: fails, says: ["got: 1"] },
  "an async expectation fails": { body: failsLater, says: ["resolve to 2"] },
  "it throws": { body: spills, says: ["spilt"] },
  "it rejects": { body: () => turn().then(spills), says: ["spilt"] },
  "it throws undefined": { body: throws(undefined), says: ["undefined was thrown by the example"] },
  "it rejects with null": { body: () => turn().then(throws(null)), says: ["null was thrown"] },
  "it never ends": { options: BRIEF, body: hangs, says: ["Timed out after 5 ms: the promise of the example"] },

  "it returns a function": { body: () => fails, says: ["returned a function"] },
  "it resolves to a function": { body: () => Promise.resolve(fails), says: ["returned a function"] },
  "it returns a matcher": { body: () => eq(1), says: ["returned a matcher"] },
  "it returns an array of promises": { body: () => [turn()], says: ["Promise.all"] },

  "an expectation gets no matcher": { body: givesNoMatcher, says: ["no matcher"] },
  "an earlier expectation gets no matcher": { body: inTurn(givesNoMatcher, passes), says: ["no matcher"] },
  "a throw leaves an expectation with no matcher": { body: () => expect(1).to(spills()), says: ["spilt"] },
  "a passing expectation is not awaited": {
    body: () => void expect(Promise.resolve(1)).to(resolveTo(1)),
    says: ["not awaited"],
  },
  "an expectation has a `then`, and has not settled": {
    body: () => void expect(hangs()).to(resolveTo(1)).then(passes),
    says: ["not awaited"],
  },
  "an aggregation is not awaited": { body: () => void aggregateFailures(turn), says: ["not awaited"] },
  "a failing expectation is not awaited": { body: losesAFailure, says: ["not awaited"] },

  "it passes under pending": { body: inTurn(pends, passes), says: ["Expected pending 'no lid' to fail"] },
  "it never ends under pending": { options: BRIEF, body: inTurn(pends, hangs), says: ["Timed out"] },
  "it misuses a matcher under pending": { body: inTurn(pends, misuses), says: ["needs a matcher"] },
  "it misuses the DSL under pending": { body: inTurn(pends, () => dsl.it(passes)), says: ["it() "] },
};

const whileGathering = (cases: Record<string, Case>): Record<string, Case> =>
  Object.fromEntries(
    Object.entries(cases).map(([name, each]) => [
      `${name}, while it gathers failures`,
      { ...each, options: { ...each.options, ...GATHERING } },
    ]),
  );

const FAILING: Record<string, Case> = {
  ...FAILING_BODIES,
  ...whileGathering(FAILING_BODIES),

  "it gathers two failures": { options: GATHERING, body: inTurn(fails, fails), says: ["Got 2 failures"] },
  "it gathers a failure, and skips": { options: GATHERING, body: inTurn(fails, skips), says: ["got: 1"] },
  "it gathers a failure, and never ends": {
    options: { ...GATHERING, ...BRIEF },
    body: inTurn(fails, hangs),
    says: ["Timed out", "got: 1"],
  },
  "it gathers a failure under pending, and never ends": {
    options: { ...GATHERING, ...BRIEF },
    body: inTurn(pends, fails, hangs),
    says: ["Timed out", "got: 1"],
  },
  "it gathers a failure and a misuse under pending": {
    options: GATHERING,
    body: inTurn(pends, fails, misuses),
    says: ["needs a matcher"],
  },
  "a guard gives up on its promise": {
    body: () => turn().then(inTurn(() => currentRunner?.abortWait(() => new Error("stray")), hangs)),
    says: ["stray"],
  },
  "a guard and the example report one error": {
    body() {
      const error = new Error("spilt");
      currentRunner?.fail(error);
      throw error;
    },
    says: ["spilt"],
  },

  "beforeAll fails": { beforeAll: spills, body: fails, says: ["spilt"] },
  "beforeAll loses a failure": { beforeAll: losesAFailure, body: passes, says: ["not awaited"] },
  "beforeEach fails": { beforeEach: spills, body: fails, says: ["spilt"] },
  "afterEach fails": { afterEach: spills, body: passes, says: ["spilt"] },
  "afterEach fails too": { afterEach: spills, body: fails, says: ["got: 1", "spilt"] },
  "afterEach gives no matcher": { afterEach: givesNoMatcher, body: passes, says: ["no matcher"] },
  "afterEach fails after a skip": { afterEach: spills, body: skips, says: ["spilt"] },
  "afterEach fails under pending": { afterEach: spills, body: inTurn(pends, fails), says: ["got: 1", "spilt"] },
  "afterEach skips after a failure": { afterEach: skips, body: fails, says: ["got: 1"] },
  "afterEach says pending after a failure": { afterEach: pends, body: fails, says: ["got: 1"] },

  "around forgets it": { around: () => {}, body: passes, says: ["without running the example"] },
  "around runs it too late": { around: (run) => void turn().then(run), body: fails, says: ["without running"] },
  "around fails first": { around: spills, body: passes, says: ["spilt"] },
  "around fails last": { around: (run) => run().then(spills), body: passes, says: ["spilt"] },
  "around fails under pending": { around: inTurn(pends, spills), body: fails, says: ["spilt"] },
  "around does not await its failure": {
    around: (run) => void run(),
    body: () => turn().then(turn).then(fails),
    says: ["got: 1"],
  },
  "around catches its failure": { around: (run) => run().catch(() => {}), body: fails, says: ["got: 1"] },
  "it never ends inside around": {
    around: (run) => run(),
    options: BRIEF,
    body: hangs,
    says: ["the promise of the example"],
  },
  "around never ends": {
    around: (run) => run().then(hangs),
    options: BRIEF,
    body: passes,
    says: ["the promise of an around hook"],
  },
};

/** What an example gets from a promise that it shares with an earlier one, which skipped. */
const skipsAgain = () => Promise.reject(new SkipSignal("no lid"));

const PENDING: Record<string, Case> = {
  "it skips": { body: inTurn(skips, fails) },
  "it skips while it gathers failures": { options: GATHERING, body: skips },
  "it skips in the middle of an expectation": { body: () => expect(1).to(skips()) },
  "beforeAll skips": { beforeAll: skips, body: fails },
  "beforeEach skips": { beforeEach: skips, body: fails },
  "around skips": { around: skips, body: fails },
  "it awaits an earlier skip": { body: skipsAgain },
  "beforeAll awaits an earlier skip": { beforeAll: skipsAgain, body: fails },
  "beforeEach awaits an earlier skip": { beforeEach: skipsAgain, body: fails },
  "around awaits an earlier skip": { around: skipsAgain, body: fails },
  "it fails under pending": { body: inTurn(pends, fails) },
  "it throws under pending": { body: inTurn(pends, spills) },
  "it gathers failures under pending": { options: GATHERING, body: inTurn(pends, fails, fails) },
  "it fails, and beforeEach said pending": { beforeEach: pends, body: fails },
  "it fails, and around said pending": { around: (run) => inTurn(pends, run)(), body: fails },
};

function declareCase(each: Case) {
  for (const kind of ["beforeAll", "beforeEach", "afterEach", "afterAll"] as const)
    if (each[kind]) dsl[kind](each[kind]);
  if (each.around) dsl.around(each.around);
  dsl.describe("inner", () => dsl.it(each.options ?? {}, each.body));
}

for (const [status, cases] of Object.entries({ passed: PASSING, failed: FAILING, pending: PENDING })) {
  describe(`an example counts as ${status} when`, () => {
    for (const [name, each] of Object.entries(cases)) {
      it(name, async () => {
        const { results, isRed } = await runDeclared(() => declareCase(each));
        chai.expect(results.map((result) => result.status)).to.deep.equal([status]);
        chai.expect(isRed).to.equal(status === "failed");
        const [{ errors = [], pendingReason }] = results;
        if (status === "pending") return void chai.expect(pendingReason).to.equal("no lid");
        const { says = [] } = each;
        chai.expect(errors).to.have.length(says.length);
        says.forEach((words, index) => chai.expect(errors[index].message).to.include(words));
      });
    }
  });
}

describe("an expectation that gave no verdict", () => {
  const errorOf = async (body: Call) => (await runDeclared(() => dsl.it(body))).results[0].errors?.[0];

  it("is placed where it was made, or else at its example", async () => {
    chai.expect((await errorOf(givesNoMatcher))?.stack).to.include("givesNoMatcher");
    chai.expect((await errorOf(losesAFailure))?.stack).to.include("failsLater");
    const unmarked = await errorOf(inTurn(...Array<Call>(20).fill(passes), givesNoMatcher));
    chai.expect(unmarked?.stack).to.include("runDeclared").and.not.include("givesNoMatcher");
  });

  it("has its failure as the cause, if it failed", async () => {
    chai.expect(String((await errorOf(losesAFailure))?.cause)).to.include("resolve to 2");
    chai.expect(await errorOf(() => void aggregateFailures(turn))).not.to.have.property("cause");
  });
});

describe("a stray error", () => {
  it("is left to its guard to record, unless it ends a wait", async () => {
    const endedAWait: unknown[] = [];
    const strays = () => void endedAWait.push(currentRunner?.abortWait(() => new Error("stray")));
    await runDeclared(() => [strays, () => turn().then(strays)].forEach((body) => dsl.it(body)));
    chai.expect(endedAWait).to.deep.equal([false, true]);
  });
});

describe("a run", () => {
  const OUTSIDE = "1 example, 0 failures, 1 error occurred outside of examples";

  it("is green with examples that have no body or are declared with .skip", async () => {
    const run = await runDeclared(() => {
      dsl.it("later");
      dsl.it.skip(fails);
      dsl.describe.skip("inner", () => dsl.it(fails));
    });
    chai.expect(run).to.include({ isRed: false, summary: "3 examples, 0 failures, 3 pending" });
  });

  it("is red with one failure among others", async () => {
    const run = await runDeclared(() => [passes, fails, skips].forEach((body) => dsl.it(body)));
    chai.expect(run).to.include({ isRed: true, summary: "3 examples, 1 failure, 1 pending" });
  });

  it("is red when the hooks fail in a group that is partly skipped", async () => {
    const run = await runDeclared(() => {
      dsl.it.skip(passes);
      declareCase({ beforeAll: spills, afterAll: spills, body: passes });
    });
    chai.expect(run.summary).to.equal("2 examples, 1 failure, 1 pending, 1 error occurred outside of examples");
  });

  for (const [name, afterAll] of Object.entries({ fails: spills, "loses a failure": losesAFailure })) {
    it(`is red when afterAll ${name}`, async () => {
      const run = await runDeclared(() => dsl.describe("a jar", () => declareCase({ afterAll, body: passes })));
      chai.expect(run).to.include({ isRed: true, summary: OUTSIDE });
      chai.expect(run.report.incidents[0].heading).to.equal('An error occurred in an afterAll hook of "a jar".');
    });
  }

  it("is red when it selected no example", () => {
    chai.expect(hasFailed({ ...silentReporter().report, emptyReason: "No examples found." })).to.equal(true);
  });

  describe("at its end", function () {
    // Mocha's own timer would count as pending.
    this.timeout(0);
    // Mocha's channel to its parent keeps the event loop from becoming empty, which is waited for up to the timeout.
    const SHORT = { timeout: 1 };

    it("is red when a timer goes wrong after the last example", async () => {
      const run = await runDeclared(() => dsl.it(() => void setTimeout(givesNoMatcher, 50)), SHORT);
      chai.expect(run.isRed).to.equal(true);
    });

    it("waits for a timer of a file that declared no example", async () => {
      const run = await runDeclared(() => setTimeout(givesNoMatcher, 50), SHORT);
      chai
        .expect(run.report.incidents.map(({ heading }) => heading))
        .to.deep.equal(["An error occurred after the last example."]);
    });

    it("says so when it stops waiting for a timer", async () => {
      const timer = setInterval(() => {}, 1e5);
      const run = await runDeclared(() => dsl.it(passes), SHORT).finally(() => clearInterval(timer));
      chai.expect(run.isRed).to.equal(false);
      chai.expect(run.report.notes.join()).to.include("still pending 500 ms after");
    });
  });
});
