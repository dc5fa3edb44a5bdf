import { sectionsOf, type Section, type SectionHeading } from "./markup/markdown";
import type { MarkdownText } from "../common/markdown-text";
import { headingsOf, scenariosOf, statusesOf, type FeatureRun, type Rule, type Scenario } from "../report/model";
import { readableTitle, slug, uniqueNames } from "./names";
import { isOverview, keyOf, namesOf, ReadingOrder } from "./order";
import type { Document } from "./prose/document";
import type { Prose } from "./prose/read";
import type { Status } from "../report/status";

interface PageOfAnyKind {
  /** Its file, from the project's folder. */
  readonly uri: string;
  /** From the site's root. It depends on no other page, so links last. */
  readonly path: string;
  readonly title: string;
  /** The titles of the folders that hold it, outermost first. */
  readonly trail: readonly string[];
  /** The feature's description, or the whole of a Markdown page. */
  readonly body: MarkdownText;
  readonly statuses: readonly Status[];
}

export interface FeaturePage extends PageOfAnyKind, FeatureRun {
  readonly kind: "feature";
  readonly anchors: ReadonlyMap<Scenario | Rule, string>;
}

export interface ProsePage extends PageOfAnyKind {
  readonly kind: "prose";
  /** Whether the title is the file's own, and not made from a name. */
  readonly hasOwnTitle: boolean;
  /** The first-level heading that the file starts with. */
  readonly heading?: string;
}

export type Page = FeaturePage | ProsePage;

export interface Folder {
  readonly kind: "folder";
  readonly title: string;
  /** Its `README.md`, which is not among the entries. */
  readonly introduction?: ProsePage;
  readonly entries: readonly (Page | Folder)[];
}

export interface Contents {
  readonly root: Folder;
  /** In reading order. */
  readonly pages: readonly Page[];
}

/** A file on its way to a page. */
interface Source {
  readonly uri: string;
  readonly names: readonly string[];
  readonly path: string;
  readonly content: FeatureRun | Document;
  readonly isIntroduction: boolean;
}

const INTRODUCTION = /(?:^|\/)(?:readme|index)\.(?:md|markdown)$/i;

/** A page's text by heading. */
export function sectionsOfPage(page: Page): Section[] {
  return sectionsOf(page.body, page.kind === "feature" ? { taken: [...page.anchors.values()] } : page);
}

/** The headings of a page's body. */
export function headingsOfPage(page: Page): SectionHeading[] {
  return sectionsOfPage(page).flatMap(({ heading }) => heading ?? []);
}

/** All the Markdown of a page: its body, and for a feature every other description. */
export function textsOfPage(page: Page): MarkdownText[] {
  return page.kind === "prose" ? [page.body] : headingsOf(page.feature).map(({ description }) => description);
}

/** Every page in a folder, in reading order. */
export function pagesIn({ introduction, entries }: Folder): Page[] {
  const inner = entries.flatMap((entry) => (entry.kind === "folder" ? pagesIn(entry) : entry));
  return introduction ? [introduction, ...inner] : inner;
}

/** A title for each page that no other has. One that repeats gets its folders, or if that is not enough, its file. */
export function distinctTitles(pages: readonly Page[]): Map<Page, string> {
  const forms = ({ title, trail, uri }: Page): string[] => [
    title,
    [title, ...trail.toReversed()].join(" · "),
    `${title} · ${uri}`,
  ];
  const counts = new Map<string, number>();
  for (const form of pages.flatMap((page) => [...new Set(forms(page))])) counts.set(form, (counts.get(form) ?? 0) + 1);
  return new Map(pages.map((page) => [page, forms(page).find((form) => counts.get(form) === 1) ?? page.title]));
}

/** The navigation starts in the folder named `features` that holds them all, wherever that is. */
function locator(features: readonly FeatureRun[]): (uri: string) => string[] {
  const root = /^(?:.*?\/)??features\//.exec(features[0]?.feature.uri ?? "")?.[0] ?? "";
  const isShared = root !== "" && features.every(({ feature }) => feature.uri.startsWith(root));
  return (uri) => namesOf(isShared && uri.startsWith(root) ? `features/${uri.slice(root.length)}` : uri);
}

