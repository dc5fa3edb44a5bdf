import { posix } from "node:path";
import { referencesIn } from "./markup/references";
import type { Feature } from "../report/model";
import { slug } from "./names";
import type { Nav } from "./prose/nav";

export const PAGE_EXTENSION: RegExp = /\.(?:feature(?:\.md)?|md|markdown)$/i;
const OVERVIEW = /^(?:readme|index|overview)$/i;
const OPENING = /^(?:readme|index|overview|intro|introduction|basics|getting[-_ ]started)$/i;
const natural = new Intl.Collator("en", { numeric: true });

/** The names of the folders that lead to a file from the features' own, and then the file's with no extension. */
export function namesOf(uri: string): string[] {
  const names = uri
    .replace(PAGE_EXTENSION, "")
    .split("/")
    .filter((name) => !/^\.{0,2}$/.test(name));
  return names[0] === "features" && names.length > 1 ? names.slice(1) : names;
}

/** Stands for a file or folder however its names are spelled: `a_b/C.feature` is `a-b/c`. */
export const keyOf = (names: readonly string[]): string => names.map((name) => slug(name, "untitled")).join("/");

/** Whether a file's name says that it introduces its folder. */
export const isOverview = (uri: string): boolean => OVERVIEW.test(namesOf(uri).at(-1) ?? "");

/** A URL's path and fragment, decoded. Its query means nothing to a static site. */
export function splitUrl(url: string): { path: string; fragment: string } {
  const [, path = "", fragment = ""] = /^([^?#]*)[^#]*#?(.*)$/s.exec(url) ?? [];
  try {
    return { path: decodeURIComponent(path), fragment: decodeURIComponent(fragment) };
  } catch {
    return { path, fragment };
  }
}

/** A page or a folder, among those of one folder. */
export interface Sibling {
  /** The names that lead to it in the navigation. */
  readonly names: readonly string[];
  readonly isFolder: boolean;
  readonly isOverview: boolean;
}

/** The order and the titles that `.nav` files and the links of overviews ask for. */
export class ReadingOrder {
  private readonly listed = new Map<string, number>();
  private readonly linked = new Map<string, number>();
  private readonly titles = new Map<string, string>();

  /** `locate` gives the names that lead to a file in the navigation. */
  constructor(navs: readonly Nav[], features: readonly Feature[], locate: (uri: string) => string[]) {
    const rank = (ranks: Map<string, number>, key: string): unknown => ranks.has(key) || ranks.set(key, ranks.size);
    const beside = (uri: string, path: string): string[] => locate(posix.join(posix.dirname(uri), path));
    // A folder's own file goes before those above it.
    for (const { uri, entries } of navs.toSorted((a, b) => b.uri.length - a.uri.length)) {
      const depth = locate(uri).length;
      for (const { path, title } of entries) {
        const names = beside(uri, path);
        for (let length = depth; length <= names.length; length++) rank(this.listed, keyOf(names.slice(0, length)));
        if (title && !this.titles.has(keyOf(names))) this.titles.set(keyOf(names), title);
      }
    }
    for (const { uri, description } of features.filter((feature) => isOverview(feature.uri))) {
      const folder = locate(uri).slice(0, -1);
      for (const { url } of referencesIn(description)) {
        const names = beside(uri, splitUrl(url).path).slice(0, folder.length + 1);
        if (keyOf(names.slice(0, -1)) === keyOf(folder)) rank(this.linked, keyOf(names));
      }
    }
  }

  titleOf(names: readonly string[]): string | undefined {
    return this.titles.get(keyOf(names));
  }

  /** An overview, what a `.nav` file lists, pages and then folders as the overview links to them, and the rest by name. */
  sort<T extends Sibling>(siblings: readonly T[]): T[] {
    const ranked = siblings.map((sibling) => {
      const [key, name] = [keyOf(sibling.names), sibling.names.at(-1) ?? ""];
      const ranks = [
        this.listed.get(key) ?? (sibling.isOverview ? -1 : this.listed.size),
        Number(sibling.isFolder),
        this.linked.get(key) ?? this.linked.size,
        Number(!OPENING.test(name)),
      ];
      return { sibling, name, ranks };
    });
    ranked.sort(
      (a, b) =>
        a.ranks.map((rank, index) => rank - (b.ranks[index] ?? 0)).find(Boolean) ?? natural.compare(a.name, b.name),
    );
    return ranked.map(({ sibling }) => sibling);
  }
}
