// Makes updates in memory, and finds those that would break the page around them.
import { applyEdits, splitLines, type LineEdit } from "../../common/line-edits";
import type { Check } from "../planning/checks";
import type { Block } from "../reading/block";
import type { Page } from "../reading/page";
import type { PageBlock } from "../reading/page-blocks";
import { inPage, lengthenFence } from "./block-edits";

/** A new text for one check. */
export interface Update {
  readonly check: Check;
  /** An edit of its block's code, at the lines of the page. */
  readonly edit: LineEdit;
}

/** Reads a page again, from another text. */
export type Reread = (text: string) => Page;

function byBlock(updates: readonly Update[]): Map<number, { block: Block; edits: LineEdit[] }> {
  const groups = new Map<number, { block: Block; edits: LineEdit[] }>();
  for (const {
    check: { block },
    edit,
  } of updates)
    if (!groups.get(block.line)?.edits.push(edit)) groups.set(block.line, { block, edits: [edit] });
  return groups;
}

/** The edits of a page's own lines that make some updates. */
export function pageEdits({ text }: Page, updates: readonly Update[]): LineEdit[] {
  const lines = splitLines(text);
  return [...byBlock(updates).values()].flatMap(({ block, edits }) => [
    ...edits.map((edit) => inPage(edit, block, lines)),
    ...lengthenFence(
      block,
      edits.flatMap(({ added }) => added),
      lines,
    ),
  ]);
}

/** What a block is made of. An update changes its code, and none of this. */
function shapeOf(block: PageBlock): string {
  const commands = block.kind === "session" ? block.commands.map(({ command }) => command) : [];
  const claims =
    block.kind === "code" ? [block.results.length, block.typeClaims.length, block.syntax.program.body.length] : [];
  return JSON.stringify([block.kind, block.language, block.flags, commands, claims]);
}

/** A page after some updates; `undefined` if its blocks do not read back as they were meant. */
function readBack(page: Page, updates: readonly Update[], reread: Reread): Page | undefined {
  const { text, left } = applyEdits(page.text, pageEdits(page, updates));
  const [edited, groups] = [reread(text), byBlock(updates)];
  const isAsMeant = (before: PageBlock, index: number): boolean => {
    const after = edited.blocks[index] as PageBlock;
    const edits = groups.get(before.line)?.edits.map((edit) => ({ ...edit, line: edit.line - before.line + 1 })) ?? [];
    return (
      after.code.trim() === applyEdits(`${before.code}\n`, edits).text.trim() && shapeOf(after) === shapeOf(before)
    );
  };
  return left.length === 0 && edited.blocks.length === page.blocks.length && page.blocks.every(isAsMeant)
    ? edited
    : undefined;
}

/** Those of some updates that the page can hold, and the page with them made. */
export function editInMemory(
  page: Page,
  updates: readonly Update[],
  reread: Reread,
): { updates: readonly Update[]; edited: Page } {
  const edited = updates.length === 0 ? page : readBack(page, updates, reread);
  if (edited) return { updates, edited };
  const half = updates.length >> 1;
  const halves =
    half === 0 ? [] : [updates.slice(0, half), updates.slice(half)].map((each) => editInMemory(page, each, reread));
  const together = halves.flatMap((each) => each.updates);
  const joined = together.length > 0 && together.length < updates.length ? readBack(page, together, reread) : undefined;
  // Two updates that each fit may not fit together, as when they share a line.
  return joined ? { updates: together, edited: joined } : (halves[0] ?? { updates: [], edited: page });
}
