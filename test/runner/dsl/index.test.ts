import { expect } from "chai";
import * as dsl from "../../../src";
import { afterAll, afterEach, around, beforeAll, beforeEach, eq, isExpected, lazy, skip, subject } from "../../../src";
import type { PlanSettings } from "../../../src/runner/running/run-plan";
import { fails, hangs, runDeclared, spills } from "../in-process";

/** The texts of the functions that `logs` made, as they were called, and then the summary. */
async function logOf(declare: (logs: (text: string) => () => void) => void, settings?: Partial<PlanSettings>) {
  const log: string[] = [];
  const { summary } = await runDeclared(() => declare((text) => () => void log.push(text)), settings);
  return [...log, summary];
}

describe("hooks", () => {
  it("run from the outside in, and then from the inside out", async () => {
    const log = await logOf((logs) => {
      const declareHooks = (name: string) => {
        beforeEach(logs(`${name} before`));
        afterEach(logs(`${name} after`));
        around((run) =>
          Promise.resolve()
            .then(logs(`${name} around`))
            .then(run),
        );
      };
      declareHooks("outer");
      dsl.describe("inner", () => {
        declareHooks("inner");
        dsl.it(logs("body"));
      });
    });
    expect(log.join("; ")).to.equal(
      "outer around; inner around; outer before; inner before; body; inner after; outer after; 1 example, 0 failures",
    );
  });

  it("stop at a failed before-hook, and every after-hook runs, last declared first", async () => {
    const log = await logOf((logs) => {
      [spills, logs("second before")].forEach((hook) => beforeEach(hook));
      [logs("first after"), spills, logs("last after")].forEach((hook) => afterEach(hook));
      [logs("first afterAll"), logs("last afterAll")].forEach((hook) => afterAll(hook));
      dsl.it(logs("body"));
    });
    expect(log).to.deep.equal(["last after", "first after", "last afterAll", "first afterAll", "1 example, 1 failure"]);
  });

  it("do not run for a group with nothing to run", async () => {
    const log = await logOf((logs) => {
      beforeAll(logs("before"));
      afterAll(logs("after"));
      dsl.it("later");
    });
    expect(log).to.deep.equal(["1 example, 0 failures, 1 pending"]);
  });

  it("skip a whole group from beforeAll, and still clean up", async () => {
    const log = await logOf((logs) => {
      beforeAll(() => skip("no cellar"));
      afterAll(logs("after"));
      dsl.it(logs("one"));
      dsl.describe("inner", () => {
        beforeAll(logs("inner"));
        dsl.it(logs("two"));
      });
    });
    expect(log).to.deep.equal(["after", "2 examples, 0 failures, 2 pending"]);
  });

  it("are still timed when an example that timed out ends after all", async () => {
    let endExample = () => {};
    const { results } = await runDeclared(() => {
      afterEach(() => Promise.resolve().then(endExample).then(hangs));
      dsl.it({ timeout: 5 }, () => new Promise<void>((resolve) => (endExample = resolve)));
    });
    expect(results[0].errors?.join()).to.match(/promise of the example.*promise of an afterEach hook/);
  });
});

describe("a run's settings", function () {
  // Mocha's own timer would count as pending at the end of each run.
  this.timeout(0);

  it("stop it at the failure limit, after the after-hooks", async () => {
    const declare = (logs: (text: string) => () => void) => {
      afterEach(logs("each"));
      afterAll(logs("all"));
      [logs("first"), fails, logs("between"), hangs, logs("next")].forEach((body) => dsl.it(body));
    };
    const log = await logOf(declare, { failureLimit: 2, timeout: 5 });
    expect(log).to.deep.equal(["first", "each", "each", "between", "each", "each", "all", "4 examples, 2 failures"]);
  });

  it("run no example or hook in a dry run", async () => {
    const declare = (logs: (text: string) => () => void) => {
      for (const take of [beforeAll, beforeEach, afterAll, dsl.it]) take(logs("ran"));
      dsl.it("later");
    };
    expect(await logOf(declare, { isDryRun: true })).to.deep.equal(["2 examples, 0 failures, 1 pending"]);
  });

  it("time an example out by its own limit, unless it is being debugged", async () => {
    const declare = () => dsl.it({ timeout: 1 }, () => new Promise((done) => setImmediate(() => setTimeout(done, 30))));
    expect(await logOf(declare, { timeout: 1 })).to.deep.equal(["1 example, 1 failure"]);
    expect(await logOf(declare, { timeout: 1, isDebugging: true })).to.deep.equal(["1 example, 0 failures"]);
  });
});

describe("a lazy value", () => {
  it("is made once for each example, even if it is undefined, and is shared with hooks", async () => {
    const log = await logOf((logs) => {
      const value = lazy(logs("made"));
      around((run) => Promise.resolve(value()).then(run));
      afterEach(() => value());
      dsl.it(() => value());
      dsl.it(() => {});
    });
    expect(log).to.deep.equal(["made", "made", "2 examples, 0 failures"]);
  });

  it("makes the outer value once for a redefinition that reads it twice", async () => {
    const log = await logOf((logs) => {
      const list = lazy(() => [1]);
      dsl.describe("x", () => {
        list.is(() => {
          list().push(2);
          return [...list(), 3];
        });
        dsl.it(() => logs(list().join())());
      });
    });
    expect(log).to.deep.equal(["1,2,3", "1 example, 0 failures"]);
  });

  it("serves as a block", async () => {
    const { summary } = await runDeclared(() => {
      subject(() => JSON.parse("{"));
      const good = lazy(async () => 1);
      dsl.it(() => dsl.expect(subject).to(dsl.raiseError(SyntaxError).and(dsl.not(dsl.output().toStdout()))));
      dsl.it(() => dsl.expect(good).to(dsl.resolveTo(1)));
      dsl.it(() => dsl.expect(good).notTo(dsl.rejectWith()));
      dsl.it(() => dsl.expect(good).to(dsl.eventually(eq(1))));
    });
    expect(summary).to.equal("4 examples, 0 failures");
  });
});

describe("a one-liner", () => {
  it("finds its subject as RSpec does", async () => {
    const expectsSubject = (value: unknown) => dsl.it(() => isExpected.to(eq(value)));
    const { summary } = await runDeclared(() => {
      dsl.describe(spills, () => expectsSubject(spills));
      dsl.describe(Map, () => expectsSubject(new Map()));
      dsl.describe(null, () => dsl.describe("text", () => expectsSubject(null)));
      dsl.describe(1, () => {
        const own = subject(() => 2);
        dsl.describe(3, () => expectsSubject(2));
        dsl.describe("x", () => {
          own.is(() => 4);
          expectsSubject(4);
        });
      });
    });
    expect(summary).to.equal("5 examples, 0 failures");
  });

  it("is named by its own last matcher, or by its place", async () => {
    const { report } = await runDeclared(() => {
      for (const hook of [beforeEach, afterEach]) hook(() => dsl.expect(0).to(eq(0)));
      dsl.it(() => [dsl.expect(1).to(eq(1)), dsl.expect(1).notTo(eq(2))]);
      dsl.it(() => {});
      dsl.describe(Map, "#get", () => dsl.it("reads", () => {}));
    });
    expect(report.entries.map(({ title }) => title).join("; ")).to.match(
      /^is expected not to eq 2; example at \S+:\d+; Map#get reads$/,
    );
  });
});
