import { expect } from "chai";
import { writeFileSync } from "node:fs";
import path from "node:path";
import { HEAD, project } from "../../runner/support";

describe("--watch", () => {
  it("reruns for an edit, also of a run that is stuck, and not for what the run writes", async () => {
    const { start, folder } = project({
      "size.ts": "export const size = 1;",
      "a.spec.ts": `${HEAD}import { size } from "./size";
        it(() => { require("node:fs").writeFileSync("log.txt", String(Math.random())); expect(size).to(eq(2)) });`,
    });
    const edit = (text: string) => writeFileSync(path.join(folder, "size.ts"), text);
    const run = start(["--watch", "-fjson", "-o", "report.json"]);
    expect(await run.upTo("Waiting for changes")).to.include("1 example, 1 failure");
    edit('console.log("stuck"); for (;;); export const size = 1;');
    await run.upTo("stuck");
    edit("export const size = 2;");
    expect(await run.upTo("Waiting for changes")).to.match(/size.ts changed[^]*1 example, 0 failures/);
    run.pressCtrlC();
    const { status, output } = await run.ended;
    expect([status, output.match(/.* changed\./g)]).to.deep.equal([0, ["size.ts changed.", "size.ts changed."]]);
  });
});
