import { expect } from "chai";
import { spawnSync } from "node:child_process";
import path from "node:path";
import { nodeProgram } from "../../scripts/node-builds";
import { Project, scratchFolder, shared } from "./support";
import versions from "./versions.json";

const ASK = {
  npm: (name: string) => `npm view ${name}`,
  "pnpm 11": (name: string) => `pnpm view ${name}`,
  "Yarn 1": (name: string) => `yarn --cache-folder cache info ${name}`,
};
const NPMRC = "registry=http://MOCK/all/\n@jar:registry=http://MOCK/jar/\n//MOCK/jar/:_authToken=secret\n";

describe("a package manager in a scenario", () => {
  const project = shared(() =>
    new Project("registries", "commonjs", versions.packageManagers).copy(
      path.join(__dirname, "fixtures/ask-registry.cjs"),
      "ask-registry.cjs",
    ),
  );
  let homes = 0;

  function requestsOf(options: { script: string; project?: boolean; home?: object; env?: object }): string[] {
    const [node, HOME] = [nodeProgram("node24"), scratchFolder(`home-${homes++}`)];
    const PATH = `${path.dirname(node)}${path.delimiter}${process.env.PATH}`;
    const { status, stdout, stderr } = spawnSync(node, ["ask-registry.cjs", JSON.stringify(options)], {
      cwd: project().folder,
      env: { ...project().env, PATH, HOME, npm_config_globalconfig: path.join(HOME, "absent") },
      encoding: "utf8",
    });
    expect(status, stderr).to.equal(0);
    const { requests, leftOver } = JSON.parse(stdout);
    expect(leftOver).to.eql([]);
    return requests;
  }

  for (const [name, ask] of Object.entries(ASK)) {
    const script = `${ask("lid")}; ${ask("@jar/lid")}`;

    for (const project of [false, true]) {
      it(`${name} asks the registries of the caller's .npmrc, with project: ${project}`, () => {
        const requests = requestsOf({ script, project, home: { ".npmrc": NPMRC } });
        expect(requests).to.eql(["/all/lid", "/jar/@jar/lid Bearer secret"]);
      });
    }

    it(`${name} asks those of the caller's variables`, () => {
      const env = { npm_config_registry: "http://MOCK/all/", "npm_config_@jar:registry": "http://MOCK/jar/" };
      expect(requestsOf({ script, project: true, env })).to.eql(["/all/lid", "/jar/@jar/lid"]);
    });

    it(`${name} prefers the scenario's own ~/.npmrc, setting by setting`, () => {
      const own = "echo registry=http://MOCK/own/ > ~/.npmrc; mkdir a; cd a; echo {} > package.json";
      const requests = requestsOf({ script: `${own}; ${script}`, home: { ".npmrc": NPMRC } });
      expect(requests).to.eql(["/own/lid", "/jar/@jar/lid Bearer secret"]);
    });
  }

  for (const [name, file, text] of [
    ["Yarn 1", ".yarnrc", '"@jar:registry" "http://MOCK/jar/"\n'],
    ["pnpm 11", ".config/pnpm/auth.ini", "@jar:registry=http://MOCK/jar/\n"],
    ["pnpm 11", ".config/pnpm/config.yaml", 'registries:\n  "@jar": http://MOCK/jar/\n'],
  ] as const) {
    it(`${name} asks the registry of the caller's ${file}`, () => {
      expect(requestsOf({ script: ASK[name]("@jar/lid"), home: { [file]: text } })).to.eql(["/jar/@jar/lid"]);
    });
  }
});
