import { once } from "node:events";
import { fstatSync, statSync, type WriteStream } from "node:fs";
import path from "node:path";
import { FRONT_PAGE } from "./disk/folder";
import { SiteError } from "./site-error";

const ADVICE =
  "Write --format dillspec/site:reports/site/index.html, " +
  'or format: [["dillspec/site", "reports/site/index.html"]] in the configuration.';

async function isFrontPage(stream: WriteStream & { fd?: number }, folder: string): Promise<boolean> {
  try {
    // Cucumber 13 opens the file, and so empties it, only after it has handed over the stream.
    if (stream.pending) await once(stream, "ready");
    // Cucumber 12 gives no name, only a descriptor.
    const target = fstatSync(stream.fd ?? -1, { bigint: true });
    const page = statSync(path.join(folder, FRONT_PAGE), { bigint: true });
    // On Windows, some versions of Node give a descriptor and a name different devices.
    return target.ino === page.ino && (target.dev === page.dev || process.platform === "win32");
  } catch {
    return false;
  }
}

/** The site's folder, from the formatter's target. Any target but an `index.html` throws before the run starts. */
export async function folderOfTarget(stream: unknown, folder: string | undefined): Promise<string> {
  if (folder === undefined) throw new SiteError(`dillspec/site needs a target. ${ADVICE}`);
  if (await isFrontPage(stream as WriteStream, folder)) return folder;
  throw new SiteError(
    `The target of dillspec/site must be an index.html in the site's folder. ${ADVICE} ` +
      "If Cucumber has made an empty file of the target that you gave, delete that first.",
  );
}
