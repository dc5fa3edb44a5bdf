/**
 * Small ES-module programs. Each starts at `main`, and says what it sees with `log` or, if it may throw, `attempt`.
 * A name with no extension is a `.mjs` file.
 */
export type Program = Record<string, string>;

const commonJs = (name: string, code: string): Program => ({ [`node_modules/${name}/index.js`]: code });
const esModule = (name: string, code: string): Program => ({
  [`node_modules/${name}/package.json`]: '{ "type": "module", "exports": { "import": "./index.js" } }',
  [`node_modules/${name}/index.js`]: code,
});
const dual: Program = {
  "node_modules/dual/package.json": '{ "exports": { "import": "./a.mjs", "require": "./a.cjs" } }',
  "node_modules/dual/a.mjs": 'export const kind = "module";',
  "node_modules/dual/a.cjs": 'exports.kind = "commonjs";',
};

/** Plain Node and our loader must give the same for each. */
export const SAME: Record<string, Program> = {
  "live bindings": {
    main: 'import { n, bump } from "./b.mjs"; import * as b from "./b.mjs"; log(n); bump(); log(n, b.n);',
    a: "export let n = 0; export function bump() { n++ }",
    b: 'export * from "./a.mjs";',
  },
  "imports run first, in order, and once": {
    main: 'log("main"); import "./a.mjs"; export * from "./b.mjs"; import "./a.mjs";',
    a: 'log("a"); import "./b.mjs";',
    b: 'log("b");',
  },
  "no promise job runs between modules": {
    main: 'import "./a.mjs"; import "./b.mjs"; log("main");',
    a: 'Promise.resolve().then(() => log("job"));',
    b: 'log("b");',
  },
  "a package runs before the import after it": {
    main: 'import "first"; import "./a.mjs";',
    a: 'log("a");',
    ...esModule("first", 'log("first");'),
  },
  "a misspelt import runs nothing": {
    main: 'import "./a.mjs"; import { LIMT } from "./a.mjs"; log("main");',
    a: 'log("a"); export const LIMIT = 1;',
  },
  "a misspelt re-export": { main: 'export { LIMT } from "./a.mjs";', a: "export const LIMIT = 1;" },
  "a misspelt import that is only passed on": { main: 'import { x } from "./a.mjs"; export { x };', a: "export {};" },
  "a misspelt re-export of a package": { main: 'export { x } from "pkg";', ...esModule("pkg", "export const y = 1;") },
  "a misspelt import in a cycle": {
    main: 'import "./a.mjs"; export const y = 1;',
    a: 'import { x } from "./main.mjs"; log(x);',
  },
  "a re-export of itself": { main: 'export { x } from "./a.mjs";', a: 'export { x } from "./main.mjs";' },
  "a default that is not there": { main: 'import a from "./a.mjs"; log(a);', a: "log(1);" },
  "a syntax error runs nothing": { main: 'import "./a.mjs"; import "./b.mjs";', a: 'log("a");', b: "let a b" },
  "a missing file runs nothing": { main: 'import "./a.mjs"; import "./b.mjs";', a: 'log("a");' },
  "a missing package": { main: 'await import("nothing");' },
  "a hoisted default": {
    main: 'import "./a.mjs"; export default function () { return 1 }',
    a: 'import one from "./main.mjs"; log(one(), one.name);',
  },
  "a default expression is not hoisted": {
    main: 'import "./a.mjs"; export default (function () {});',
    a: 'import f from "./main.mjs"; attempt(() => typeof f);',
  },
  "a default that only starts as a function does": {
    main: 'for (const name of "abc") log((await import(`./${name}.mjs`)).default);',
    a: "export default (function () { return 1 }).call();",
    b: "export default (async function* () {}).length;",
    c: "export default `\nexport default function () {}`;",
  },
  "code that asks what kind of module it is in": { main: "export {}; log(typeof exports);" },
  "the names of defaults": {
    main: 'for (const name of "abcdefg") log((await import(`./${name}.mjs`)).default.name);',
    a: "export default class {}",
    b: "export default () => {};",
    c: "export default async function* () {}",
    d: "export default function named() {}",
    e: "export default class { static name = 1 }",
    f: "const kept = () => {}; export default kept;",
    g: "export default [function () {}][0];",
  },
  "a default is a value, and `as default` a variable": {
    main: 'import a from "./a.mjs"; import b from "./b.mjs"; log(a, b);',
    a: "let n = 1; export default n; n++;",
    b: "let n = 1; export { n as default }; n++;",
  },
  "variables in a cycle": {
    main: 'import "./a.mjs"; export var v = 1; export const c = 1; export class K {}',
    a: 'import { v, c, K } from "./main.mjs"; log(v); attempt(() => c); attempt(() => K);',
  },
  "a hoisted function uses imports whose turn has not come": {
    main: `import "./a.mjs"; import { c } from "./b.mjs"; import { sep } from "node:path"; import { kind } from "dual";
      export function f() { return [c, sep, kind] }`,
    a: 'import "./b.mjs"; import "dual"; import { f } from "./main.mjs"; log(f());',
    b: "export const c = 1;",
    ...dual,
  },
  "a module imports itself": { main: 'import * as self from "./main.mjs"; export const a = 1; log(self.a);' },
  "export * in a cycle": {
    main: 'import "./index.mjs"; import * as api from "./api.mjs"; log(Object.keys(api), api.B);',
    index: 'export * from "./a.mjs"; export * from "./b.mjs";',
    a: 'import { f } from "./api.mjs"; export const g = () => f;',
    b: "export const B = 2;",
    api: 'export * from "./index.mjs"; export const f = 1;',
  },
  "export * of a package in a cycle": {
    main: 'import "./index.mjs"; import * as api from "./api.mjs"; import { x } from "./api.mjs"; log(Object.keys(api), x);',
    index: 'import "./api.mjs"; export * from "pkg";',
    api: 'export * from "./index.mjs"; export const z = 1;',
    ...esModule("pkg", "export const x = 1; export default 2;"),
  },
  "export * in conflict": {
    main: 'import * as all from "./all.mjs"; log(Object.keys(all), all.own); await import("./user.mjs");',
    all: 'export * from "./a.mjs"; export * from "./b.mjs"; export const own = 0;',
    a: "export const x = 1, own = 1, same = 1; export default 1;",
    b: 'export const x = 1, own = 2; export { same } from "./a.mjs";',
    user: 'import { x } from "./all.mjs";',
  },
  "export * of two packages in conflict": {
    main: 'import * as all from "./all.mjs"; log(Object.keys(all));',
    all: 'export * from "one"; export * from "two";',
    ...esModule("one", "export const x = 1, y = 1;"),
    ...esModule("two", "export const x = 2;"),
  },
  "export * as, and names that are strings": {
    main: 'import { a, "x y" as xy, "\\0\\"" as odd, é } from "./b.mjs"; log(a["x y"], xy, odd, é);',
    a: 'const n = 1; export { n as "x y", n as "\\0\\"", n as é };',
    b: 'export * as a from "./a.mjs"; export { "x y", "\\0\\"", é } from "./a.mjs";',
  },
  "a namespace": {
    main: `import * as a from "./a.mjs"; log(Object.keys(a), String(Object.getPrototypeOf(a)), a[Symbol.toStringTag]);
      log(Object.isSealed(a), a === await import("./a.mjs"), { ...a });
      attempt(() => { a.z = 1 }); attempt(() => { a.other = 1 }); attempt(() => delete a.z);
      attempt(() => Object.defineProperty(a, "z", { value: 2 }));`,
    a: "export const z = 1, B = 2, a = 3; export default 4;",
  },
  this: {
    main: 'import { f } from "./a.mjs"; import * as a from "./a.mjs"; log(this, f(), f``, f?.(), a.f(), a.f``);',
    a: "export function f() { return typeof this }",
  },
  "a file with no imports is strict in an ESM project": {
    main: 'import "./a.js";',
    "package.json": '{ "type": "module" }',
    "a.js": "log(typeof this); attempt(() => { undeclared = 1 });",
  },
  "names that the loader or CommonJS also use": {
    main: 'import { Object as O, module } from "./a.mjs"; log(O, module, "__vite_ssr_import_0__.x", `\nexport default 1`);',
    a: "export const Object = 1, Promise = 2, module = 3; const require = 4, exports = 5, __dirname = 6;",
  },
  "shadowed and shorthand imports": {
    main: 'import { x, K } from "./a.mjs"; log({ x }, ((x) => x)(2), new K().y, class extends K {}.z, x .toFixed(1));',
    a: "export const x = 1; export class K { y = 3; static z = 4 }",
  },
  "a module that threw runs once": {
    main: `const errors = [];
      for (const name of ["a", "a", "b"]) await import(\`./\${name}.mjs\`).catch((error) => errors.push(error));
      log(errors.length, new Set(errors).size);`,
    a: 'log("a"); throw new RangeError();',
    b: 'import "./a.mjs"; log("b");',
  },
  "CommonJS that threw runs once": {
    main: 'for (const n of [1, 2]) await import("./a.cjs").catch(() => log(n));',
    "a.cjs": 'log("a"); throw new RangeError();',
  },
  "a module that threw after an await": {
    main: 'for (const name of "bab") await import(`./${name}.mjs`).catch((error) => log(error));',
    a: 'log("a"); await 0; throw 7;',
    b: 'import "./a.mjs"; log("b");',
  },
  "a module that threw after an await, while a package loaded": {
    main: 'import "./a.mjs"; import "pkg"; log("main");',
    a: "await 0; throw new RangeError();",
    ...esModule("pkg", "export {};"),
  },
  "a cycle fails as one": {
    main: 'for (const name of "abc") await import(`./${name}.mjs`).then(() => log(name), (error) => log(error));',
    a: 'import "./b.mjs"; throw 7;',
    b: 'import "./a.mjs"; import "./c.mjs";',
    c: "export {};",
  },
  "siblings do not wait for a top-level await": {
    main: 'import "./a.mjs"; import "./b.mjs"; import "./c.mjs"; log("main");',
    a: 'log("a"); await new Promise((resolve) => { globalThis.release = resolve }); log("a again");',
    b: 'import "./a.mjs"; log("b");',
    c: 'log("c"); release();',
  },
  "a top-level await in a cycle": {
    main: 'import "./a.mjs"; import "./c.mjs";',
    a: 'import "./b.mjs"; await new Promise((resolve) => setImmediate(resolve)); export const a = 1;',
    b: 'import { a } from "./a.mjs"; export const read = () => a;',
    c: 'import { read } from "./b.mjs"; log(read());',
  },
  "an await that could be a name": {
    main: 'import "./a.mjs"; import "./b.mjs";',
    a: "log(await (Promise.resolve(1) || 0), await [2]);",
    b: 'import "./a.mjs"; for await (const n of [3]) log(n);',
  },
  "import() comes after the importer's statements": {
    main: 'const a = import("./a.mjs"); log("main"); await a;',
    a: 'log("a");',
  },
  "two import() at once": {
    main: 'log(await Promise.all(["./a.mjs", "./b.mjs"].map(async (name) => (await import(name)).x)));',
    a: 'import { y } from "pkg"; export const x = y;',
    b: 'import { x as a } from "./a.mjs"; export const x = a + 1;',
    ...esModule("pkg", "export const y = await new Promise((resolve) => setImmediate(resolve, 1));"),
  },
  "an export named then": {
    main: 'import { then } from "./a.mjs"; log(typeof then, await import("./a.mjs"));',
    a: "export function then(resolve) { resolve(1) }",
  },
  "queries and URLs": {
    main: `for (const name of ["./a.mjs", "./a.mjs?1", "./a.mjs?1", "./a.mjs#2", "./%61.mjs", new URL("./a.mjs", import.meta.url)]) await import(name);
      log((await import("data:text/javascript,export default 1")).default);`,
    a: 'log(import.meta.url.split("/").at(-1));',
  },
  "import.meta.resolve": {
    main: `for (const name of ["./none.mjs", "dual", "only", "fs", "node:fs", "#own", "nothing"])
      attempt(() => import.meta.resolve(name).split("/").slice(-2).join());`,
    "package.json": '{ "imports": { "#own": { "import": "./a.mjs", "require": "./a.cjs" } } }',
    a: "",
    "a.cjs": "",
    ...dual,
    ...esModule("only", ""),
  },
  "import.meta": { main: "log(import.meta.filename, import.meta.dirname, import.meta.url, !import.meta.main);" },
  "a dual package": { main: 'import { kind } from "dual"; log(kind, (await import("dual")).kind);', ...dual },
  "a CommonJS instance": {
    main: `import * as a from "./a.cjs"; import * as b from "counter";
      for (const each of [a, b]) log(Object.keys(each), typeof each.bump, typeof each.n, each.default.bump());`,
    "a.cjs": "module.exports = new (class { n = 0; bump() { return ++this.n } })();",
    ...commonJs("counter", "module.exports = new (class { #n = 0; bump() { return ++this.#n } })();"),
  },
  "CommonJS names are taken once": {
    main: 'import a, { n, bump } from "./a.cjs"; bump(); log(n, a.n, a.default);',
    "a.cjs": "exports.__esModule = true; exports.default = 5; exports.n = 0; exports.bump = () => exports.n++;",
  },
  "a CommonJS name that Node cannot find": {
    main: 'import { a } from "./a.cjs"; log(a);',
    "a.cjs": 'exports["a".trim()] = 1;',
  },
  "require of an ES module": {
    main: 'import { a } from "./a.mjs"; import "./b.cjs"; log(a.length);',
    a: "export const a = []; export default 1;",
    "b.cjs": 'const a = require("./a.mjs"); a.a.push(1); log(a.default, a.__esModule);',
  },
  "require of an ES module whose turn has not come": {
    main: 'import "./a.mjs"; import { b } from "./b.mjs"; log(b);',
    a: 'import "./c.cjs";',
    b: 'log("b"); export const b = 1;',
    "c.cjs": 'log(require("./b.mjs").b);',
  },
  "require of a module that awaits": {
    main: 'import "./b.cjs"; await import("./a.mjs");',
    a: 'log("a"); await 0;',
    "b.cjs": 'try { require("./a.mjs") } catch (error) { log(error.code) }',
  },
  JSON: { main: 'import a from "./a.json" with { type: "json" }; log(a);', "a.json": '{ "default": 1, "b": [] }' },
  "a hashbang": { main: '#!/usr/bin/env node\nimport { sep } from "node:path"; log(sep, `\n#!`);' },
};

