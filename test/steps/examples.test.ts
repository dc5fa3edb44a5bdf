import { expect } from "chai";
import { CUCUMBER, eachMachine } from "../support/machine";

describe("the steps for examples in prose", () => {
  const { write, install, run, read } = eachMachine();
  const cucumber = (env: object = {}) =>
    run("app", ["node", CUCUMBER, "--require-module", "dillspec/steps", "--plugin", "dillspec/plugin"], {
      CI: "",
      ...env,
    });
  const feature = (...steps: string[]) => `Feature: F\n${steps.map((each) => `Scenario: S\n${each}\n`).join("")}`;
  const HOLD = `Then the examples in the project's "*.md" should hold`;

  it("take the project's options for pages, unless the scenario has its own", () => {
    install("app", "dillspec", "@cucumber");
    write({
      "app/.dillspec": "--require ./set-up.js --unmarked --loader node --tag slow spec",
      "app/set-up.js": "globalThis.from = 'project';",
      "app/README.md": "```js\nfrom; //=> 'project'\n1; // 2\n```\n",
      "app/features/a.feature": feature(
        HOLD,
        `Given a file ".dillspec" with ""\n${HOLD}`,
        'Then this code should give the results shown:\n"""\n7; // 8\n"""',
      ),
    });
    const { output } = cucumber();
    expect(output).to.contain("2 examples, 1 failure").and.contain("README.md:3: 1");
    expect(output).to.contain("expected: 8");
    expect(output).to.contain("1 example, 1 failure").and.contain("from is not defined");
  });

  it("keep the files of one page from another, and give them to the scenario", () => {
    install("app", "dillspec", "@cucumber");
    const page = (name: string) =>
      `\`\`\`js\nconst fs = require("node:fs");\nfs.appendFileSync("${name}", "!");\nfs.readdirSync("."); //=> ["${name}", "given"]\n\`\`\`\n`;
    write({
      "app/a.md": page("a"),
      "app/b.md": page("b"),
      "app/features/a.feature": feature(
        `Given a file "given" with "x"\n${HOLD}\nAnd the file "a" should contain "!"\nAnd the file "b" should contain "!"`,
      ),
    });
    expect(cucumber().output).to.contain("1 scenario (1 passed)");
  });

  it("update a page and doc strings with only what a second run proves", () => {
    install("app", "dillspec", "@cucumber");
    const files = (n: number) => ({
      "app/README.md": `\`\`\`js\nrequire("node:fs").mkdirSync("once");\n1; //=> ${n}\nDate.now(); //=> 0\n\`\`\`\n`,
      "app/features/a.feature": feature(
        HOLD,
        `Then this code should give the results shown:\n"""\n1; //=> ${n}\nMath.random(); //=> 0\n"""`,
        `Then this shell session should run as shown:\n"""\n$ mkdir once && echo 1\n${n}\n$ date +%Y\n1999\n"""`,
      ),
    });
    write(files(2));
    const { output } = cucumber({ DILLSPEC_UPDATE: "1" });
    for (const [name, text] of Object.entries(files(1))) expect(read(name), output).to.equal(text);
    expect(output.match(/does not hold in a second run/g)).to.have.length(3);
  });
});
