import { expect } from "chai";
import { symlinkSync } from "node:fs";
import path from "node:path";
import { HEAD, project } from "../support";

const manifest = (fields: object) => JSON.stringify(fields);

const LIBRARY = {
  "tsconfig.json": '\ufeff{ /* a comment */ "extends": "./base.json", }',
  "base.json": manifest({ compilerOptions: { experimentalDecorators: true, paths: { "@lib/*": ["./lib/*"] } } }),
  "lib/jar.ts": `export enum Size { Small = 1 }
    export interface Lid {}
    export namespace Units { export const litre = 1000 }
    export default class Jar { constructor(public size: Size) {} }
    export let count = 0; export const bump = () => { count++ };`,
  "lib/jar.js": 'throw new Error("the stale build was loaded")',
  "lib/index.ts": 'export * from "./jar"; export { Lid, default as Jar } from "./jar"; export * as jar from "./jar";',
  "lib/slow.mts": "export const slow: number = await Promise.resolve(5);",
  "lib/old.cts": 'import path = require("node:path"); export = { sep: path.sep as string };',
  "lib/plain.cjs": 'with ({ n: 2 }) exports.n = n; exports.Jar = require("./jar.ts").default; // import',
  "lib/modern.js": 'import { eq } from "dillspec"; export { eq }; export { Size } from "./jar.ts";',
  "lib/even.ts":
    'import { odd } from "./odd"; export function even(n: number): boolean { return n === 0 || odd(n - 1) }',
  "lib/odd.ts": 'import { even } from "./even"; export const odd = (n: number): boolean => n !== 0 && even(n - 1);',
  "lib/née ici.ts": "export default 7;",
  "lib/data.json": '\ufeff{ "dill": 3 }',
  "node_modules/common/index.js": "module.exports = () => 1; module.exports.two = 2;",
  "node_modules/modern/package.json": manifest({ type: "module", exports: { import: "./index.js" } }),
  "node_modules/modern/index.js": "export default 1; export const two = await 2;",
  "node_modules/dual/package.json": manifest({ exports: { import: "./a.mjs", require: "./a.cjs" } }),
  "node_modules/dual/a.mjs": 'export const kind = "module";',
  "node_modules/dual/a.cjs": 'exports.kind = "commonjs";',
  "node_modules/dillspec/index.js": 'throw new Error("another copy was loaded")',
  "node_modules/common/ignored.spec.ts": 'throw new Error("a spec in node_modules was loaded")',
};

const everyForm = (kind: string) => `#!/usr/bin/env dillspec
${HEAD}
import Jar, { Size, Units, bump, count, type Lid } from "./lib/jar";
import { default as A } from "./lib/jar.js";
import { default as B } from "./lib/jar.ts";
import { default as C } from "@lib/jar";
import * as lib from "./lib";
import { slow } from "./lib/slow.mjs";
import old from "./lib/old.cjs";
import plain, { n } from "./lib/plain.cjs";
import * as modernFile from "./lib/modern.js";
import { even } from "./lib/even";
import seven from "./lib/née ici";
import bare, { dill } from "./lib/data.json";
import attributed from "./lib/data.json" with { type: "json" };
import common, { two } from "common";
import modern, { two as awaited } from "modern";
import { kind } from "dual";
import fs, { existsSync } from "fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
const require = createRequire(import.meta.url), __filename = fileURLToPath(import.meta.url);
const [late, later] = await Promise.all([import("./lib/slow.mts"), import(new URL("./lib/slow.mts", import.meta.url))]);
const tagged = (target: object) => void Object.assign(target, { tag: 1 });
const is = (name: string, actual: () => unknown, expected: unknown) => it(name, async () => expect(await actual()).to(eq(expected)));
is("enums, namespaces and parameter properties", () => [new Jar(Size.Small).size, Units.litre], [1, 1000]);
is("one module", () => new Set([Jar, A, B, C, lib.Jar, lib.jar.default, plain.Jar, require("./lib/jar.ts").default]).size, 1);
is("live bindings", () => (bump(), [count, lib.count]), [1, 1]);
is("top-level await", () => [slow, late.slow, later.slow], [5, 5, 5]);
is("CommonJS", () => [old.sep, n], ["/", 2]);
is("an ES module named .js", () => [modernFile.eq === eq, modernFile.Size.Small], [true, 1]);
is("cycles", () => even(10), true);
is("odd names", () => seven, 7);
is("JSON", () => [bare, attributed, dill], [{ dill: 3 }, { dill: 3 }, 3]);
is("packages", () => [common(), two, modern, awaited, kind], [1, 2, 1, 2, "${kind}"]);
is("import.meta", () => [existsSync(__filename), fs.existsSync(import.meta.dirname), import.meta.filename], [true, true, __filename]);
is("decorators", () => { @tagged class T {}; return T.tag }, 1);
is("using", () => { let closed = false; { using _ = { [Symbol.dispose]() { closed = true } } } return closed }, true);
`;

