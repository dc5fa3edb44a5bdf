import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { nodeFolder } from "../../scripts/node-builds";
import { passed, run, type Result } from "../ecosystem/support";
import { scratchFolder, tarball } from "../install/support";

const FOR_WINDOWS = ["--os=win32", "--cpu=x64", "--no-bin-links", "--prefer-offline", "--no-audit", "--no-fund"];
const MOST_MILLISECONDS = 300_000;

/** Wine 8 lacks this library, from which oxc takes its random numbers. An older function does the same. */
const RANDOM_LIBRARY = "LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n";

/** With this, npm's shims leave the batch file before they start the program. Wine 8 then never starts it. */
const TOO_HARD_FOR_WINE = /^endLocal & goto .*%COMSPEC% & /m;

/** A new Windows, as Wine makes one, with Node and npm in `C:\nodejs`. */
export class Wine {
  private readonly prefix = scratchFolder("wine");
  /** None of the test's own variables, which name paths that Windows does not have. */
  private readonly env = {
    PATH: process.env.PATH,
    HOME: this.prefix,
    LANG: "C.UTF-8",
    WINEPREFIX: this.prefix,
    WINEPATH: "C:\\nodejs",
    WINEDEBUG: "-all",
    // No offer to download Mono or Gecko, and no entries in the desktop's menus.
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
    npm_config_update_notifier: "false",
  };

  constructor() {
    this.unix("wineserver", "--persistent=60");
    this.unix("winecfg", "-v", "win10");
    this.installNode();
    cpSync(path.join(__dirname, "fixtures/parent.cjs"), this.path("parent.cjs"));
    const definition = this.path("bcryptprimitives.def");
    writeFileSync(definition, RANDOM_LIBRARY);
    const library = this.path("windows/system32/bcryptprimitives.dll");
    passed(run(this.prefix, ["x86_64-w64-mingw32-ld", "--shared", "-e", "0", "-o", library, definition]));
  }

  /** Where this machine keeps a file of drive C. */
  path(...names: string[]) {
    return path.join(this.prefix, "drive_c", ...names);
  }

  /** Runs a line of cmd.exe in a folder of drive C. */
  run(folder: string, line: string): Result {
    writeFileSync(this.path("line.txt"), line);
    writeFileSync(this.path("output.txt"), "");
    const { status, error } = spawnSync("wine", ["C:\\nodejs\\node.exe", "C:\\parent.cjs"], {
      cwd: this.path(folder),
      env: this.env,
      stdio: "ignore",
      timeout: MOST_MILLISECONDS,
    });
    const output = stripVTControlCharacters(readFileSync(this.path("output.txt"), "utf8"));
    return { status, output: error ? `${output}\n${error.message}` : output };
  }

  /** Makes a folder of drive C a project that has the packed package, with npm's own `.cmd` shims. */
  install(folder: string, manifest: object, dependencies: Record<string, string>) {
    mkdirSync(this.path(folder), { recursive: true });
    const devDependencies = { ...dependencies, dillspec: `file:${tarball()}` };
    writeFileSync(this.path(folder, "package.json"), JSON.stringify({ ...manifest, devDependencies }));
    passed(run(this.path(folder), ["npm", "install", ...FOR_WINDOWS]));
    passed(this.run(folder, "npm rebuild --ignore-scripts"));
    const shims = this.path(folder, "node_modules/.bin");
    for (const name of readdirSync(shims).filter((each) => each.endsWith(".cmd"))) {
      const shim = path.join(shims, name);
      writeFileSync(shim, readFileSync(shim, "utf8").replace(TOO_HARD_FOR_WINE, ""));
    }
  }

  /** Ends this Windows and its processes, and no other. */
  shutDown() {
    this.unix("wineserver", "--kill");
    this.unix("wineserver", "--wait");
  }

  private installNode() {
    cpSync(nodeFolder("windows"), this.path("nodejs"), { recursive: true });
    // npm's own launchers need more of cmd.exe than Wine has.
    for (const name of ["npm", "npx"]) {
      const launcher = `@C:\\nodejs\\node.exe C:\\nodejs\\node_modules\\npm\\bin\\${name}-cli.js %*\r\n`;
      writeFileSync(this.path(`nodejs/${name}.cmd`), launcher);
    }
  }

  private unix(program: string, ...args: string[]) {
    const { error } = spawnSync(program, args, { env: this.env, stdio: "ignore", timeout: MOST_MILLISECONDS });
    if (error)
      throw new Error(`${program} did not run. npm run test:windows installs Wine on Debian.`, { cause: error });
  }
}
