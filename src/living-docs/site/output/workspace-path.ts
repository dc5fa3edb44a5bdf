import type { Range } from "./folds";

/** Where a text holds the workspace's path, and not just a longer name that starts or ends like it. */
export function workspaceRanges(text: string, workspace: string | undefined): Range[] {
  if (!workspace) return [];
  const literal = workspace.replace(/[^\w/]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const found = text.matchAll(new RegExp(String.raw`(?<![\w.-])${literal}(?![\w-]|\.\w)`, "g"));
  return [...found].map(({ index }) => ({ start: index, end: index + workspace.length }));
}

/** A text with `~` for the workspace's path, which is its commands' home and differs from run to run. */
export function withTilde(text: string, workspace: string | undefined): string {
  const ranges = workspaceRanges(text, workspace);
  const between = [...ranges, { start: text.length }].map(({ start }, index) =>
    text.slice(ranges[index - 1]?.end, start),
  );
  return between.join("~");
}