describe("loading", () => {
  const projects = { "an ESM project": "module", "a CommonJS project": "commonjs", "a bare folder": undefined };
  for (const [name, type] of Object.entries(projects)) {
    it(`takes every form in ${name}`, () => {
      const files = { ...LIBRARY, "a.spec.ts": everyForm(type ?? "commonjs") };
      const { output, status } = project(type ? { ...files, "package.json": manifest({ type }) } : files).run();
      expect(output, output).to.match(/^\.{13}\n\nFinished in .*\n13 examples, 0 failures\n$/);
      expect(status).to.equal(0);
    });

    it(`finds spec files of every extension in ${name}, and gives their lines`, () => {
      const failing = '\n\nit("fails", () =>\n  expect(1).to(eq(2)));';
      const imported = `import { eq, expect, it } from "dillspec";${failing}`;
      const required = `const { eq, expect, it } = require("dillspec");${failing}`;
      const files = {
        ...Object.fromEntries(["ts", "mts", "cts", "js", "mjs"].map((end) => [`import.spec.${end}`, imported])),
        ...Object.fromEntries(["ts", "cts", "js", "cjs"].map((end) => [`require.spec.${end}`, required])),
      };
      const { examples } = project(type ? { ...files, "package.json": manifest({ type }) } : files).json();
      expect(examples.map((each) => [each.file_path, each.line_number, each.exception?.backtrace])).to.deep.equal(
        Object.keys(files)
          .sort()
          .map((file) => [`./${file}`, 3, [`./${file}:4`]]),
      );
    });
  }

  it("gives the same results and lines however a file was saved", () => {
    const text = `${HEAD}type T = {\n  a: 1;\n};\nit("é", () => expect(\`é\n\`).to(eq("é\\n")));\nit("😀", () => expect(1).to(eq(2)));\n`;
    const { examples, messages } = project({
      "bom.spec.ts": `\ufeff${text}`,
      "crlf.spec.ts": text.replaceAll("\n", "\r\n"),
      "cr.spec.ts": text.replaceAll("\n", "\r"),
      "le.spec.ts": Buffer.from(`\ufeff${text}`, "utf16le"),
      "be.spec.ts": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      "unmarked.spec.ts": Buffer.from(text, "utf16le"),
      "windows.spec.ts": Buffer.from(text, "latin1"),
    }).json();
    expect(examples.map((each) => `${each.full_description} ${each.status} ${each.line_number}`)).to.deep.equal(
      Array(5).fill(["é passed 5", "😀 failed 7"]).flat(),
    );
    expect(messages[0]).to.match(/unmarked\.spec\.ts looks like .*UTF-16/);
    expect(messages[1]).to.include("windows.spec.ts is not valid UTF-8, from line 5");
  });

  it("maps the stacks that a spec itself reads, and hides the loader's names", () => {
    const { examples } = project({
      "lib.ts": "interface A {\n}\nexport const where = () => new Error().stack;\nexport const five = 5;",
      "a.spec.ts": `${HEAD}import { five, where } from "./lib";\nit(() => expect(/lib.ts:(\\d+)/.exec(where())[1]).to(eq("3")));\nit(() => five());`,
    }).json();
    expect(examples.map((each) => each.exception?.message)).to.deep.equal([undefined, "five is not a function"]);
  });

  it("follows a package's imports, and a linked workspace package, to TypeScript", () => {
    const { folder, run } = project({
      "package.json": manifest({ type: "module", imports: { "#lib/*": "./lib/*.js" } }),
      "lib/one.ts": "export const one: number = 1;",
      "packages/two/package.json": manifest({ exports: "./index.ts" }),
      "packages/two/index.ts": "export const two: number = 2;",
      "node_modules/.keep": "",
      "a.spec.ts": `${HEAD}import { one } from "#lib/one"; import { two } from "two"; it(() => expect(one + two).to(eq(3)));`,
    });
    symlinkSync("../packages/two", path.join(folder, "node_modules/two"));
    expect(run().output).to.include("1 example, 0 failures\n");
  });

  it("takes the import condition of a linked package and of a package's imports", () => {
    const { folder, run } = project({
      "package.json": manifest({ type: "module", imports: { "#one": { import: "./one.js" } } }),
      "one.ts": "export enum One { n = 1 }",
      "packages/two/package.json": manifest({
        exports: {
          "./stale": { import: "./index.ts", require: "./stale.cjs" },
          "./unbuilt": { import: "./index.ts", require: "./nowhere.cjs" },
        },
      }),
      "packages/two/index.ts": "export enum Two { n = 2 }",
      "packages/two/stale.cjs": "exports.Two = { n: 0 }",
      "node_modules/.keep": "",
      "a.spec.ts": `${HEAD}import { One } from "#one"; import { Two } from "two/stale"; import * as again from "two/unbuilt";
        it(() => expect([One.n, Two.n, again.Two === Two]).to(eq([1, 2, true])));`,
    });
    symlinkSync("../packages/two", path.join(folder, "node_modules/two"));
    expect(run().output).to.match(/^\.\n\nFinished in .*\n1 example, 0 failures\n$/);
  });

  it("loads a module afresh for each query", () => {
    const { run } = project({
      "count.ts": "export const n: number = (globalThis.n = (globalThis.n ?? 0) + 1);",
      "a.spec.ts": `${HEAD}const found = [];
        for (const name of ["./count", "./count.js?a", new URL("./count.ts?b", import.meta.url), "./count.ts?a", "./count"])
          found.push((await import(name)).n);
        it(() => expect(found).to(eq([1, 2, 3, 2, 1])));`,
    });
    expect(run().output).to.include("1 example, 0 failures\n");
  });

  it("reads a tsconfig.json as tsc does", () => {
    const fields = (expected: string) =>
      `${HEAD}class A { b?: 1 }; it(() => expect(Object.keys(new A())).to(eq(${expected})));`;
    const options = (compilerOptions: object) => manifest({ compilerOptions });
    const { run } = project({
      "old/tsconfig.json": options({ target: "ES2021" }),
      "old/a.spec.ts": fields("[]"),
      "new/tsconfig.json": options({ target: "ES2022" }),
      "new/a.spec.ts": fields('["b"]'),
      "told/tsconfig.json": options({ target: "ES6", useDefineForClassFields: true }),
      "told/a.spec.ts": fields('["b"]'),
      "list/tsconfig.json": manifest({ files: [], references: [{ path: "./node.json" }, { path: "./app.json" }] }),
      "list/node.json": manifest({ include: ["scripts"] }),
      "list/app.json": manifest({ include: ["src"], compilerOptions: { paths: { "@/*": ["./src/*"] } } }),
      "list/src/one.ts": "export default 1;",
      "list/src/a.spec.ts": `${HEAD}import one from "@/one"; it(() => expect(one).to(eq(1)));`,
      "base/tsconfig.json": options({ baseUrl: "." }),
      "base/redis.json": '{ "port": 1 }',
      "base/node_modules/redis/index.js": "exports.port = 2;",
      "base/a.spec.ts": `${HEAD}import a from "redis.json"; import b from "redis"; it(() => expect([a.port, b.port]).to(eq([1, 2])));`,
      "meta/tsconfig.json": options({ experimentalDecorators: true, emitDecoratorMetadata: true }),
      "meta/types.ts": "export interface Lid {} export class Jar {}",
      "meta/a.spec.ts": `${HEAD}import { Jar, Lid as Top } from "./types";
        Reflect.metadata = (key, types) => (target) => { target.types = types };
        @((target) => target) class Shelf { constructor(jar: Jar, top: Top) {} }
        it(() => expect(Shelf.types).to(eq([Jar, Object])));`,
    });
    expect(run().output).to.include("6 examples, 0 failures\n");
  });

  it("gives the line of an import that Node's own loader refuses", () => {
    const { messages } = project({
      "node_modules/bad/index.js": "throw new Error()",
      "a.spec.mts": '\n\nimport "bad";',
    }).json();
    expect(messages[0]).to.include('Failure/Error: import "bad";').and.include("a.spec.mts:3");
    const missing = project({ "a.spec.mts": '\n\nimport "file:///nowhere.js";' }).json().messages[0];
    expect(missing.match(/# .*/g)).to.deep.equal(["# ./a.spec.mts:3"]);
  });

  it("runs a spec file once, however it is reached", () => {
    const { folder, json } = project({
      "a.spec.ts": `${HEAD}import "./b.spec"; it("a", () => {});`,
      "b.spec.ts": `${HEAD}it("b", () => {});`,
    });
    symlinkSync("b.spec.ts", path.join(folder, "c.spec.ts"));
    expect(json([".", "a.spec.ts", "./b.spec.ts:2"]).names).to.deep.equal(["b", "a"]);
  });

  it("names the cause and the place of what it cannot load", () => {
    const cases = {
      "Cannot find module './nowhere'[^]*0.spec.ts:2": '\nimport "./nowhere";',
      "Cannot find module 'nothing'[^]*1.spec.ts:2": '\nimport "nothing";',
      'no export named "default"[^]*2.spec.ts:1': 'import x from "./slow"; x;',
      "imported, but not required[^]*slow.ts:2": 'require("./slower/slow");',
      "Unexpected token[^]*broken.ts:2": 'import "./broken";',
      "Unexpected token[^]*# ./broken.ts:2": 'import "./broken";',
      "experimentalDecorators[^]*6.spec.ts:3": "type A = 1;\n\n@tag class B {}",
      "not supported[^]*7.spec.ts:1": "namespace N { export let n = 1 }",
      "Unexpected identifier[^]*broken.cjs:2": 'import "./broken.cjs";',
      "data.json[^]*9.spec.ts:1": 'import "./data.json";',
    };
    const { messages } = project({
      ...Object.fromEntries(Object.values(cases).map((text, index) => [`${index}.spec.ts`, text])),
      "slow.ts": "export const x = 1;\nawait x;",
      "slower/slow.ts": "export const x = 1;\nawait x;",
      "broken.ts": 'const é = "😀😀😀😀";\n(;\n\n\n',
      "broken.cjs": "\nlet a b",
      "data.json": "{ dill }",
    }).json();
    Object.keys(cases).forEach((pattern, index) => expect(messages[index]).to.match(new RegExp(pattern)));
  });
});
