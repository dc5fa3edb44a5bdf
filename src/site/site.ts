import { readFileSync } from "node:fs";
import path, { posix } from "node:path";
import { counted } from "../common/text";
import { arrange, distinctTitles, textsOfPage, type Contents, type Folder, type Page } from "./contents";
import type { SiteFiles } from "./disk/folder";
import { documentsFor, excludeFeatures } from "./exclude";
import { FRONT_PAGE } from "./formats";
import { Links } from "./links";
import { referencesIn } from "./markup/references";
import type { Run } from "../report/model";
import type { SiteOptions } from "./options";
import { keyOf, namesOf, splitUrl } from "./order";
import { renderContentsScript, renderSearchScript } from "./pages/data";
import { renderFeaturePage } from "./pages/feature-page";
import { renderFrontPage } from "./pages/front-page";
import { PlaceLinks } from "./pages/message";
import { renderProsePage } from "./pages/prose-page";
import { ProseBlocks } from "./prose-blocks";
import type { Prose } from "./prose/read";
import { tally } from "../report/status";

/** One of the files that ship with the package. */
export function readAsset(name: string): string {
  return readFileSync(path.join(require.resolve("dillspec/package.json"), "../dist/site-assets", name), "utf8");
}

const foldersIn = (folder: Folder): Folder[] => [
  folder,
  ...folder.entries.flatMap((entry) => (entry.kind === "folder" ? foldersIn(entry) : [])),
];

const urisOf = ({ documents, featureFiles }: Prose): string[] => [...documents.map(({ uri }) => uri), ...featureFiles];

/** The site of a run and of the prose beside it. Each file is rendered when it is asked for. */
export class Site {
  private readonly contents: Contents;
  private readonly links: Links;
  private readonly renderers: ReadonlyMap<string, () => string>;

  /** `folder` is where the site will be written, if anywhere. */
  constructor(
    run: Run,
    private readonly prose: Prose,
    { project, title, excludes }: SiteOptions,
    folder?: string,
  ) {
    const features = excludeFeatures(run.features, excludes);
    const contents = (this.contents = arrange(features, { ...prose, documents: documentsFor(features, prose) }));
    const { root, pages } = contents;
    const loaded = [...run.features.map(({ feature }) => feature), ...documentsFor(run.features, prose)];
    const loadedUris = new Set(loaded.map(({ uri }) => uri));
    const unloaded = urisOf(prose).filter((uri) => !loadedUris.has(uri));
    const links = (this.links = new Links(pages, { project, folder, unloaded }));
    // A scenario that the site excludes may have run the blocks of its pages.
    const blocks = new ProseBlocks(run.features);
    const site = {
      siteTitle: title,
      links,
      blocks,
      places: new PlaceLinks(pages, blocks),
      distinctTitles: distinctTitles(pages),
    };
    const introduced = new Map(foldersIn(root).map((each) => [each.introduction, each]));

    function renderPage(page: Page, index: number): string {
      const surroundings = { ...site, previous: pages[index - 1], next: pages[index + 1] };
      return page.kind === "feature"
        ? renderFeaturePage(page, surroundings)
        : renderProsePage(page, surroundings, introduced.get(page));
    }
    this.renderers = new Map([
      ...pages.map((page, index): [string, () => string] => [page.path, () => renderPage(page, index)]),
      ["assets/site.css", () => readAsset("site.css")],
      ["assets/site.js", () => readAsset("site.js")],
      ["assets/contents.js", () => renderContentsScript(contents, blocks)],
      ["assets/search-index.js", () => `${readAsset("search.js")}${renderSearchScript(contents)}`],
      // In place of the top folder's introduction, which it holds.
      [FRONT_PAGE, () => renderFrontPage(run, contents, site)],
    ]);
  }

  /** The file at a path from the site's root. An image is there once a page that shows it has been rendered. */
  file(name: string): string | Buffer | undefined {
    return this.renderers.get(name)?.() ?? this.links.images.get(name);
  }

  /** Whether a page asks for this file of the project as an image, as far as pages were rendered or links checked. */
  showsImage(uri: string): boolean {
    return this.links.imageUris.has(uri);
  }

  /** Every file of the site. */
  files(): SiteFiles {
    const texts = [...this.renderers].map(([name, render]) => [name, render()] as const);
    return new Map<string, string | Buffer>([...texts, ...this.links.images]);
  }

  /** A line for each link or image that leads nowhere, with its file. */
  deadLinks(): string[] {
    const lines = this.contents.pages.flatMap((page) =>
      textsOfPage(page)
        .flatMap(referencesIn)
        .flatMap((reference) => {
          const target = this.links.resolve(reference, page);
          if (target.kind !== "dead") return [];
          const { path: file, fragment } = splitUrl(reference.url);
          const written = JSON.stringify(fragment ? `${file}#${fragment}` : file);
          return `${page.uri}: dead ${reference.isImage ? "image" : "link"} ${written}: ${target.reason}`;
        }),
    );
    return [...new Set(lines)];
  }

  /** What else the author should know: files that were left out, and lines of `.nav` files that name nothing. */
  warnings(): string[] {
    const { navs, warnings } = this.prose;
    const all = urisOf(this.prose).map(namesOf);
    const known = new Set(all.flatMap((names) => names.map((_, index) => keyOf(names.slice(0, index + 1)))));
    const unknownEntries = navs.flatMap(({ uri, entries }) => {
      const paths = entries.map((entry) => entry.path);
      const unknown = paths.filter((each) => !known.has(keyOf(namesOf(posix.join(posix.dirname(uri), each)))));
      return unknown.length > 0 ? `${uri} lists what is not there: ${unknown.join(", ")}` : [];
    });
    return [...warnings, ...unknownEntries];
  }

  /** The totals in words. */
  summary(): string {
    const { pages } = this.contents;
    const features = pages.filter(({ kind }) => kind === "feature").length;
    const statuses = pages.flatMap((page) => page.statuses);
    const parts = tally(statuses).map(([status, count]) => `${count} ${status}`);
    const scenarios = counted(statuses.length, "scenario") + (parts.length > 0 ? ` (${parts.join(", ")})` : "");
    const others = pages.length > features ? `, ${counted(pages.length - features, "Markdown page")}` : "";
    return `${counted(features, "feature")}, ${scenarios}${others}`;
  }
}
