import { createRequire } from "node:module";
import path from "node:path";
import { SiteServer } from "../../watch/server";
import { watchProject } from "../../watch/watch";
import { parseArguments } from "../arguments";
import { UsageError } from "../usage-error";

const DEFAULT_PORT = 4400;

const HELP = `Usage: dillspec watch [PATH...] [options]

Runs the features and serves their site on 127.0.0.1. Reruns a feature when it is saved, and all of them when the
project's code changes. The open page reloads. PATHs replace those of the Cucumber configuration.

      --port PORT        The port (default: ${DEFAULT_PORT}, or any if that is taken; 0 for any)
      --ignore PATH      Start no run for this file or folder; may be repeated
  -c, --config FILE      Cucumber's configuration file
  -p, --profile NAME     One of its profiles; may be repeated
  -t, --tags EXPRESSION  Run only the scenarios that match
  -h, --help             Print this text
`;

function requireCucumber(): void {
  try {
    createRequire(path.resolve("package.json")).resolve("@cucumber/cucumber/api");
  } catch {
    throw new UsageError("watch needs @cucumber/cucumber, which this project has not installed (see dillspec init)");
  }
}

async function listen(server: SiteServer, port: string | undefined): Promise<string> {
  if (port === undefined) return server.listen(DEFAULT_PORT).catch(() => server.listen(0));
  if (!/^\d+$/.test(port) || Number(port) > 65_535) throw new UsageError(`--port takes 0 to 65535, not "${port}"`);
  return server.listen(Number(port)).catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new UsageError(`cannot serve on port ${port}: ${code === "EADDRINUSE" ? "it is taken" : message}`);
  });
}

/** `dillspec watch`: serves the site and keeps it up to date, until it is told to end. */
export async function main(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, {
    port: { type: "string" },
    ignore: { type: "string", multiple: true, default: [] },
    config: { type: "string", short: "c" },
    profile: { type: "string", short: "p", multiple: true },
    tags: { type: "string", short: "t" },
    help: { type: "boolean", short: "h" },
  });
  if (values.help) {
    process.stdout.write(HELP);
    return 0;
  }
  if (values.ignore.includes("")) throw new UsageError("--ignore needs a file or a folder");
  requireCucumber();
  const server = new SiteServer();
  const address = await listen(server, values.port);
  const toldToEnd = new Promise((resolve) =>
    ["SIGINT", "SIGTERM", "SIGHUP"].forEach((name) => process.once(name, resolve)),
  );
  const log = (line: string): void => void process.stdout.write(`dillspec: ${line}\n`);
  const flags = { paths: positionals, config: values.config, profiles: values.profile, tags: values.tags };
  const stop = await watchProject({ flags, ignored: values.ignore, server, log });
  log(`the site is at ${address} until Ctrl-C`);
  await toldToEnd;
  server.close();
  await stop();
  return 0;
}
