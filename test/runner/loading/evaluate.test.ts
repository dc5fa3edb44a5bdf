import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";
import { DIFFERENT, SAME, type Program } from "./programs";
import { project } from "../support";

/** Imports each program in turn, and saves what each logged and threw. Under us, it is the spec file. */
const driver = (count: number) => `import { writeFileSync } from "node:fs";
  const results = [];
  const failed = (error) => results.at(-1).push([error.name, error.code].filter(Boolean).join(" "));
  globalThis.log = (...values) => results.at(-1).push(values);
  globalThis.attempt = (call) => { try { log(call()) } catch (error) { failed(error) } };
  for (let index = 0; index < ${count}; index++) {
    results.push([]);
    await import(\`./\${index}/main.mjs\`).catch(failed);
  }
  writeFileSync(process.env.RESULTS, JSON.stringify(results));`;

/** Runs all the programs in one process of plain Node, and in one of ours. */
function runBothWays(programs: Program[]): { node: unknown[][]; ours: unknown[][] } {
  const files = programs.flatMap((program, index) =>
    Object.entries(program).map(([name, text]) => [`${index}/${name}${name.includes(".") ? "" : ".mjs"}`, text]),
  );
  const { folder, run } = project({ ...Object.fromEntries(files), "all.spec.mjs": driver(programs.length) });
  const node = spawnSync(process.execPath, ["all.spec.mjs"], { cwd: folder, env: { RESULTS: "node.json" } });
  expect(node.status, String(node.stderr)).to.equal(0);
  const ours = run(["--pass-with-no-examples"], { RESULTS: "ours.json" });
  expect(ours.status, ours.output).to.equal(0);
  const read = (name: string) => JSON.parse(readFileSync(path.join(folder, name), "utf8")) as unknown[][];
  return { node: read("node.json"), ours: read("ours.json") };
}

describe("ES modules, beside plain Node", () => {
  const same = Object.entries(SAME);
  const different = Object.entries(DIFFERENT);
  let results: ReturnType<typeof runBothWays>;
  before(() => {
    results = runBothWays([...same.map(([, files]) => files), ...different.map(([, { files }]) => files)]);
  });

  same.forEach(([name], index) => {
    it(`is the same: ${name}`, () => {
      expect(results.node[index]).not.to.deep.equal([]);
      expect(results.ours[index]).to.deep.equal(results.node[index]);
    });
  });

  different.forEach(([name, { ours }], index) => {
    it(`differs: ${name}`, () => {
      expect(results.ours[same.length + index]).to.deep.equal(ours);
      expect(results.node[same.length + index]).not.to.deep.equal(ours);
    });
  });
});
