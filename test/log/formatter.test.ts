import { expect } from "chai";
import { encodeFacts } from "../../src/common/formats/facts";
import { replay, runFixtures } from "./support";

const timesIn = (text: string, part: string) => text.split(part).length - 1;
/** The log with the margins of its numbered failures removed. */
const unindented = (text: string) => text.replace(/^ +/gm, "");

describe("dillspec/progress", () => {
  describe("for the user's own steps", () => {
    let run: ReturnType<typeof runFixtures>;
    let log: string;
    before(() => {
      run = runFixtures(["own.feature", "--retry", "1", "--retry-tag-filter", "@flaky"]);
      log = unindented(run.stdout);
    });

    it("shows an error with the user's frames, logs and attachments, and none of our data", () => {
      expect(log).to.contain("1) An error # own.feature:3\nGiven it throws # own.feature:4\n\nTypeError: Cannot read");
      expect(log).to.match(/at openLid \(steps\.cjs:6:\d+\)\nat .*\(steps\.cjs:12:\d+\)\n\na line of the log\n/);
      expect(log).to.contain("Attached to the report: jar.png (image/png)");
      expect(log).not.to.match(/raw data|x\.dillspec|register\.js|node:internal|node_modules/);
    });

    it("shows one diff, and the whole of a message that Cucumber cuts", () => {
      expect(log).to.match(/\+ actual - expected\n\n\{\n\+ +size: 1\n- +size: 2\n\}\nat .*steps\.cjs:14/);
      expect(log).to.contain("\nAssertionError: expected 1 to equal 2\n+ expected - actual\n\n-1\n+2");
    });

    it("says where a step is defined if no frame does", () => {
      expect(log).to.match(/timed out.*\ndefined at steps\.cjs:20\n/);
      expect(log).to.contain("The step is pending.\ndefined at steps.cjs:21\n\n1 more with the same message:");
    });

    it("lists an outline's row at the row's line", () => {
      expect(log).to.contain("same message:\nown.feature:19 A row\n");
    });

    it("explains undefined and ambiguous steps", () => {
      expect(log).to.contain(
        "# own.feature:5\n\nThe step is undefined. To define it:\n\nGiven('nobody defined {int} jars'",
      );
      expect(log).to.contain("2 definitions:\nit is defined {int} times (steps.cjs:22)\n^it is defined \\d times$ (");
    });

    it("names a failed hook, and no other", () => {
      expect(log).to.contain(
        'Untidy # own.feature:30\nAfter hook "tidy up" # steps.cjs:41\n\nError: the shelf is full',
      );
      expect(timesIn(log, " hook")).to.equal(1);
    });

    it("shows a transcript once", () => {
      expect(log).to.contain("too salty");
      expect(timesIn(log, "$ echo brine\n│ brine\n[exit status 0]")).to.equal(1);
    });

    it("shows a warning, a reason to skip and a failure before a retry, once each", () => {
      expect(log).to.contain("Warning: the lid is loose\nown.feature:17 A row\nown.feature:31 Untidy\n");
      expect(log).to.contain("Skipped: there is no vinegar\nown.feature:26 Skipped\n");
      expect(log).to.contain("Passed on a retry, after these failures:\n\n1) Flaky [2 attempts] # own.feature:22\n");
      expect(["lid is loose", "vinegar", "not yet"].map((part) => timesIn(log, part))).to.eql([1, 1, 1]);
    });

    it("ends with the counts of Cucumber's own summary, and the command that reruns the failures", () => {
      const { stdout } = runFixtures(["own.feature", "--retry", "1", "--retry-tag-filter", "@flaky", "-f", "summary"]);
      expect(log).to.contain(/^\d+ scenarios .*\n\d+ steps .*\n/m.exec(stdout)![0]);
      expect(log).to.match(/\n\dm\d\d\.\d{3}s \(executing steps: \dm\d\d\.\d{3}s\)\n\nTo rerun the failures:\n.*\n$/);
      expect(log).to.contain("npx cucumber-js --require steps.cjs own.feature:3:12:13:14:15:16:18:19:30:33\n");
    });

    it("leaves out attachments if told to", () => {
      for (const options of [{ printAttachments: false }, { includeAttachments: false }]) {
        expect(replay(run, { options })).to.contain("TypeError").and.not.contain("a line of the log");
      }
    });

    it("prints plain lines off a terminal, whatever an error holds", () => {
      expect(run.stdout).to.match(/^✖ own\.feature \(7 failed, 1 ambiguous, 2 pending, 1 skipped, 2 passed\)\n/);
      expect(run.stdout).not.to.match(/(?![\t\n])\p{Cc}/u);
    });

    it("draws a bar on a terminal, in colour unless NO_COLOR is set", () => {
      const hasColor = (context: Parameters<typeof replay>[1]) => replay(run, context).includes("\x1b[31m");
      expect(replay(run, { isTerminal: true, env: { NO_COLOR: "1" } }))
        .to.contain("\r\x1b[K██░░░░░░░░░░░░░░ 2/13, 2 failing \r\x1b[K")
        .and.contain(" 13/13, 10 failing \r\x1b[K\nSkipped");
      expect(hasColor({ isTerminal: true })).to.equal(true);
      expect(hasColor({ env: { FORCE_COLOR: "1" } })).to.equal(true);
      expect(hasColor({ isTerminal: true, env: { NO_COLOR: "1" } })).to.equal(false);
      expect(hasColor({ isTerminal: true, options: { colorsEnabled: false } })).to.equal(false);
      expect(replay(run, { isTerminal: true, env: { TERM: "dumb" } })).not.to.contain("\x1b");
    });

    it("names the step during which the process exited, and gives no counts", () => {
      const last = run.messages.findLastIndex(({ testStepFinished }) => testStepFinished?.testStepResult.exception);
      expect(unindented(replay({ ...run, messages: run.messages.slice(0, last) })))
        .to.contain("workflow commands # own.feature:34\n\nThe run ended before this finished.")
        .and.contain("TypeError")
        .and.not.contain("13 scenarios");
    });

    describe("under GitHub Actions", () => {
      const env = () => ({ GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: `${run.cwd}/..` });
      const commandsIn = (text: string) => text.split(/[\r\n]/).filter((line) => /^\s*::|##\[/.test(line));

      it("annotates each failure and warning on its line, and prints no other workflow command", () => {
        const commands = commandsIn(replay(run, { env: env() }));
        const places = commands.map((line) => /^::(\w+) file=dillspec-log-\w+\/(\S+),line=(\d+),/.exec(line)?.slice(1));
        expect(places.map((place) => place?.join(" "))).to.eql([
          ...[4, 5, 8, 8, 8, 8, 8, 8].map((line) => `error own.feature ${line}`),
          "error steps.cjs 41",
          "error own.feature 34",
          ...[23, 8].map((line) => `warning own.feature ${line}`),
          // The second places of two causes.
          "error own.feature 8",
          "warning own.feature 31",
        ]);
        expect(commands.join("\n")).not.to.contain("##[");
        expect(commands[9]).to.contain("title=Hostile%3A 50%25%2C ##\\[group]::").and.contain("100%25%0A::error::one");
      });

      it("annotates a failed example in the file that holds it", () => {
        const results = [{}, { failure: "excused", isKnown: true }, { failure: "expected 5, got 4" }].map(
          (each, line) => ({ ...each, firstLine: line, lastLine: line }),
        );
        const [facts] = encodeFacts([
          { type: "examples ran", blocks: [{ file: "README.md", line: 10, kind: "code", code: "", results }] },
        ]);
        const messages = run.messages.map(({ attachment, ...others }) =>
          attachment?.mediaType.includes("dillspec.later")
            ? { attachment: { ...attachment, ...facts } }
            : { attachment, ...others },
        );
        const commands = commandsIn(replay({ ...run, messages }, { env: { GITHUB_ACTIONS: "true" } }));
        expect(commands.filter((line) => line.includes("README"))).to.eql([
          "::error file=README.md,line=12,title=An error::expected 5, got 4",
        ]);
      });

      it("writes no annotation to a file", () => {
        expect(commandsIn(replay(run, { env: env(), isStdout: false }))).to.eql([]);
      });
    });
  });

  describe("for commands, in parallel", () => {
    let log: string;
    before(() => (log = unindented(runFixtures(["commands.feature", "--parallel", "2"]).stdout)));

    it("groups the failures of one missing module, however it was asked for and checked", () => {
      expect(log).to.contain(
        "2 more with the same error in a command:\n" +
          "commands.feature:10 Required › When I successfully run `node -e 'require(\"no-such-herb\")'`\n" +
          "commands.feature:15 In a spec › Then the examples should all pass\n",
      );
      expect(timesIn(log, "$ node a.mjs")).to.equal(1);
      expect(log).to.match(/│ +\[\d+ frames in Node\]/);
    });

    it("groups failures that differ in paths and times, and keeps other causes apart", () => {
      expect(log.match(/(?<=^\d\) ).*(?= #)/gm)).to.eql([
        "Imported",
        "Another module",
        "A path and a time",
        "Meant to fail",
        "Also meant to fail",
      ]);
      expect(log).to.contain("1 more with the same message:\ncommands.feature:26 Another path and time\n");
    });
  });

  it("marks each stale step of an update run, and shows their command once", () => {
    const { stdout } = runFixtures(["stale.feature", "--plugin", "dillspec/plugin"], { DILLSPEC_UPDATE: "1" });
    expect(stdout).to.contain("# stale.feature:5\n").and.contain("# stale.feature:9\n").and.not.contain("hook");
    expect(stdout).not.to.contain('"place"');
    expect(timesIn(stdout, "$ echo mace")).to.equal(1);
  });

  it("keeps the failures of a run that ends at a failed AfterAll hook", () => {
    const { stdout, stderr } = runFixtures(["own.feature:3"], { FAIL_AFTER_ALL: "1" });
    expect(stdout).to.contain("TypeError: Cannot read");
    expect(stdout + stderr).to.contain("the cellar is locked");
  });
});
