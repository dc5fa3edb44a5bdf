import { expect } from "chai";
import fc from "fast-check";
import { symlinkSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { startLoadClock } from "../../../src/runner/loading/clock";
import { compile } from "../../../src/runner/loading/compile";
import { waitFor, type Wait } from "../../../src/runner/loading/progress";
import { tsconfigFor } from "../../../src/runner/loading/tsconfig";
import { HEAD, project } from "../support";

const options = (compilerOptions: object) => JSON.stringify({ compilerOptions });
const checks = (actual: string, expected: string) => `it(() => expect(${actual}).to(eq(${expected})));`;

/** Runs one spec for each pattern, and matches the error of each file, or of its one example, with its pattern. */
function expectErrors(cases: Record<string, string>, files: Record<string, string>) {
  const name = (index: number) => `${String(index).padStart(2, "0")}.spec.ts`;
  const specs = Object.fromEntries(Object.values(cases).map((text, index) => [name(index), text]));
  const { messages, examples } = project({ ...files, ...specs }).json();
  Object.keys(cases).forEach((pattern, index) => {
    const failure = examples.find(({ file_path }) => file_path.endsWith(name(index)))?.exception;
    const text = failure?.message ?? messages.find((message) => message.split("\n")[0].includes(name(index)));
    expect(text)
      .to.match(new RegExp(pattern))
      .and.not.match(/__(?:vite|import|default|connect)/);
  });
}

describe("loading TypeScript", () => {
  it("follows the options that decide what is imported, and from where", () => {
    const effect = "globalThis.effects = (globalThis.effects ?? 0) + 1; export const unused = 1;";
    const importsEffect = (count: number) =>
      `${HEAD}import { unused } from "./effect"; const seen = globalThis.effects ?? 0; ${checks("seen", String(count))}`;
    const exports = {
      ".": { source: "./src/a.ts", default: "./dist/a.js" },
      "./*": { source: "./src/*.ts", default: "./dist/*.js" },
    };
    const { folder, run } = project({
      "a/effect.ts": effect,
      "a/elided.spec.ts": importsEffect(0),
      "b/tsconfig.json": '{ "extends": ["./one.json", "./two.json"], /* "x": "//" */ }',
      "b/one.json": options({ verbatimModuleSyntax: false }),
      "b/two.json": options({ verbatimModuleSyntax: true }),
      "b/effect.ts": effect,
      "b/kept.spec.ts": importsEffect(1),
      "c/package.json": JSON.stringify({ name: "me", exports, imports: { "#a": exports["."] } }),
      "c/tsconfig.json": options({ customConditions: ["source"] }),
      "c/src/a.ts": "export default 'source';",
      "c/dist/a.js": "module.exports = 'stale';",
      "c/dist/built.js": "module.exports = 'built';",
      "c/node_modules/.keep": "",
      "c/a.spec.ts": `${HEAD}import a from "me"; import b from "me/a"; import c from "#a"; import d from "@us/linked"; import e from "me/built";
        ${checks('[a, b, c, d, require("me").default, e]', '[...Array(5).fill("source"), "built"]')}`,
      "c/node_modules/@us/.keep": "",
      "d/tsconfig.json": '{ "extends": "not-installed" }',
      "d/a.spec.ts": `${HEAD}it("needs no option", () => {});`,
    });
    symlinkSync(path.join(folder, "c"), path.join(folder, "c/node_modules/@us/linked"), "junction");
    const { output } = run();
    expect(output, output).to.match(/\n4 examples, 0 failures\n$/);
  });

  it("compiles JSX by the runtime that tsconfig.json names", () => {
    const runtime = "exports.jsx = exports.jsxs = (tag, props) => [tag, props.children];";
    const { run } = project({
      "node_modules/react/jsx-runtime.js": runtime,
      "node_modules/other/jsx-runtime.js": 'exports.jsx = () => "other";',
      "a.spec.tsx": `${HEAD}import { B } from "./b.js"; const n: number = 1; ${checks("[<i>{n}</i>, B()]", '[["i", 1], ["b", "x"]]')}`,
      "b.jsx": "export const B = () => <b>x</b>;",
      "source/tsconfig.json": options({ jsx: "react-jsx", jsxImportSource: "other" }),
      "source/a.spec.jsx": `${HEAD}${checks("<i />", '"other"')}`,
      "classic/tsconfig.json": options({ jsx: "react", jsxFactory: "h" }),
      "classic/h.ts": "export const h = (tag: string) => `h ${tag}`;",
      "classic/a.spec.tsx": `${HEAD}import { h } from "./h"; ${checks("<i />", '"h i"')}`,
    });
    const { output } = run();
    expect(output, output).to.match(/\n3 examples, 0 failures\n$/);
  });

  it("passes types on without their names, and calls the methods of a CommonJS instance", () => {
    const { run } = project({
      "types.ts": "export interface Lid {} export type Size = 1; export const jar = 1;",
      "inner.ts":
        'export { Lid, jar } from "./types"; export type * from "./types"; export { Stats, Mode } from "node:fs";',
      "outer.ts": 'import { Size } from "./inner"; export { Lid, jar, Stats, Mode } from "./inner"; export { Size };',
      "node_modules/counter/index.js":
        "class A { #n = 0; bump() { return ++this.#n } } module.exports = new (class extends A {})();",
      "a.spec.ts": `${HEAD}import * as outer from "./outer"; import * as counter from "counter";
        ${checks("[Object.keys(outer), counter.bump(), counter.default.bump()]", '[["Stats", "jar"], 1, 2]')}`,
    });
    const { output } = run();
    expect(output, output).to.match(/\n1 example, 0 failures\n$/);
  });

  it("names each fault in the user's own terms, with the imports that led to it", () => {
    expectErrors(
      {
        'no export named "LIMT".\\n# ./misspelt.ts:1\\n# ./00.spec.ts:2$': '\nimport "./misspelt";',
        '"./types" has no export named "Lid"': 'import { Lid } from "./types"; export { Lid }; Lid;',
        '"./passes" has no export named "sepp"': 'import { sepp } from "./passes"; sepp;',
        'named "Lid". If it is a type, verbatimModuleSyntax': 'import "./verbatim/a";',
        'gets "LIMIT" from more than one export \\*': 'import { LIMIT } from "./both"; LIMIT;',
        "RangeError\\n# ./throws.ts:1\\n# ./05.spec.ts:1$": 'import "./throws";',
        "RangeError\\n# ./throws.ts:1\\n# ./06.spec.ts:2$": '\nimport "./throws";',
        "# ./esm/a.mts:1\\n# ./07.spec.ts:2$": '\nawait import("./esm/a.mts");',
        "^five is not a function$": `${HEAD}import five from "./five"; it(() => five());`,
        "^five is not iterable": `${HEAD}import five from "./five"; it(() => { for (const n of five); });`,
        "^all is not a constructor$": `${HEAD}import * as all from "./five"; it(() => new all());`,
        "^import.meta.nothing is not a function$": `${HEAD}it(() => import.meta.nothing());`,
        "before initialization\\n# ./early.ts:1\\n# ./late.ts:1\\n": 'import "./late";',
      },
      {
        "types.ts": "export interface Lid {} export const LIMIT = 1;",
        "misspelt.ts": 'export { LIMT } from "./types";',
        "passes.ts": 'export { sepp } from "node:path";',
        "verbatim/tsconfig.json": options({ verbatimModuleSyntax: true }),
        "verbatim/a.ts": 'import { Lid } from "../types";',
        "other.ts": "export const LIMIT = 2;",
        "both.ts": 'export * from "./types"; export * from "./other";',
        "throws.ts": "throw new RangeError(); export {};",
        "esm/a.mts": 'import "bad";',
        "node_modules/bad/index.js": "throw new Error()",
        "five.ts": "export default 5;",
        "late.ts": 'import "./early"; export default class {}',
        "early.ts": 'import Late from "./late"; new Late();',
      },
    );
  });

  it("points to --loader node where that is the answer", () => {
    expectErrors(
      {
        "before initialization\\n\\n.*import cycle.*\\n +--loader node": 'import "./a";',
        "read-only.*\\n--loader node": `${HEAD}import * as lib from "./lib"; it(() => { lib.f = () => 2 });`,
        "must be a method[^]*--loader node": `${HEAD}import * as lib from "./lib"; import { mock } from "node:test"; it(() => { mock.method(lib, "f") });`,
        "such as a worker. Run with --loader node": `${HEAD}import { Worker } from "node:worker_threads"; import { once } from "node:events";
          it({ timeout: 0 }, () => once(new Worker(__dirname + "/worker.mts"), "exit"));`,
      },
      {
        "tsconfig.json": options({ experimentalDecorators: true, emitDecoratorMetadata: true }),
        "a.ts": 'import { B } from "./b"; @((it) => it) export class A { constructor(b: B) {} }',
        "b.ts": 'import { A } from "./a"; @((it) => it) export class B { constructor(a: A) {} }',
        "lib.ts": "export const f = () => 1;",
        "worker.mts": "enum A {}",
      },
    );
  });

  it("refuses a tsconfig.json whose paths it cannot decode", () => {
    const { folder } = project({ "tsconfig.json": Buffer.from(`\ufeff${options({ baseUrl: "." })}`, "utf16le") });
    expect(() => tsconfigFor(path.join(folder, "a.ts"))?.pathsFor("b")).to.throw("tsconfig.json: save it as UTF-8.");
  });

  it("reads any plain tsconfig.json as TypeScript does", () => {
    const gap = fc.constantFrom("", " ", "\r\n", '/* ", } */', '// "x" /*\n');
    const text = fc.string({ unit: fc.constantFrom(...'a/*,}]"\\ '), maxLength: 6 });
    fc.assert(
      fc.property(
        fc.array(gap, { minLength: 5, maxLength: 5 }),
        text,
        fc.constantFrom("", ","),
        ([a, b, c, d, e], value, comma) => {
          const json = `${a}{${b}"compilerOptions": {"jsxFactory":${c}${JSON.stringify(value)}${comma}${d}}${comma}${e}}`;
          const own = project({ "tsconfig.json": json }).folder;
          const expected = ts.parseConfigFileTextToJson("", json).config as { compilerOptions: object };
          expect(tsconfigFor(path.join(own, "a.ts"))?.options).to.deep.equal(expected.compilerOptions);
        },
      ),
      { seed: 16, numRuns: 60 },
    );
  });

  it("leaves any text in a module as it is, however like generated code", () => {
    const piece = fc.constantFrom(
      ...["\n", '"', "#!", "await ", "export default function (", 'import a from "a";', "__vite_ssr_import_0__.a"],
      ...[
        "const __vite_ssr_export_default__ = ",
        "__vite_ssr_exportAll__(__vite_ssr_import_0__);",
        "__vite_ssr_import_meta__",
      ],
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
        const literal = `String.raw\`${pieces.join("")}\``;
        const { body, requests, exports } = compile("a.mjs", `import b from "b"; export default ${literal};`);
        expect(body.trim()).to.equal(`const __default__ = ${literal};`);
        expect([requests.map(({ specifier }) => specifier), [...exports.keys()]]).to.deep.equal([["b"], ["default"]]);
      }),
      { seed: 16, numRuns: 300 },
    );
  });
});

