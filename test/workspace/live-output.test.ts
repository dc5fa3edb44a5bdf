import { expect } from "chai";
import { Workspace } from "../../src/workspace";
import { LiveOutput } from "../../src/workspace/live-output";
import { passes, printing } from "../steps/support";

/** What `action` writes to stderr, with `GITHUB_ACTIONS` set to `value`. */
async function stderrOf(value: string, action: () => unknown): Promise<string> {
  const [outer, write] = [process.env.GITHUB_ACTIONS, process.stderr.write.bind(process.stderr)];
  const chunks: Buffer[] = [];
  process.env.GITHUB_ACTIONS = value;
  process.stderr.write = (chunk: string | Uint8Array) => chunks.push(Buffer.from(chunk)) > 0;
  try {
    await action();
  } finally {
    process.stderr.write = write;
    if (outer === undefined) delete process.env.GITHUB_ACTIONS;
    else process.env.GITHUB_ACTIONS = outer;
  }
  return Buffer.concat(chunks).toString();
}

describe("a command's output on stderr", () => {
  const bytes = Buffer.from("::error::é\n  ::group::a ##[b]\nc::d\n::end");
  const splitAt = (at: number) => () => {
    const live = new LiveOutput();
    live.write(bytes.subarray(0, at));
    live.write(bytes.subarray(at));
    live.end();
  };

  it("is no workflow command under GitHub Actions, wherever a chunk ends", async () => {
    for (let at = 0; at <= bytes.length; at++) {
      expect(await stderrOf("true", splitAt(at))).to.equal("\\::error::é\n  \\::group::a ##\\[b]\nc::d\n\\::end\n");
    }
  });

  it("is unchanged elsewhere", async () => {
    expect(await stderrOf("", splitAt(10))).to.equal(bytes.toString());
  });

  it("is escaped with the debug option, as is the command line", async () => {
    const workspace = new Workspace({ debug: true });
    const shown = await stderrOf("true", () => workspace.run("printf '::a ##[b]'").finally(() => workspace.close()));
    expect(shown).to.equal("$ printf '::a ##\\[b]'\n\\::a ##\\[b]\n");
  });

  it("is escaped under @announce", async () => {
    const shown = await stderrOf("true", () => passes(printing("::error::a\n"), { tags: "@announce-stdout" }));
    expect(shown).to.equal("<<-STDOUT\n\\::error::a\nSTDOUT\n");
  });
});
