import { scenariosOf, statusesOf, type FeatureRun, type Rule, type Scenario } from "./model";
import { readableTitle, slug, uniqueNames } from "./names";
import { inReadingOrder, placeOf } from "./order";
import type { Status } from "./status";

/** A feature's place in the site. */
export interface Page extends FeatureRun {
  /** From the site's root. It depends on no other feature, so links last. */
  readonly path: string;
  readonly title: string;
  /** The titles of the folders that hold it, outermost first. */
  readonly trail: readonly string[];
  readonly statuses: readonly Status[];
  readonly anchors: ReadonlyMap<Scenario | Rule, string>;
}

export interface Folder {
  readonly title: string;
  readonly pages: Page[];
  readonly folders: Map<string, Folder>;
}

export interface Contents {
  readonly root: Folder;
  /** In reading order. */
  readonly pages: readonly Page[];
  readonly pageOfUri: ReadonlyMap<string, Page>;
}

function anchorsOf({ feature }: FeatureRun): Page["anchors"] {
  const unique = uniqueNames();
  const parts = [...scenariosOf(feature), ...feature.rules];
  return new Map(parts.map((part) => [part, unique(slug(part.name, "untitled"))]));
}

/** Orders the features and gives each a page. */
export function arrange(features: readonly FeatureRun[]): Contents {
  const root: Folder = { title: "", pages: [], folders: new Map() };
  const uniquePath = uniqueNames(["index"]);
  const pages = inReadingOrder(features).map((run): Page => {
    const { folders, file } = placeOf(run.feature.uri);
    const page: Page = {
      ...run,
      path: `${uniquePath([...folders, file].map((name) => slug(name, "untitled")).join("/"))}.html`,
      title: run.feature.name || readableTitle(file),
      trail: folders.map(readableTitle),
      statuses: scenariosOf(run.feature).flatMap((scenario) => statusesOf(scenario, run.outcomes)),
      anchors: anchorsOf(run),
    };
    let folder = root;
    for (const name of folders) {
      const child: Folder = folder.folders.get(name) ?? { title: readableTitle(name), pages: [], folders: new Map() };
      folder.folders.set(name, child);
      folder = child;
    }
    folder.pages.push(page);
    return page;
  });
  return { root, pages, pageOfUri: new Map(pages.map((page) => [page.feature.uri, page])) };
}
