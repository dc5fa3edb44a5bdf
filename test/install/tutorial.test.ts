import { expect } from "chai";
import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../scripts/entries";
import { run } from "../ecosystem/support";
import { scratchFolder, tarball } from "./support";

const FILE_BLOCK = /^(`{3,})\w+ title="(.+)"\n([^]*?)^\1$/gm;

/** The session in which a reader saves a file. */
const saving = (_block: string, _fence: string, name: string, text: string) =>
  `\`\`\`\`console\n$ cat > ${name} <<'END'\n${`${text}END`.replace(/^/gm, "> ")}\n\`\`\`\``;

describe("the tutorial", () => {
  it("runs as shown, from the tarball", () => {
    const folder = scratchFolder("tutorial");
    const page = readFileSync(path.join(root, "docs/tutorial.md"), "utf8")
      .replace(FILE_BLOCK, saving)
      .replace(/^(`{3,}console)$/gm, "$1 run")
      .replace("path/to/dillspec-0.1.0.tgz", tarball());
    writeFileSync(path.join(folder, "README.md"), page);
    const command = [process.execPath, path.join(root, "bin/dillspec"), "--doc", "--timeout", "300000"];
    const { status, output } = run(folder, command, { CI: "", TMPDIR: scratchFolder("tutorial-tmp") });
    expect(output).to.include("12 examples, 0 failures");
    expect(status).to.equal(0);
  });
});
