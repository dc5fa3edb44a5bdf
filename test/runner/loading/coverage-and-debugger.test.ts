import { expect } from "chai";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { SourceMap, type SourceMapPayload } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { bin, HEAD, project } from "../support";

const program = path.resolve(__dirname, "../../../dist/program.js");

interface FileCoverage {
  s: Record<string, number>;
  f: Record<string, number>;
  fnMap: Record<string, { name: string }>;
}

/** Runs a command under c8, and gives for each file the lines and the functions that never ran. */
function uncovered(folder: string, ...command: string[]) {
  const c8 = [require.resolve("c8/bin/c8.js"), "--reporter", "json", process.execPath, ...command];
  const { status, stdout, stderr } = spawnSync(process.execPath, c8, { cwd: folder, encoding: "utf8" });
  expect(status, stdout + stderr).to.equal(0);
  const report = readFileSync(path.join(folder, "coverage/coverage-final.json"), "utf8");
  return (name: string) => {
    const { s, f, fnMap } = (JSON.parse(report) as Record<string, FileCoverage>)[path.join(folder, name)];
    const never = (counts: Record<string, number>) => Object.keys(counts).filter((key) => counts[key] === 0);
    return { lines: never(s).map((key) => Number(key) + 1), functions: never(f).map((key) => fnMap[key].name) };
  };
}

const markedLines = (source: string) =>
  source.split("\n").flatMap((line, at) => (/^ *\S.*never$/.test(line) ? [at + 1] : []));

/** c8 counts a line as missed if a block that never ran covers all of it. */
const SOURCE = `import { sep } from "node:path";
interface Jar {
  size: number; // é 😀
}
export enum Size { Small = 1 }
export function weigh<T extends Jar>(
  jar: T,
): number {
  if (jar.size > 9) {
    throw new Error(sep as string); // never
  }
  if (jar.size > 8)
    return jar.size as number
  return jar.size;
}
function unused(jar: Jar): string {
  return sep + jar.size; // never
}
export class Shelf {
  constructor(private readonly jars: Jar[]) {}
  count(): number {
    return this.jars.length; // never
  }
}
export default function () {
  return unused; // never
}
`;

describe("coverage", () => {
  it("counts the lines and functions of TypeScript, up to the last exit listener", () => {
    const { folder } = project({
      "lib.ts": SOURCE,
      "late.ts": "export function late() {\n  return 1;\n}",
      "a.spec.ts": `${HEAD}import { Shelf, weigh } from "./lib"; import { late } from "./late";
        it("weighs", () => { weigh({ size: 1 }); new Shelf([]); process.on("exit", late) });`,
    });
    const of = uncovered(folder, bin);
    expect(of("lib.ts").functions).to.deep.equal(["unused", "count", "default"]);
    expect(of("lib.ts").lines).to.deep.equal([...markedLines(SOURCE), 11, 16, 18, 23, 27].sort((a, b) => a - b));
    expect(of("late.ts")).to.deep.equal({ lines: [], functions: [] });
  });

  it("adds up a linked package's build that both we and Node ran, through its own source map", () => {
    const source = ["one", "two", "three"].map(
      (name) => `type T${name} = 1;\nexport function ${name}() {\n  return sep;\n}\n`,
    );
    const text = `import { sep } from "node:path";\n${source.join("")}`;
    const compilerOptions = { sourceMap: true, module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 };
    const built = ts.transpileModule(text, { fileName: "index.ts", compilerOptions });
    const { folder } = project({
      "package.json": '{ "name": "me", "type": "module", "exports": "./dist/index.js" }',
      "src/index.ts": text,
      "dist/index.js": built.outputText,
      "dist/index.js.map": JSON.stringify({ ...JSON.parse(built.sourceMapText ?? ""), sources: ["../src/index.ts"] }),
      "scenario/node_modules/.keep": "",
      "scenario/work/cli.js": 'import { two } from "me"; two();',
      "scenario/work/a.spec.ts": `${HEAD}import { one } from "me"; import { execFileSync } from "node:child_process";
        it("runs", { timeout: 0 }, () => { one(); execFileSync(process.execPath, [import.meta.dirname + "/cli.js"]) });`,
    });
    symlinkSync(folder, path.join(folder, "scenario/node_modules/me"), "junction");
    const { lines, functions } = uncovered(folder, bin, "scenario/work")("src/index.ts");
    expect(functions).to.deep.equal(["three"]);
    expect(lines.filter((line) => line !== 11)).to.deep.equal([12, 13]);
  });

  it("counts a program that ends itself by a signal", () => {
    const { folder } = project({
      "main.ts": 'type A = {\n};\nfunction unused() {\n}\nprocess.kill(process.pid, "SIGTERM");',
      "start.js": `require("node:child_process").spawnSync(process.execPath, [${JSON.stringify(program)}, "main.ts"]);`,
    });
    expect(uncovered(folder, "start.js")("main.ts")).to.deep.equal({ lines: [3, 4], functions: ["unused"] });
  });
});

