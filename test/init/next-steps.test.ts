import { expect } from "chai";
import { parse } from "yaml";
import { withNeeds } from "../../src/init/data-advice";
import { scriptAdvice } from "../../src/init/script-advice";
import { needsOf } from "../../src/init/templates";

const NEEDS = needsOf("npm run build");
const SITE = ["dillspec/site", "reports/site/index.html"];
const OWN = {
  format: ["progress"],
  requireModule: ["tsx/cjs"],
  worldParameters: { url: "u", dillspec: { exitTimeout: 9 } },
};
const MERGED = {
  format: ["progress", SITE],
  requireModule: ["tsx/cjs", "dillspec/steps"],
  plugin: ["dillspec/plugin"],
  worldParameters: { url: "u", dillspec: { exitTimeout: 9, project: true, build: "npm run build" } },
};

describe("what init prints for a configuration that exists", () => {
  it("is JSON for JSON", () => {
    const text = JSON.stringify({ default: OWN, ci: { retry: 1 } }, null, "\t");
    expect(JSON.parse(withNeeds("cucumber.json", text, NEEDS))).to.eql({ default: MERGED, ci: { retry: 1 } });
  });

  it("is YAML for YAML, with its comments, and leaves what other profiles share", () => {
    const text = `ci:\n  format: &formats\n    - progress # quiet\ndefault:\n  format: *formats\n  requireModule:\n    - tsx/cjs\n  worldParameters: { url: u, dillspec: { exitTimeout: 9 } }\n`;
    const advice = withNeeds("cucumber.yml", text, NEEDS);
    expect(parse(advice)).to.eql({ ci: { format: ["progress"] }, default: MERGED });
    expect(advice).to.contain("# quiet");
  });

  it("makes a default profile where there is none", () => {
    for (const text of ["", "ci: {}", "default:"]) {
      expect(parse(withNeeds("cucumber.yml", text, NEEDS)).default.plugin, text).to.eql(["dillspec/plugin"]);
    }
  });

  it("is flags for a profile that is a command line", () => {
    const flags = "-f progress --require-module dillspec/steps --plugin dillspec/plugin";
    expect(parse(withNeeds("cucumber.yml", "default: -f progress", NEEDS.slice(0, 2))).default).to.equal(flags);
    const [line] = scriptAdvice(
      "c.js",
      'module.exports = { default: ["-f", "progress"].join(" ") }',
      NEEDS.slice(0, 2),
    ).replaced;
    expect(eval(`({ ${line} })`).default).to.equal(flags);
  });

  const { format, requireModule, worldParameters } = OWN;
  const SHARED = `const format = ${JSON.stringify(format)}, parameters = ${JSON.stringify(worldParameters)};
    const common = { 'requireModule': ${JSON.stringify(requireModule)} };`;
  for (const profile of [JSON.stringify(OWN), "{ ...common, format, worldParameters: parameters }"]) {
    for (const exporting of [
      "module.exports = { default: PROFILE }",
      "export default PROFILE",
      "const own = PROFILE; exports.default = own",
    ]) {
      it(`keeps what the keys hold in ${exporting.replace("PROFILE", profile)}`, () => {
        const { added, replaced, isOpaque } = scriptAdvice(
          "c.js",
          SHARED + exporting.replace("PROFILE", profile),
          NEEDS,
        );
        expect([added.length, replaced.length, isOpaque]).to.eql([1, 3, false]);
        expect(eval(`${SHARED} ({ ${[...added, ...replaced].join("")} })`)).to.eql(MERGED);
      });
    }
  }

  it("admits that it cannot see into a profile that is worked out", () => {
    for (const text of ["export default { ...require('./base') }", "module.exports = profiles()"]) {
      expect(scriptAdvice("c.js", text, NEEDS).isOpaque, text).to.equal(true);
    }
  });

  it("names a configuration that does not parse", () => {
    expect(() => scriptAdvice("c.js", "export default {", NEEDS)).to.throw("c.js is not valid");
    expect(() => withNeeds("c.yml", "default: [", NEEDS)).to.throw("c.yml is not valid");
  });
});
