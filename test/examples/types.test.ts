import { expect } from "chai";
import { mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { project } from "../runner/support";
import { fenced } from "./support";

function checkTypes(files: Record<string, string>, ...args: string[]) {
  const { json, folder } = project(files);
  mkdirSync(path.join(folder, "node_modules"));
  for (const name of ["typescript", "@types"])
    symlinkSync(path.resolve(__dirname, "../../node_modules", name), path.join(folder, "node_modules", name));
  return json(["--doc", "--types", ...args]).examples.map(({ file_path, line_number, exception }) => ({
    file: file_path.slice(2),
    line: line_number,
    message: exception?.message ?? "ok",
  }));
}

const QUICK = JSON.stringify({
  compilerOptions: { strict: true, types: [], lib: ["es2022"], module: "nodenext", skipLibCheck: true },
});

/** Each is code with `§` in its claim, what makes that claim true, and what makes it false. */
const FORMS = [
  ["const a = [1].at(0);\n//    ^? §", "undefined | number", "number"],
  ["const a = 1;\n//    ^? const §: 1", "a", "b"],
  ["const a: string | number = 'a';\n//    ^? §", "string | number", "string"],
  [
    "declare const a: string | number;\nif (typeof a === 'string') {\n  a.length;\n//^? §\n}",
    "string",
    "string | number",
  ],
  ["[1].map((each) => each);\n//       ^? §", "number", "any"],
  ["const jar = { ml: 1 };\njar.ml;\n//  ^? (property) ml: §", "number", "1"],
  ["function f(n: number) { return [n]; }\n//       ^? function f(n: number): §", "number[]", "string[]"],
  ["const a = JSON.parse('1');\n//    ^? §", "any", "unknown"],
  ["const a = 1;\n//    ^? §", "1", "any"],
  ["const a = 1;\n//    ^? §", "1", "typeof a"],
  ["const a = JSON.parse('1');\n//    ^? §", "any", "Missing"],
  ["type A = Partial<{ a: 1 }>;\n//=> §", "{ a?: 1 }", "{ a: 1 }"],
  ["type A = { readonly a: 1 } & { b: 2 };\n//=> {\n//   b: 2;\n//   §a: 1;\n// }", "readonly ", ""],
  ["type A = keyof { a: 1; b: 2 };\n//=> 'a'\n//   | '§'", "b", "c"],
  ["type A = [...string[], 'x', 'y'];\n//=> [...string[], '§', 'y']", "x", "q"],
  ["type A = unknown;\n//=> §", "unknown", "{}"],
  ["type A = never;\n//=> § (nothing)", "never", "any"],
  ["type A = string;\n//=> §", "string", "A"],
  ["type A = 1;\ntype A = 2;\n//=> §", "2", "1"],
  ["const a = borrowed;\n//    ^? §", "'earlier'", "string"],
  ["const a = exported;\n//    ^? §", "boolean", "true"],
];

describe("a claim about a type", () => {
  it("holds when it is true and fails when it is false", () => {
    const page = (column: number) =>
      fenced("const borrowed = 'earlier';") +
      FORMS.map((form) => fenced(form[0]!.replace("§", form[column]!))).join("");
    const files = {
      "true.md": page(1),
      "false.md": page(2),
      "tsconfig.json": QUICK,
      "package.json": '{ "name": "jar", "types": "index.d.ts" }',
      "index.d.ts": "export const exported: boolean;",
    };
    const verdicts = checkTypes(files, "true.md", "false.md");
    const of = (name: string) => verdicts.filter(({ file }) => file === name).map(({ message }) => message);
    expect(of("true.md")).to.deep.equal(FORMS.map(() => "ok"));
    expect(of("false.md").map((message, index) => [FORMS[index]?.[0], message === "ok"])).to.deep.equal(
      FORMS.map(([code]) => [code, false]),
    );
  });

  it("may be an unmarked literal, but no other comment", () => {
    const comments = ["3", "4", "returns 3 (three)", "the size", "default is 5"];
    const readme = fenced(comments.map((comment, index) => `type T${index} = 3; // ${comment}`).join("\n"));
    const verdicts = checkTypes({ "README.md": readme, "tsconfig.json": QUICK }, "--unmarked");
    expect(verdicts.map(({ line, message }) => [line, message === "ok"])).to.deep.equal([
      [2, true],
      [3, false],
      [4, true],
    ]);
  });

  it("shows what an alias stands for, and not its name or the methods of a class", () => {
    const aliases = ["'a' | 'b'", "Exclude<1 | 2 | 3, 1>", "(a: 1) => 2", "Promise<1>", "Partial<{ a: 1 }>", "T0"];
    const readme = fenced(aliases.map((type, index) => `type T${index} = ${type}; //=> 0`).join("\n"));
    const types = checkTypes({ "README.md": readme, "tsconfig.json": QUICK }).map(
      ({ message }) => message.split("got type: ")[1],
    );
    expect(types).to.deep.equal([
      '"a" | "b"',
      "2 | 3",
      "(a: 1) => 2",
      "Promise<1>",
      "{ a?: 1 | undefined; }",
      '"a" | "b"',
    ]);
  });

  it("never holds by way of an error, and a true claim beside one still holds", () => {
    const readme =
      fenced(
        "import type { Lid } from 'absent';\ntype IsAny = 0 extends 1 & Lid ? true : false;\n//=> true\ntype One = 1;\n//=> 1",
      ) + fenced("type Again = IsAny;\n//=> true");
    const messages = checkTypes({ "README.md": readme, "tsconfig.json": QUICK }).map(({ message }) =>
      message.slice(0, 26),
    );
    expect(messages).to.deep.equal([
      "The type cannot be trusted",
      "ok",
      "The block does not compile",
      "The type cannot be trusted",
    ]);
  });

  it("sees the project's ambient files, and not another page's globals", () => {
    const files = {
      "a.md": fenced("declare global { var lid: 1 }\nconst a = [lid, JAR] as const;\n//    ^? readonly [1, 2]"),
      "b.md": fenced("lid;", "ts check"),
      "types/env.d.ts": "declare const JAR: 2;",
      "tsconfig.json": QUICK,
    };
    expect(checkTypes(files, "a.md", "b.md").map(({ message }) => message.slice(-24))).to.deep.equal([
      "ok",
      " Cannot find name 'lid'.",
    ]);
  });

  it("sees @types/node with no tsconfig.json", () => {
    const readme = fenced(
      "import { sep } from 'node:path';\nconst pid = [process.pid, sep.length];\n//    ^? number[]",
    );
    expect(checkTypes({ "README.md": readme }).map(({ message }) => message)).to.deep.equal(["ok"]);
  });

  it("names the package to install, and needs none without --types", () => {
    const { run } = project({ "README.md": fenced("const a = 1; //=> 1\n//    ^? 1") });
    const { status, stderr } = run(["--doc", "--types"]);
    expect([status, run(["--doc"]).status]).to.deep.equal([2, 0]);
    expect(stderr).to.include("npm install --save-dev typescript");
  });
});