/** Features take their paths first, so that a new Markdown file moves none. */
function sourcesOf(
  features: readonly FeatureRun[],
  documents: readonly Document[],
  locate: (uri: string) => string[],
): Source[] {
  const uniquePath = uniqueNames(["index"]);
  const introduced = new Set<string>();
  const source = (uri: string, content: Source["content"]): Source => {
    const names = locate(uri);
    const folder = names.slice(0, -1).join("/");
    const isIntroduction = INTRODUCTION.test(uri) && !introduced.has(folder);
    if (isIntroduction) introduced.add(folder);
    const key = keyOf(isIntroduction ? [...namesOf(uri).slice(0, -1), "index"] : namesOf(uri));
    return {
      uri,
      names,
      content,
      isIntroduction,
      path: `${isIntroduction && folder === "" ? "index" : uniquePath(key)}.html`,
    };
  };
  const byUri = features.toSorted((a, b) => (a.feature.uri < b.feature.uri ? -1 : 1));
  // The README beside the features goes before the project's own.
  const deepestFirst = documents.toSorted((a, b) => b.uri.split("/").length - a.uri.split("/").length);
  return [...byUri.map((run) => source(run.feature.uri, run)), ...deepestFirst.map((each) => source(each.uri, each))];
}

function featurePage(run: FeatureRun, base: Pick<Page, "uri" | "path" | "title" | "trail">): FeaturePage {
  const { feature, results } = run;
  const unique = uniqueNames();
  const scenarios = scenariosOf(feature);
  return {
    ...run,
    ...base,
    kind: "feature",
    body: feature.description,
    statuses: scenarios.flatMap((scenario) => statusesOf(scenario, results)),
    anchors: new Map([...scenarios, ...feature.rules].map((part) => [part, unique(slug(part.name, "untitled"))])),
  };
}

/** Gives each feature and Markdown file a page, and orders the pages by folder. */
export function arrange(features: readonly FeatureRun[], { documents, navs }: Prose): Contents {
  const locate = locator(features);
  const order = new ReadingOrder(
    navs,
    features.map(({ feature }) => feature),
    locate,
  );

  function pageOf({ uri, names, path, content, isIntroduction }: Source, trail: readonly string[]): Page {
    const own = order.titleOf(names) ?? ("feature" in content ? content.feature.name : content.title);
    const title = own || (isIntroduction ? (trail.at(-1) ?? "Introduction") : readableTitle(names.at(-1) ?? ""));
    const base = { uri, path, title, trail: isIntroduction ? trail.slice(0, -1) : trail };
    if ("feature" in content) return featurePage(content, base);
    return {
      ...base,
      kind: "prose",
      body: content.body,
      heading: content.heading,
      statuses: [],
      hasOwnTitle: Boolean(own),
    };
  }

  function folderOf(sources: readonly Source[], trail: readonly string[]): Folder {
    const depth = trail.length;
    const own = sources.filter(({ names }) => names.length <= depth + 1);
    const below = new Map<string, Source[]>();
    for (const source of sources.filter(({ names }) => names.length > depth + 1)) {
      const name = source.names[depth] ?? "";
      if (below.get(name)?.push(source) === undefined) below.set(name, [source]);
    }
    const pages = own
      .filter(({ isIntroduction }) => !isIntroduction)
      .map((source) => ({
        names: source.names,
        isFolder: false,
        isOverview: isOverview(source.uri),
        entry: pageOf(source, trail),
      }));
    const folders = [...below].map(([name, inner]) => {
      const names = inner[0]?.names.slice(0, depth + 1) ?? [];
      const title = order.titleOf(names) ?? readableTitle(name);
      return { names, isFolder: true, isOverview: false, entry: folderOf(inner, [...trail, title]) };
    });
    const introduction = own.find(({ isIntroduction }) => isIntroduction);
    return {
      kind: "folder",
      title: trail.at(-1) ?? "",
      introduction: introduction && (pageOf(introduction, trail) as ProsePage),
      entries: order.sort([...pages, ...folders]).map(({ entry }) => entry),
    };
  }

  const root = folderOf(sourcesOf(features, documents, locate), []);
  return { root, pages: pagesIn(root) };
}
