import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { root } from "../../scripts/entries";
import { Workspace } from "../../src/workspace";
import { codeOfKey, splitKeys } from "../../src/workspace/terminal/keys";
import { TerminalVariables } from "../../src/workspace/terminal/terminal-variables";
import { docString, fails, passes } from "../steps/support";
import { allEnd, eachWorkspace, rejection, STUBBORN, until } from "./support";

describe("a command in a terminal", () => {
  const workspace = eachWorkspace();

  async function start(script: string, options = {}) {
    const name = `script-${workspace().commands.length}`;
    workspace().files.write(name, script);
    return workspace().startInTerminal(`sh ${name}`, options);
  }

  async function screenOf(script: string, options = {}) {
    const command = await start(script, options);
    await command.wait();
    return command.screen;
  }

  it("loses nothing that it printed just before its end, even if nothing was read meanwhile", async () => {
    const command = await start(`printf '${"é".repeat(70)}\\n%.0s' $(seq 50); touch done`);
    // This thread reads nothing until the command has gone.
    spawnSync("sh", ["-c", "for n in $(seq 50); do [ -f done ] || sleep 0.02; done"], { cwd: workspace().root });
    await command.wait();
    expect(command.screen).to.equal(`${"é".repeat(70)}\n`.repeat(50));
  });

  it("keeps a long output whole", async () => {
    const numbers = Array.from({ length: 20_000 }, (_, index) => `${index + 1}\n`).join("");
    expect((await screenOf("seq 20000")) === numbers).to.equal(true);
  });

  it("fails rather than forget its first rows", async () => {
    const command = await start("yes", { columns: 2 });
    expect(await rejection(command.wait())).to.contain("it filled the 100000 rows");
  });

  it("shows what is left after redraws, and the first screen again after a full-screen program", async () => {
    expect(await screenOf(String.raw`printf 'a\nb  \nc\033[2A\rA\033[?1049hfull\033[?1049l'`)).to.equal("A\nb\nc\n");
  });

  it("has its colours in the transcript's details, and nowhere else", async () => {
    await screenOf(String.raw`printf '\033[1;31mhot\033[0m 漢\033[38;5;200m!\033[48;2;1;2;3m?\033[0;92mx  '`);
    const [{ coloredScreen, transcript }] = workspace().spawned;
    expect(transcript.output).to.equal("hot 漢!?x\n");
    expect(coloredScreen?.replaceAll("\x1b", "^")).to.equal(
      "^[1;31mhot^[0m 漢^[38;5;200m!^[0m^[38;5;200;48;2;1;2;3m?^[0m^[92mx^[0m\n",
    );
  });

  it("is told where the cursor is", async () => {
    const script = String.raw`stty raw -echo; printf 'ab\033[6n'; dd bs=1 count=6 2>/dev/null | tr '\033' E`;
    expect(await screenOf(script)).to.equal("abE[1;3R\n");
  });

  it("reads each key apart, and the arrows in the mode that it asked for", async () => {
    const read = "dd bs=64 count=1 2>/dev/null | od -An -tx1 | tr -d ' \\n'; printf ' '";
    const command = await start(`stty raw -echo; printf '\\033[?1h> '; for n in 1 2 3 4; do ${read}; done`);
    await command.waitFor(">");
    for (const [keys, seen] of [
      ["Up", "1b4f41"],
      ["é", "c3a9"],
    ])
      await command.press(keys).then(() => command.waitFor(seen));
    await command.type("ok");
    await command.waitFor("6f6b");
    // Only Linux tells when a program has come to its next read.
    if (process.platform === "linux") await command.waitFor("> 1b4f41 c3a9 6f6b 0d");
  });

  it("takes more input than a terminal holds, and then its end", async () => {
    const command = await start("stty -echo; echo ready; wc -c | tr -d ' '");
    await command.waitFor("ready");
    command.write(`${"x".repeat(99)}\n`.repeat(2000));
    command.write("end");
    command.closeInput();
    await command.wait();
    expect(command.screen).to.equal("ready\n200003\n");
  });

  it("has its own status, signals and stop", async () => {
    const [failing, signalled, stopped] = [await start("exit 7"), await start("exec cat"), await start("cat")];
    signalled.signal("KILL");
    await Promise.all([failing.wait(), signalled.wait(), stopped.stop()]);
    const endings = workspace().spawned.map(({ transcript }) => transcript.ending);
    expect(endings).to.eql(["exit status 7", "ended by SIGKILL", "ended by SIGTERM"]);
    expect(await rejection(failing.press("a"))).to.contain("it has ended");
    expect(() => failing.stdout).to.throw("a terminal has one stream");
  });

  it("ends with its whole tree", async () => {
    const command = await start(`trap '' HUP\n${STUBBORN}\necho ready; wait`);
    await command.waitFor(/^ready$/m);
    await workspace().close();
    await allEnd(command.screen, 3);
  });

  it("does not start, and so cannot fail, without its program or that program's interpreter", async () => {
    workspace().files.write("orphan", "#!/no/such/shell\n");
    workspace().files.makeExecutable("orphan");
    expect(await rejection(workspace().startInTerminal("no-such-program"))).to.contain("not found on PATH");
    expect(await rejection(workspace().startInTerminal("./orphan"))).to.contain(
      "#! line was not found: /no/such/shell",
    );
  });

  it("gets no variable that was unset", async () => {
    workspace().env.HERB = undefined;
    expect(await screenOf('echo "${HERB-unset} $TERM"')).to.equal("unset xterm-256color\n");
  });

  it("has not settled while its screen keeps changing", async () => {
    workspace().configure({ settleTime: 0.01 });
    const command = await start("n=0; while :; do n=$((n+1)); printf '\\r%s' $n; done");
    await until(() => command.screen !== "");
    expect(await rejection(command.settle())).to.contain("has not settled");
  });

  it("says why a wait was in vain", async () => {
    const command = await start("echo dill");
    expect(await rejection(command.waitFor(/mint/))).to.contain("did not show /mint/ before it ended");
  });

  it("is the only kind that needs node-pty, or loads it", () => {
    const program = `
      const Module = require("node:module"), load = Module._load;
      Module._load = (name, ...rest) => { if (/node-pty|xterm/.test(name)) throw new Error("no " + name); return load(name, ...rest); };
      const workspace = new (require("dillspec/workspace").Workspace)();
      workspace.run("echo piped").then(({ output }) => console.log(output))
        .then(() => workspace.startInTerminal("cat")).catch(({ message }) => console.log(message))
        .then(() => workspace.close());`;
    const { stdout } = spawnSync(process.execPath, ["-e", program], { cwd: root, encoding: "utf8" });
    expect(stdout).to.match(/^piped\n\nA terminal needs the optional dependency .* no @lydell\/node-pty\n$/);
  });

  it("stays out of the list when quiet", async () => {
    const other = new Workspace();
    await other.startInTerminal("cat", { quiet: true });
    await other.close();
    expect(other.commands).to.eql([]);
  });
});

