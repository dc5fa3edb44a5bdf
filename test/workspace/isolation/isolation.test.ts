import { expect } from "chai";
import { existsSync } from "node:fs";
import { passed } from "../../ecosystem/support";
import { contentsOf, CUCUMBER, eachMachine } from "../../support/machine";

const PROFILE = { default: { requireModule: ["dillspec/steps"] } };
const feature = (script: string) =>
  `Feature: F\nScenario: S\nWhen I run the following script:\n"""\nset -e\n${script}\n"""\nThen it should pass`;

describe("a scenario and its caller", () => {
  const { at, read, write, install, run, open } = eachMachine();

  it("leaves alone the commit whose hook runs it, in a worktree", () => {
    const git = (folder: string, ...args: string[]) => passed(run(folder, ["git", ...args]));
    write({
      "home/.gitconfig": "[user]\nname = Caller\nemail = caller@example.com\n",
      "main/.gitignore": "node_modules\n",
      "main/cucumber.json": PROFILE,
      "main/features/git.feature": feature(`git init -q; echo a > a.txt; git add -A; git commit -qm inner
        git config --global core.bare true
        test "$(git log --format='%an %s')" = "dillspec inner"`),
    });
    for (const args of [
      ["init", "-q"],
      ["add", "-A"],
      ["commit", "-qm", "first"],
    ])
      git("main", ...args);
    git("main", "worktree", "add", "-q", "../tree");
    install("tree", "dillspec", "@cucumber");
    write({ "main/.git/hooks/pre-commit": `#!/bin/sh\nexec node ${CUCUMBER}\n` }, 0o755);
    write({ "tree/second.txt": "2" });
    git("tree", "add", "second.txt");
    const [home, settings] = [contentsOf(at("home")), read("main/.git/config")];

    expect(git("tree", "-c", "user.name=By Flag", "commit", "-qm", "second")).to.contain("1 scenario (1 passed)");
    expect(git("tree", "log", "--format=%s")).to.equal("second\nfirst\n");
    expect(git("tree", "ls-tree", "-r", "--name-only", "HEAD")).to.equal(
      ".gitignore\ncucumber.json\nfeatures/git.feature\nsecond.txt\n",
    );
    expect(git("tree", "status", "--short")).to.equal("");
    expect([contentsOf(at("home")), read("main/.git/config")]).to.eql([home, settings]);
  });

  it("leaves alone the settings and the project of the npm that runs it, and still knows its registry", () => {
    write({
      "home/.npmrc":
        "registry=http://127.0.0.1:9/\n@jar:registry=http://127.0.0.1:9/jar/\ncafile=~/ca.pem\ninit-license=MIT\n",
      "app/package.json": { name: "app", scripts: { test: `node ${CUCUMBER}` } },
      "app/cucumber.json": PROFILE,
      "app/features/npm.feature": feature(`npm config set fund=false
        case $(npm config get globalconfig) in "$TMPDIR"/*) npm config set --global save-exact=true;; *) exit 1;; esac
        test "$(npm config get registry @jar:registry cafile init-license | tr '\\n' ' ')" = "registry=http://127.0.0.1:9/ @jar:registry=http://127.0.0.1:9/jar/ cafile=${at("home")}/ca.pem init-license=ISC "`),
    });
    install("app", "dillspec", "@cucumber");
    const before = [read("home/.npmrc"), contentsOf(at("app"))];
    const env = { npm_config_globalconfig: at("global-npmrc") };
    expect(passed(run("app", ["npm", "test"], env))).to.contain("1 scenario (1 passed)");
    expect([read("home/.npmrc"), contentsOf(at("app"))]).to.eql(before);
    expect(existsSync(at("global-npmrc"))).to.equal(false);
  });

  it("inherits the network's variables, and none that leads to the caller", () => {
    const withheld =
      `GIT_DIR GIT_WORK_TREE GIT_INDEX_FILE GIT_COMMON_DIR GIT_OBJECT_DIRECTORY GIT_PREFIX GIT_AUTHOR_DATE
      GIT_CONFIG_GLOBAL GIT_CONFIG_PARAMETERS GIT_TEMPLATE_DIR XDG_CONFIG_HOME XDG_CACHE_HOME XDG_DATA_HOME XDG_STATE_HOME
      npm_config_userconfig NPM_CONFIG_USERCONFIG npm_config_prefix npm_config_local_prefix npm_config_cache INIT_CWD
      npm_config_workspace npm_package_json npm_lifecycle_event npm_execpath PNPM_HOME PNPM_SCRIPT_SRC_DIR
      pnpm_config_store_dir YARN_RC_FILENAME YARN_CACHE_FOLDER PROJECT_CWD BERRY_BIN_FOLDER DILLSPEC_SKIP_BUILD`.split(
        /\s+/,
      );
    const kept =
      `npm_config_registry NPM_CONFIG_REGISTRY npm_config_@jar:registry npm_config_https_proxy npm_config_noproxy
      npm_config_cafile npm_config_strict_ssl pnpm_config_registry YARN_NPM_REGISTRY_SERVER YARN_HTTPS_CA_FILE_PATH NPM_TOKEN
      HTTPS_PROXY NODE_EXTRA_CA_CERTS GIT_SSL_CAINFO GIT_PROXY_COMMAND GIT_BRANCH`.split(/\s+/);
    const { env } = open("app", {}, Object.fromEntries([...withheld, ...kept].map((name) => [name, "x"])));
    expect([...withheld, ...kept].filter((name) => env[name] !== undefined)).to.eql(kept);
  });

  it("keeps git's proxy from among the settings that are given by variables", async () => {
    const given = { GIT_CONFIG_KEY_0: "core.hooksPath", GIT_CONFIG_VALUE_0: "/hooks", GIT_CONFIG_KEY_1: "http.proxy" };
    const workspace = open("app", {}, { ...given, GIT_CONFIG_VALUE_1: "127.0.0.1:9", GIT_CONFIG_COUNT: "2" });
    const { output } = await workspace.run("git config --list");
    expect(output).to.contain("http.proxy=127.0.0.1:9").and.not.contain("/hooks");
  });

  it("lets a scenario's own git identity win", async () => {
    const script = "git init -q; git config user.name Own; git commit -q --allow-empty -m a; git log --format=%an";
    expect((await open("app").runScript(script)).stdout).to.equal("Own\n");
  });

  it("drops pnpm's folders from NODE_PATH, and no other", () => {
    const { env } = open("app", {}, { NODE_PATH: "/app/node_modules/.pnpm/node_modules:/opt/modules" });
    expect(env.NODE_PATH).to.equal("/opt/modules");
  });

  it("keeps no registry token in a folder that outlasts the scenario", async () => {
    write({ "app/package.json": {}, "app/.npmrc": "//127.0.0.1/:_authToken=secret\n" });
    const workspace = open("app", {}, { TMPDIR: at("tmp") });
    expect(run(".", ["grep", "-rl", "secret", workspace.folder.base]).status).to.equal(0);
    await workspace.close({ keep: true });
    expect(run(".", ["grep", "-rl", "secret", workspace.folder.base]).status).to.equal(1);
    run(".", ["rm", "-r", workspace.folder.base]);
  });

  for (const [where, project, temporary] of [
    ["with the project's packages above it", true, "tmp"],
    ["in a temporary folder inside the project", false, "app/tmp"],
  ] as const) {
    it(`keeps git and npm inside a workspace ${where}`, async () => {
      write({
        "app/package.json": { name: "app", dependencies: { jar: "1.0.0" } },
        "app/node_modules/jar/package.json": { name: "jar", version: "1.0.0", scripts: { install: "touch rebuilt" } },
        "app/tmp/.keep": "",
        "lid/package.json": { name: "lid", version: "1.0.0", bin: "lid.js" },
        "lid/lid.js": "#!/usr/bin/env node\nconsole.log('lid')",
      });
      passed(run(".", ["git", "init", "-q"]));
      const before = [read("app/package.json"), contentsOf(at("app/node_modules"))];
      const workspace = open("app", { project }, { TMPDIR: at(temporary) });
      const { output } = await workspace.runScript(`git rev-parse --git-dir 2>/dev/null || echo no repository
        case $(npm prefix --global) in ${at(temporary)}/*) ;; *) exit 1;; esac
        npm rebuild >/dev/null; npm install --offline --silent --global ${at("lid")}; lid
        npm install --offline --silent ${at("lid")}; ls . node_modules`);
      expect(output).to.equal(
        "no repository\nlid\n.:\nnode_modules\npackage-lock.json\npackage.json\n\nnode_modules:\nlid\n",
      );
      await workspace.close();
      expect([read("app/package.json"), contentsOf(at("app/node_modules"))]).to.eql(before);
    });
  }
});
