import { expect } from "chai";
import { hasListing } from "../../../src/steps/checks/tree";
import type { Expected } from "../../../src/steps/language/expected";
import { fails, passes } from "../support";
import { eachWorkspace } from "../../workspace/support";

describe("the update of a directory's listing", () => {
  const workspace = eachWorkspace();

  function updateOf(...paths: string[]) {
    const rows = paths.map((text, row) => ({ text, written: text, cell: { row, column: 0 } }) as Expected);
    return hasListing(workspace().files, { path: ".", rows }).update?.();
  }

  it("keeps the rows that hold, drops the missing and adds the extra", () => {
    for (const name of ["z", "a/b"]) workspace().files.write(name, "");
    expect(updateOf("gone", "./z")).to.deep.include({ rows: [{ cells: ["./z"], oldIndex: 1 }, { cells: ["a/b"] }] });
  });

  it("is not offered for an empty directory", () => expect(updateOf("gone")).to.equal(undefined));
});

describe("equal directories", () => {
  const [composed, decomposed] = ["caf\u00e9", "cafe\u0301"];
  const files = (...paths: string[]) => paths.map((path) => `Given an empty file named "${path}"\n`).join("");
  const CHECK = 'Then the directory "a" should be equal to directory "b"';

  it("may hold a name with its accents apart", () => passes(files(`a/${decomposed}`, `b/${decomposed}`) + CHECK));

  it("do not differ by a second spelling of a name", async function () {
    // Elsewhere the two may be one file.
    if (process.platform !== "linux") this.skip();
    await fails(files(`a/${composed}`, `a/${decomposed}`, `b/${composed}`) + CHECK, `extra:   ${decomposed}`);
  });
});
