import { existsSync } from "node:fs";
import path, { posix } from "node:path";
import { headingsOfPage, type Page } from "./contents";
import { isOurs } from "./disk/folder";
import { imagePath } from "./disk/seal";
import { rawAnchorsIn } from "./markup/markdown";
import type { Reference } from "./markup/references";
import { slug } from "./names";
import { isOverview, PAGE_EXTENSION, splitUrl } from "./order";
import { readWithin } from "./prose/project-files";

const IMAGE_FILE = /\.(?:png|jpe?g|gif|webp|avif|svg)$/i;

/** Where a link or an image leads. */
export type Target =
  | { readonly kind: "as written"; readonly url: string }
  | { readonly kind: "in the site"; readonly path: string; readonly fragment?: string }
  /** A feature that this run did not load. A whole run would have its page, so the author has nothing to fix. */
  | { readonly kind: "not loaded" }
  | { readonly kind: "dead"; readonly reason: string };

export interface LinkSettings {
  readonly project: string;
  /** The site's folder, where links may also lead to the user's own files. */
  readonly folder?: string;
  /** The feature files that the run did not load, and the Markdown of their folders. */
  readonly unloaded: readonly string[];
}

const dead = (reason: string): Target => ({ kind: "dead", reason });

/** Stands for a file or a folder, with or without its extension, and however its words are joined. */
function keyOf(uri: string): string {
  const names = uri
    .replace(PAGE_EXTENSION, "")
    .split("/")
    .filter((name) => name !== "" && name !== ".");
  return names.map((name) => slug(name, name)).join("/");
}

/** The keys of a file and of each folder above it. */
function keysDownTo(uri: string): string[] {
  return keyOf(uri)
    .split("/")
    .map((_, index, names) => names.slice(0, index + 1).join("/"));
}

/** Finds what links and images lead to, and gathers the images that the site must copy. */
export class Links {
  /** By their paths in the site. */
  readonly images: Map<string, Buffer> = new Map();
  /** The files that were asked for as images, found or not. */
  readonly imageUris: Set<string> = new Set();
  private readonly byUri = new Map<string, Page>();
  private readonly byKey = new Map<string, Page>();
  private readonly paths: ReadonlySet<string>;
  private readonly unloaded: ReadonlySet<string>;
  private readonly anchors = new Map<Page, ReadonlySet<string>>();

  /** `pages` are in reading order. */
  constructor(
    pages: readonly Page[],
    private readonly settings: LinkSettings,
  ) {
    const offer = (key: string, page: Page): unknown => this.byKey.has(key) || this.byKey.set(key, page);
    // By its name, or else as the first page of a folder, or else by its title.
    for (const page of pages) offer(keyOf(page.uri), page);
    for (const page of pages) for (const key of ["", ...keysDownTo(page.uri)]) offer(key, page);
    for (const page of pages) offer(keyOf(posix.join(posix.dirname(page.uri), slug(page.title, "untitled"))), page);
    for (const page of pages) this.byUri.set(page.uri, page);
    this.paths = new Set(["index.html", ...pages.map((page) => page.path)]);
    this.unloaded = new Set(settings.unloaded.flatMap(keysDownTo));
  }

  /** What a reference in the text of `from` leads to. */
  resolve({ url, isImage }: Reference, from: Page): Target {
    if (/^(?:[a-z]+:|\/\/)/i.test(url)) return { kind: "as written", url };
    const { path: written, fragment } = splitUrl(url);
    const uri = posix.join(written.startsWith("/") ? "." : posix.dirname(from.uri), written);
    if (isImage) return this.image(uri);
    if (written === "") return this.within(from, fragment);
    const keys = [uri, ...this.asPublished(written, from)].map(keyOf);
    const extension = PAGE_EXTENSION.exec(uri)?.[0] ?? "";
    const page =
      this.byUri.get(uri) ?? keys.map((key) => this.byKey.get(key)).find((each) => each?.uri.endsWith(extension));
    if (page) return this.within(page, fragment);
    if (keys.some((key) => this.unloaded.has(key))) return { kind: "not loaded" };
    // It may be written for the site, and not for the project's folder.
    const { folder } = this.settings;
    const inSite = posix.join(posix.dirname(from.path), written);
    const isBeside = folder !== undefined && !written.startsWith("/") && existsSync(path.join(folder, inSite));
    // A page of an earlier build is about to be removed.
    if (this.paths.has(inSite) || (isBeside && !isOurs(folder, inSite))) return { kind: "as written", url };
    if (IMAGE_FILE.test(uri) && !/\.svg$/i.test(uri)) return this.image(uri);
    return dead(
      existsSync(path.resolve(this.settings.project, uri)) ? "it is not a page of the site" : "there is no such page",
    );
  }

  /** Relish published a README at its folder's own address, so a link written for it starts one folder higher. */
  private asPublished(written: string, from: Page): string[] {
    if (from.kind !== "prose" || !isOverview(from.uri) || posix.extname(written) !== "") return [];
    const folder = posix.dirname(from.uri);
    return [posix.join(folder, "..", written), posix.join(folder, posix.normalize(written).replace(/^docs\//, ""))];
  }

  private within(page: Page, fragment: string): Target {
    if (fragment === "") return { kind: "in the site", path: page.path };
    const anchors =
      this.anchors.get(page) ??
      new Set([
        ...headingsOfPage(page).flatMap(({ anchor, legacyAnchor = anchor }) => [anchor, legacyAnchor]),
        ...(page.kind === "feature" ? page.anchors.values() : rawAnchorsIn(page.body)),
      ]);
    this.anchors.set(page, anchors);
    const anchor = [fragment, fragment.toLowerCase()].find((each) => anchors.has(each));
    if (anchor !== undefined) return { kind: "in the site", path: page.path, fragment: anchor };
    const isTop = [slug(page.title, ""), "top"].includes(slug(fragment, "top"));
    return isTop ? { kind: "in the site", path: page.path } : dead(`${page.uri} has no such heading or scenario`);
  }

  private image(uri: string): Target {
    const { project } = this.settings;
    const extension = IMAGE_FILE.exec(uri)?.[0].toLowerCase();
    if (extension === undefined) return dead("it is not a PNG, JPEG, GIF, WebP, AVIF or SVG file");
    this.imageUris.add(uri);
    const read = readWithin([project], path.resolve(project, uri));
    if ("problem" in read) return dead(read.problem);
    // An SVG file could be opened by itself, and its scripts would then run as the site's.
    if (extension === ".svg")
      return { kind: "as written", url: `data:image/svg+xml;base64,${read.bytes.toString("base64")}` };
    const copy = imagePath(read.bytes, extension);
    this.images.set(copy, read.bytes);
    return { kind: "in the site", path: copy };
  }
}
