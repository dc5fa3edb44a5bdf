import type { Contents, Folder, Page } from "../contents";
import type { ProseBlocks } from "../prose-blocks";
import { searchEntries } from "../search-entries";
import { worst } from "../../report/status";

// A page opened from disk cannot fetch JSON, so data comes as scripts, in ASCII to suit any server's charset.
function script(name: string, value: unknown): string {
  const escape = (each: string): string => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `window.${name} = ${JSON.stringify(value).replace(/[<\u007f-\uffff]/g, escape)};`;
}

function outline({ title, introduction, entries }: Folder, blocks: ProseBlocks): object {
  const link = (page: Page): object => ({
    title: page.title,
    path: page.path,
    status: blocks.hasFailure(page) ? "failed" : worst(page.statuses),
  });
  const opening = introduction && {
    ...link(introduction),
    title: introduction.hasOwnTitle && introduction.title !== title ? introduction.title : "Introduction",
  };
  const rest = entries.map((entry) => (entry.kind === "folder" ? outline(entry, blocks) : link(entry)));
  return { title, entries: opening ? [opening, ...rest] : rest };
}

/** The navigation tree, which every page loads. */
export function renderContentsScript({ root }: Contents, blocks: ProseBlocks): string {
  return script("siteContents", outline(root, blocks));
}

/** The search index, which loads on first use. */
export function renderSearchScript({ pages }: Contents): string {
  return script("siteIndex", pages.flatMap(searchEntries));
}
