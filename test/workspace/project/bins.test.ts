import { expect } from "chai";
import { eachMachine } from "../../support/machine";
import { rejection } from "../support";

describe("the project's commands", () => {
  const { at, write, open } = eachMachine();
  const SHOW =
    'console.log(require("path").basename(process.argv[1]), process.argv.slice(2).join("|"), process.execArgv.join());';

  it("run with no executable bit, by their own name, with the interpreter of their #! line", async () => {
    write({
      "it's here/package.json": { bin: { plain: "a.js", flagged: "b.js", "@scope/shell": "bin/shell" } },
      "it's here/a.js": SHOW,
      "it's here/b.js": `#!/usr/bin/env -S node --no-warnings\r\n${SHOW}`,
      "it's here/bin/shell": '#!/bin/sh\necho "sh $1"',
    });
    const { output } = await open("it's here").runScript("plain 'a b' '$c'; flagged; shell x");
    expect(output).to.equal("plain a b|$c \nflagged  --no-warnings\nsh x\n");
  });

  it("are named after the package when bin is a path, and are found by npx", async () => {
    write({ "app/package.json": { name: "@pantry/jar", bin: "cli.js" }, "app/cli.js": SHOW });
    expect((await open("app", { project: true }).run("npx --offline jar x")).output).to.equal("jar x \n");
  });

  it("may be TypeScript", async () => {
    write({
      "app/package.json": { type: "module", bin: { jar: "src/cli.ts" } },
      "app/src/cli.ts":
        '#!/usr/bin/env node\nimport { Lid } from "./lid.js";\nconsole.log(Lid[0], await process.argv[2]); process.exitCode = 3;',
      "app/src/lid.ts": "export enum Lid { Open }",
    });
    const { output, exitStatus } = await open("app").run("jar x");
    expect([output, exitStatus]).to.eql(["Open x\n", 3]);
  });

  it("get each variable as it was set, whatever its name, and so does npm", async () => {
    const show = "console.log(process.env['INPUT_WHO-TO-GREET']);";
    write({
      "app/package.json": { bin: { script: "a.mjs", typed: "b.ts", executable: "c", unmarked: "d" } },
      "app/a.mjs": show,
      "app/b.ts": show,
      "app/d": "#!/usr/bin/env bash\nprintenv INPUT_WHO-TO-GREET",
    });
    write({ "app/c": "#!/usr/bin/env bash\nprintenv INPUT_WHO-TO-GREET" }, 0o755);
    const workspace = open("app", { project: true });
    Object.assign(workspace.env, { "INPUT_WHO-TO-GREET": "dill", "npm_config_@jar:registry": "http://127.0.0.1:9/" });
    const { stdout } = await workspace.runScript("script; typed; executable; unmarked; npm config get @jar:registry");
    expect(stdout).to.equal(`${"dill\n".repeat(4)}http://127.0.0.1:9/\n`);
    workspace.env.LC_ALL = "xx_XX.UTF-8";
    expect((await workspace.run("script")).output).to.equal("dill\n");
  });

  it("are the main module", async () => {
    const isMain = "fs.realpathSync(process.argv[1]) === url.fileURLToPath(import.meta.url)";
    write({
      "app/package.json": { bin: { common: "a.cjs", module: "b.mjs" } },
      "app/a.cjs": "console.log(require.main === module);",
      "app/b.mjs": `import fs from "node:fs"; import url from "node:url"; console.log(${isMain});`,
    });
    expect((await open("app").runScript("common; module")).output).to.equal("true\ntrue\n");
  });

  it("give way to an executable launcher in bin", async () => {
    write({ "app/package.json": { bin: { jar: "unbuilt.js" } } });
    write({ "app/bin/jar": "#!/bin/sh\necho launcher" }, 0o755);
    expect((await open("app").run("jar")).output).to.equal("launcher\n");
  });

  it("are never skipped for the system's, when they are not built or not executable", async () => {
    write({ "app/package.json": { bin: { sort: "dist/sort.js" } }, "app/bin/date": "#!/bin/sh\necho mine" });
    const workspace = open("app");
    expect(await rejection(workspace.run("sort"))).to.contain("dist/sort.js, does not exist. Build the project first");
    expect(await rejection(workspace.run("date"))).to.contain(`${at("app/bin/date")} is not executable`);
    const { stdout, stderr } = await workspace.runScript("sort; echo $?; date; echo $?");
    expect(stdout).to.equal("127\n126\n");
    expect(stderr).to.contain("Build the project first").and.contain("is not executable");
  });
});
