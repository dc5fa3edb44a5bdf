import { readdirSync, statSync } from "node:fs";

/** A subcommand takes the arguments after its name and returns the exit status. */
interface Subcommand {
  main(args: string[]): number | Promise<number>;
}

const subcommands = new Map<string, () => Subcommand>([
  ["init", () => require("./commands/init") as Subcommand],
  ["record", () => require("./commands/record") as Subcommand],
  ["site", () => require("./commands/site") as Subcommand],
  ["steps", () => require("./commands/steps") as Subcommand],
  ["watch", () => require("./commands/watch") as Subcommand],
]);

/** Whether `dillspec watch` means a folder of specs by that name. `--port` is no flag of the runner's. */
function namesSpecFolder([name, ...rest]: string[]): boolean {
  if (name !== "watch" || rest.some((arg) => /^--port(?:=|$)/.test(arg))) return false;
  if (!statSync(name, { throwIfNoEntry: false })?.isDirectory()) return false;
  return readdirSync(name, { recursive: true, encoding: "utf8" }).some((file) => /\.spec\.\w+$/.test(file));
}

async function main(args: string[]): Promise<number> {
  const named = namesSpecFolder(args) ? undefined : subcommands.get(args[0] ?? "");
  try {
    return await (named ? named().main(args.slice(1)) : (require("./commands/run") as Subcommand).main(args));
  } catch (error) {
    // Each bundle has its own copy of the class, so the name identifies it.
    if (!(error instanceof Error) || error.name !== "UsageError") throw error;
    process.stderr.write(`dillspec: ${error.message}\n`);
    return 2;
  }
}

void main(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