describe("the steps of a terminal", () => {
  const printing = (text: string) => `When I run \`printf '${text}'\` in a terminal of 10 by 3\n`;

  it("find forbidden text that wraps, or ends in a blank", async () => {
    await fails(`${printing("the secret word")}Then the terminal should not contain "secret word"`, "found on line 1");
    await fails(`${printing("the secret word")}Then the output should not contain "secret word"`, "found on line 1");
    await fails(`${printing("Name:")}Then the terminal should not contain "Name: "`, "found on line 1");
  });

  it("do not take a longer word for one that ends in a blank", () =>
    fails(`${printing("dilly")}Then the terminal should contain "dill "`, "Expected the terminal to contain"));

  it("do not take the screen before the program's start for an empty one", () =>
    fails(`${printing("dill")}Then the terminal should look like:${docString("")}`, "+dill"));

  it("read the screen as the output, in order with other commands", () =>
    passes(`${printing("old\\rnew")}Then it should pass
      When I run \`echo next\`
      Then the output should contain exactly "new\\nnext"
      And the terminal should contain "new"`));

  it("refuse a named command that had no terminal", () =>
    fails('When I run `echo a`\nThen the terminal from `echo a` should not contain "b"', "did not run in a terminal"));
});

describe("keys", () => {
  const codes = (list: string) => splitKeys(list).map((key) => codeOfKey(key, { hasApplicationCursor: false }));

  it("have xterm's codes, whatever the case of their names", () => {
    expect(codes("enter  Ctrl+C ctrl+[ Shift+Tab Left F5 Alt+B Y + 👩‍🌾")).to.eql([
      "\r",
      "\x03",
      "\x1b",
      "\x1b[Z",
      "\x1b[D",
      "\x1b[15~",
      "\x1bB",
      "Y",
      "+",
      "👩‍🌾",
    ]);
  });

  for (const list of ["", "Ctrl+", "Ctrl+1", "Alt+", "F13", "constructor", "Down,Enter"]) {
    it(`refuse ${JSON.stringify(list)}`, () => expect(() => splitKeys(list)).to.throw(/no key/i));
  }
});

describe("a terminal's variables", () => {
  it("leave out the host's, but keep what a scenario set, even to the same value", () => {
    const env: Record<string, string | undefined> = { CI: "true", COLUMNS: "200", LINES: "9", TERM: "dumb" };
    const variables = new TerminalVariables(env);
    const unset = { CI: undefined, COLUMNS: undefined, LINES: undefined };
    expect(variables.changesTo(env)).to.eql({ ...unset, TERM: "xterm-256color" });
    delete env.LINES;
    Object.assign(env, { CI: "true", LINES: "9", TERM: "dumb" });
    expect({ ...env, ...variables.changesTo(env) }).to.eql({
      CI: "true",
      COLUMNS: undefined,
      LINES: "9",
      TERM: "dumb",
    });
  });
});