describe("a file that is slow to load", () => {
  const never = new Promise<void>(() => {});
  const location = () => `${path.resolve("a.spec.ts")}:3:1`;
  const faultFor = (...waits: Wait[]) =>
    new Promise<Error>((resolve) => {
      startLoadClock({ topLevelAwait: 1, import: 20 }, resolve);
      for (const wait of waits) void waitFor(never, wait);
    });

  it("has the longer limit while Node imports something, which is named", async () => {
    const { message, stack } = await faultFor({ specifier: "big", location }, { location });
    expect(message).to.include('Timed out after 20 ms: Node had not finished importing "big".');
    expect(stack).to.include("a.spec.ts:3");
  });

  it("blames a top-level await only when that is what it waits for", async () => {
    expect((await faultFor({ location })).message).to.include(
      "after 1 ms: the promise of a top-level await never settled",
    );
  });
});

describe("--loader node", () => {
  it("leaves each file to Node and to what the user registers, and still gives the running dillspec", () => {
    const { run } = project({
      "register.cjs": `require.extensions[".ts"] = (module, file) =>
        module._compile(require("fs").readFileSync(file, "utf8").replace("MINE", "1"), file);`,
      "a.spec.ts": `const { eq, expect, it } = require("dillspec"); require("dillspec/should"); ${checks("MINE", "1")}`,
      "b.spec.mjs": `${HEAD}import "dillspec/should"; import { isModuleNamespaceObject } from "node:util/types"; import * as self from "./b.spec.mjs";
        await 0; ${checks("[isModuleNamespaceObject(self), typeof require]", '[true, "undefined"]')}`,
    });
    expect(run(["--loader", "node", "--require", "./register.cjs"]).output).to.match(
      /^\.\.\n\n.*\n2 examples, 0 failures\n$/,
    );
  });

  it("says what a file lacks, and refuses the tests of node:test", () => {
    const { messages, status } = project({
      "a.spec.mts": "enum A {}",
      "b.spec.ts": "import 'node:fs'; enum A {}",
      "c.spec.mjs": 'import test from "node:test";\ntest("fails", () => { throw 1 });',
    }).json(["--loader", "node"]);
    expect(messages[0]).to.include("dillspec compiles nothing");
    expect(messages[1]).to.include("dillspec compiles nothing");
    expect(messages[2]).to.match(/comes from node:test[^]*c\.spec\.mjs:2/);
    expect(status).to.equal(1);
  });
});
