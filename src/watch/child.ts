// The process that runs Cucumber once for `dillspec watch`. It starts ahead of need, so that Cucumber is loaded by the
// time a file is saved. The project's configuration and code load only then, and so are never stale.
import type * as Api from "@cucumber/cucumber/api";
import { createRequire } from "node:module";
import path from "node:path";
import { inspect } from "node:util";
import { SKIP_BUILD_VARIABLE } from "../common/variables";
import type { ChildMessage, RunRequest } from "./protocol";

const cucumber = createRequire(path.resolve("package.json"))("@cucumber/cucumber/api") as typeof Api;

const send = (event: ChildMessage): Promise<unknown> => new Promise((sent) => process.send?.(event, sent));

/** Cucumber reads every path as a glob. */
const asGlob = (file: string): string => file.replace(/[*?[(]/g, "[$&]");

let hasFinished = false;

async function run({ flags, only, skipsBuild }: RunRequest): Promise<void> {
  if (skipsBuild) process.env[SKIP_BUILD_VARIABLE] = "1";
  const { runConfiguration } = await cucumber.loadConfiguration({
    file: flags.config,
    profiles: flags.profiles?.slice(),
    provided: {
      ...(flags.tags !== undefined && { tags: flags.tags }),
      // A saved feature may be all prose.
      ...(only && { pluginOptions: { dillspec: { guards: { emptyRun: false } } } }),
    },
  });
  const { sources, formats, runtime } = runConfiguration;
  const paths = flags.paths.length > 0 ? flags.paths : sources.paths;
  const { dillspec } = runtime.worldParameters as { dillspec?: { build?: unknown } };
  const { site } = formats.options as { site?: unknown };
  await send({ settings: { paths, site, reports: Object.keys(formats.files), hasBuild: Boolean(dillspec?.build) } });
  await cucumber.runCucumber(
    {
      ...runConfiguration,
      sources: { ...sources, paths: only?.map(asGlob) ?? [...paths] },
      // A run of one feature must not replace the reports of a whole one.
      formats: { ...formats, files: {}, publish: false },
    },
    {},
    (envelope) => {
      hasFinished ||= envelope.testRunFinished !== undefined;
      void send({ envelope });
    },
  );
}

async function runAndExit(request: RunRequest): Promise<void> {
  let error: string | undefined;
  try {
    await run(request);
  } catch (thrown) {
    // A plugin fails a finished run by throwing, and Cucumber wraps what it says.
    const { cause } = Object(thrown) as Error;
    error = hasFinished && cause instanceof Error ? cause.message : inspect(thrown);
  }
  await send({ error });
  process.stdout.write("", () => process.exit());
}

process.once("message", (request: RunRequest) => void runAndExit(request));
// The watcher was killed. Off Windows this process leads a group, which holds Cucumber's workers too.
process.once("disconnect", () => process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGTERM"));