describe("a debugger", () => {
  const files = {
    "lib.ts": "interface A {\n}\n\nexport function stop(a: A): void {\n  const b: A = a; debugger;\n}",
    "a.spec.ts": `${HEAD}import { Session } from "node:inspector"; import { writeFileSync } from "node:fs"; import { stop } from "./lib";
      const session = new Session(), maps = {};
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => { maps[params.scriptId] = params.sourceMapURL });
      session.on("Debugger.paused", ({ params: { callFrames: [{ location }] } }) =>
        writeFileSync("paused.json", JSON.stringify({ ...location, url: maps[location.scriptId] })));
      it("stops", () => { session.post("Debugger.enable"); stop({}); session.disconnect() });`,
  };
  function pause(env: object) {
    const { folder, run } = project(files);
    const { status, output } = run([], env);
    expect(status, output).to.equal(0);
    const paused = readFileSync(path.join(folder, "paused.json"), "utf8");
    return { folder, ...(JSON.parse(paused) as { lineNumber: number; columnNumber: number; url: string }) };
  }

  it("is given the source, and stops in it", () => {
    const { folder, url, lineNumber, columnNumber } = pause({ NODE_OPTIONS: "--inspect=127.0.0.1:0" });
    const map = JSON.parse(Buffer.from(url.split(",")[1], "base64").toString()) as SourceMapPayload;
    expect(map.sourcesContent).to.deep.equal([files["lib.ts"]]);
    expect(new SourceMap(map).findEntry(lineNumber, columnNumber)).to.include({
      originalSource: pathToFileURL(path.join(folder, "lib.ts")).href,
      originalLine: 4,
      originalColumn: 18,
    });
  });

  it("costs no source map when none can attach", () => {
    expect(pause({}).url).to.equal("");
  });
});

describe("a TypeScript program", () => {
  function start(name: string, files: Record<string, string>) {
    const { folder } = project(files);
    return spawnSync(process.execPath, [program, name, "--flag"], { cwd: folder, encoding: "utf8" });
  }

  it("is the main module, and its imports are not", () => {
    const { stdout, status } = start("main.ts", {
      "lib.ts": "export const main: boolean = import.meta.main || require.main === module;",
      "main.ts": `import { main } from "./lib";
        console.log(await main, import.meta.main, require.main === module, process.argv[2]); process.exitCode = 3;`,
    });
    expect([stdout, status]).to.deep.equal(["false true true --flag\n", 3]);
  });

  it("shows the source of an error that it does not handle", () => {
    const { stderr, status } = start("main.ts", {
      "main.ts": 'type A = 1;\nimport { sep } from "path";\nsetTimeout(() => sep());',
    });
    expect(stderr).to.match(/main\.ts:3\nsetTimeout\(\(\) => sep\(\)\);\n\nTypeError: sep is not a function\n/);
    expect(status).to.equal(1);
  });

  it("leaves an error to the program's own handler", () => {
    const main =
      'process.on("uncaughtException", (error) => console.log(error.message)); await 0; throw new Error("mine");';
    expect(start("main.ts", { "main.ts": main })).to.include({ stdout: "mine\n", stderr: "", status: 0 });
  });

  it("fails if a top-level await never settles", () => {
    const { stderr, status } = start("main.ts", { "main.ts": "export {};\nawait new Promise(() => {});" });
    expect(stderr).to.match(/never settled, at .*main\.ts:2/);
    expect(status).to.equal(13);
  });
});