/** What differs, as docs/loading.md lists it, with what our loader gives. */
export const DIFFERENT: Record<string, { files: Program; ours: unknown[] }> = {
  "CommonJS's variables exist": {
    files: { main: "log(typeof require, typeof __dirname);" },
    ours: [["function", "string"]],
  },
  "extensions and attributes may be left out": {
    files: {
      main: 'import { a } from "./a"; import { b } from "./b.json"; log(a, b);',
      a: "export const a = 1;",
      "b.json": '{ "b": 2 }',
    },
    ours: [[1, 2]],
  },
  "a namespace holds getters": {
    files: {
      main: 'import * as a from "./main.mjs"; export let x; log("get" in Object.getOwnPropertyDescriptor(a, "x"), a.__esModule);',
    },
    ours: [[true, true]],
  },
  "an import is no variable": {
    files: { main: 'import { sep } from "node:path"; attempt(() => eval("sep")); log(String(() => sep));' },
    ours: ["ReferenceError", ["() => __import_0__.sep"]],
  },
  "a built-in module's names follow its object": {
    files: {
      main: `import os, { type } from "node:os"; const real = os.type; os.type = 1; log(typeof type); os.type = real;`,
    },
    ours: [["number"]],
  },
  "a package's names are checked when it has run": {
    files: { main: 'import { x } from "pkg";', ...esModule("pkg", 'log("pkg"); export {};') },
    ours: [["pkg"], "SyntaxError"],
  },
  "imports wait for a package's top-level await": {
    files: { main: 'import "pkg"; import "./a.mjs";', a: 'log("a");', ...esModule("pkg", 'await 0; log("pkg");') },
    ours: [["pkg"], ["a"]],
  },
};
