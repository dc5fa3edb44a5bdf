import { generateMessages } from "@cucumber/gherkin";
import { IdGenerator, SourceMediaType } from "@cucumber/messages";
import { expect } from "chai";
import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import ts from "typescript";
import { root } from "../../scripts/entries";

/** The TypeScript files that the manual's scenarios write, each scenario's in a folder of its own. */
function filesOfFeature(feature: string): [string, string][] {
  const options = { newId: IdGenerator.incrementing(), includePickles: true };
  const messages = generateMessages(
    readFileSync(feature, "utf8"),
    feature,
    SourceMediaType.TEXT_X_CUCUMBER_GHERKIN_PLAIN,
    options,
  );
  return messages.flatMap(({ pickle }) =>
    (pickle?.steps ?? []).flatMap(({ text, argument }): [string, string][] => {
      const [, name, inline] = /^a file named "(.*\.ts)" with(?::| "(.*)")$/.exec(text) ?? [];
      const content = argument?.docString?.content ?? inline ?? "";
      const folder = `${feature} ${pickle?.name.replace(/\W+/g, "-")}`;
      // A spec file with no import relies on the globals, which would hide a missing import in every other file.
      const usesGlobals = name?.endsWith(".spec.ts") && !content.includes("import ");
      return name && !usesGlobals ? [[path.join(folder, name), content]] : [];
    }),
  );
}

function compile(files: Map<string, string>) {
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    types: ["node"],
    paths: { dillspec: [path.join(root, "src/index.ts")], "dillspec/*": [path.join(root, "src/*.ts")] },
  };
  const disk = ts.createCompilerHost(options);
  const host: ts.CompilerHost = {
    ...disk,
    directoryExists: undefined,
    fileExists: (name) => files.has(name) || disk.fileExists(name),
    getSourceFile: (name, version) =>
      files.has(name) ? ts.createSourceFile(name, files.get(name) ?? "", version) : disk.getSourceFile(name, version),
  };
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()].flatMap((name) => ts.getPreEmitDiagnostics(program, program.getSourceFile(name)));
  return ts.formatDiagnostics(errors, host);
}

describe("types", function () {
  this.timeout(180_000);

  describe("of pairings", () => {
    const file = path.join(__dirname, "types/pairings.ts");
    const source = readFileSync(file, "utf8");
    let errors: string[];
    before(() => {
      const unexpected = file.replace("pairings", "unexpected");
      const files = new Map([
        [file, source],
        [unexpected, source.replaceAll("@ts-expect-error", "")],
      ]);
      errors = compile(files)
        .trim()
        .split(/\n(?! )/);
    });

    it("refuse wrong ones and accept right ones", () =>
      expect(errors.filter((error) => !error.includes("unexpected.ts"))).to.deep.equal([]));

    it("explain each wrong expectation in two lines at most", () => {
      const aboutMatchers = errors.filter((error) => error.includes("MatcherFor<"));
      expect(aboutMatchers).to.have.length.above(15);
      expect(aboutMatchers.filter((error) => error.split("\n").length > 2)).to.deep.equal([]);
      expect(errors.join("\n")).to.include(
        "Argument of type 'Matcher<string, false>' is not assignable to parameter of type 'MatcherFor<number, string, false>'.\n" +
          `  Property '"a matcher that could hold for this value"' is missing in type 'Matcher<string, false>' ` +
          "but required in type 'Mismatched<number, string>'.",
      );
    });
  });

  it("accept every spec file in the manual", () => {
    // The scenarios about loading, and about other runners, hold files that are broken on purpose.
    const features = globSync("features/{matchers,runner}/**/*.feature", {
      cwd: root,
      absolute: true,
      ignore: ["**/*loading*", "**/*other_runners*"],
    });
    const files = new Map(features.flatMap(filesOfFeature));
    expect(files.size).to.be.above(30);
    const errors = compile(files);
    expect(errors, errors).to.equal("");
  });
});
