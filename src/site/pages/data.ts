import type { Contents, Folder } from "../contents";
import { searchEntries } from "../search-entries";
import { worst } from "../../report/status";

// A page opened from disk cannot fetch JSON, so data comes as scripts, in ASCII to suit any server's charset.
function script(name: string, value: unknown): string {
  const escape = (each: string): string => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `window.${name} = ${JSON.stringify(value).replace(/[<\u007f-\uffff]/g, escape)};`;
}

function outline({ title, introduction, entries }: Folder): object {
  const opening = introduction && {
    title: introduction.hasOwnTitle && introduction.title !== title ? introduction.title : "Introduction",
    path: introduction.path,
  };
  const rest = entries.map((entry) =>
    entry.kind === "folder" ? outline(entry) : { title: entry.title, path: entry.path, status: worst(entry.statuses) },
  );
  return { title, entries: opening ? [opening, ...rest] : rest };
}

/** The navigation tree, which every page loads. */
export function renderContentsScript({ root }: Contents): string {
  return script("siteContents", outline(root));
}

/** The search index, which loads on first use. */
export function renderSearchScript({ pages }: Contents): string {
  return script("siteIndex", pages.flatMap(searchEntries));
}
