import { once } from "node:events";
import { fstatSync, statSync, type WriteStream } from "node:fs";
import path from "node:path";
import { frontPageOf, SITE_FORMATS, type SiteFormat } from "./formats";
import { SiteError } from "./site-error";

const ADVICE =
  "Write --format dillspec/site:reports/site/index.html, " +
  'or format: [["dillspec/site", "reports/site/index.html"]] in the configuration. ' +
  "For Markdown pages, name an index.md.";

async function writesTo(stream: WriteStream & { fd?: number }, file: string): Promise<boolean> {
  try {
    // Cucumber 13 opens the file, and so empties it, only after it has handed over the stream.
    if (stream.pending) await once(stream, "ready");
    // Cucumber 12 gives no name, only a descriptor.
    const target = fstatSync(stream.fd ?? -1, { bigint: true });
    const page = statSync(file, { bigint: true });
    // On Windows, some versions of Node give a descriptor and a name different devices.
    return target.ino === page.ino && (target.dev === page.dev || process.platform === "win32");
  } catch {
    return false;
  }
}

/** Where the formatter writes, and in which format. */
export interface Target {
  readonly folder: string;
  readonly format: SiteFormat;
}

/** Reads the formatter's target. Any but an `index.html` or an `index.md` throws before the run starts. */
export async function readTarget(stream: unknown, folder: string | undefined): Promise<Target> {
  if (folder === undefined) throw new SiteError(`dillspec/site needs a target. ${ADVICE}`);
  for (const format of SITE_FORMATS) {
    if (await writesTo(stream as WriteStream, path.join(folder, frontPageOf(format)))) return { folder, format };
  }
  throw new SiteError(
    `The target of dillspec/site must be an index.html in the site's folder. ${ADVICE} ` +
      "If Cucumber has made an empty file of the target that you gave, delete that first.",
  );
}
