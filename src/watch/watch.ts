import { existsSync } from "node:fs";
import path from "node:path";
import { changeOf, EditDetector } from "../common/edit-detector";
import { portablePath } from "../common/paths";
import { counted } from "../common/text";
import { watchFiles } from "../common/watch-files";
import { FEATURE_FILE, isProseFile } from "../site/prose/read";
import { isIgnored, isSelected, reportsOf } from "./changes";
import { LiveSite } from "./live-site";
import type { CucumberFlags } from "./protocol";
import { Reruns } from "./reruns";
import type { SiteServer } from "./server";

export interface WatchOptions {
  readonly flags: CucumberFlags;
  /** Files and folders whose changes start no run. */
  readonly ignored: readonly string[];
  readonly server: SiteServer;
  readonly log: (line: string) => void;
}

/** Keeps the server's site up to date with the project in the working directory. The result ends that. */
export async function watchProject({ flags, ignored, server, log }: WatchOptions): Promise<() => Promise<void>> {
  const project = process.cwd();
  const site = new LiveSite(server, log);
  const edits = new EditDetector();
  const reruns = new Reruns(flags, site, edits, log);
  const ignores = (file: string): boolean =>
    isIgnored(project, file, [...ignored, ...(reruns.settings ? reportsOf(reruns.settings) : [])]);

  /** A feature file outside Cucumber's paths is a fixture, and so counts as code. */
  const isFeature = (uri: string): boolean =>
    site.features.has(uri) ||
    site.parseErrors.has(uri) ||
    (FEATURE_FILE.test(uri) && reruns.settings !== undefined && isSelected(uri, reruns.settings));
  const isProse = (uri: string): boolean =>
    (isProseFile(uri) && !uri.split("/").includes("fixtures")) || site.showsImage(uri);

  function onChange(files: string[]): void {
    const uris = files.filter((file) => !ignores(file)).map((file) => portablePath(project, file));
    const features = uris.filter(isFeature);
    const others = uris.filter((uri) => !features.includes(uri));
    const code = others.filter((uri) => !isProse(uri) && edits.isEdit(changeOf(uri)));
    const saved = features.filter((uri) => existsSync(uri));
    for (const uri of features) if (!saved.includes(uri)) reruns.forget(uri);
    const pages = uris.filter((uri) => isFeature(uri) || isProse(uri));
    const checking = reruns.featuresChecking(pages);
    const [first, ...more] = new Set([...code, ...saved, ...(checking.length > 0 ? pages : [])]);
    if (first !== undefined) {
      log(`${first}${more.length > 0 ? ` and ${counted(more.length, "more file")}` : ""} changed`);
      reruns.request([...saved, ...checking], code.length > 0);
    }
    if (features.length > saved.length || others.some(isProse)) site.publish(reruns.activity);
  }

  const outside = flags.paths.filter(
    (each) => existsSync(each) && portablePath(project, path.resolve(each)).startsWith("../"),
  );
  const watcher = await watchFiles({ paths: [project, ...outside], ignores, onChange });
  reruns.request([], true);
  return async () => {
    await Promise.all([watcher.close(), reruns.close()]);
  };
}
