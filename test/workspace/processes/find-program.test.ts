import { expect } from "chai";
import { findCommand } from "../../../src/workspace/processes/find-program";
import { eachMachine } from "../../support/machine";

describe("findCommand", () => {
  const { at, write } = eachMachine();

  for (const line of ["#!/bin/sh -e", "#! /usr/bin/env sh -e", "#!/usr/bin/env -S sh -e\r"]) {
    it(`spawns the interpreter of ${JSON.stringify(line)} with its flag, on Windows only`, () => {
      write({ "tools/greet": `${line}\necho hello`, "tools/sh": "" }, 0o755);
      const search = { directory: at("."), env: { PATH: at("tools") }, ownFolders: [] };
      expect(findCommand(["greet", "a b"], search, "win32")).to.eql({
        program: "sh",
        file: at("tools/sh"),
        args: ["-e", at("tools/greet"), "a b"],
      });
      expect(findCommand(["greet"], search, "linux")).to.eql({ program: "greet", file: at("tools/greet"), args: [] });
    });
  }
});
