// Turns the new text of a claim into an edit: first of its block's code, and then of the page's own lines.
import type { LineEdit } from "../../common/line-edits";
import { closesFence } from "../../common/markdown/fences";
import { linesOfText } from "../../common/patterns/text-pattern";
import { counted } from "../../common/text";
import type { Block } from "../reading/block";
import type { TextLine } from "../reading/comment-lines";
import type { ClaimComment } from "../reading/results";
import type { SessionCommand } from "../reading/session";

/** The code of a block, and the line of its file on which that starts. */
type Code = Pick<Block, "line" | "code">;

function brief(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return line.length > 120 ? `${line.slice(0, 120)}…` : line;
}

const endOf = ({ start, text }: TextLine): number => start + text.length;

/** The edit of a block's code that gives a comment this text. What stands before each of its lines stays. */
export function editComment(
  { code, line }: Code,
  { lines, text: old, start, firstLine }: ClaimComment,
  text: string,
): LineEdit {
  const [first, last] = [lines[0] as TextLine, lines.at(-1) as TextLine];
  const from = code.lastIndexOf("\n", start) + 1;
  const to = code.includes("\n", endOf(last)) ? code.indexOf("\n", endOf(last)) : code.length;
  const indentation = /^\s*/.exec(code.slice(from, start))?.[0] ?? "";
  const gaps = lines
    .slice(1)
    .map((each, index) => code.slice(code.indexOf("\n", endOf(lines[index] as TextLine)), each.start));
  const newGap = gaps.at(-1) ?? `\n${indentation}${!code.slice(start, first.start).includes("/*") ? "//   " : "   "}`;
  const space = old === "" && !/\s/.test(code.charAt(first.start - 1)) ? " " : "";
  const body = text.split("\n").map((each, index) => (index === 0 ? space : (gaps[index - 1] ?? newGap)) + each);
  const after = code.slice(endOf(last), to);
  return {
    line: line + firstLine,
    removed: code.slice(from, to).split("\n"),
    added: `${code.slice(from, first.start)}${body.join("")}${after.trim() === "" && old === "" ? "" : after}`.split(
      "\n",
    ),
    summary: `${brief(old) || "an empty result"} is now ${brief(text)}`,
  };
}

/** The edit of a block's code that gives a command this output. */
export function editOutput(
  { code, line }: Code,
  { command, firstLine, outputLine, lastLine, status }: SessionCommand,
  text: string,
): LineEdit {
  const [lines, output] = [code.split("\n"), linesOfText(text)];
  const exit = /^\[exit (\d+)\]$/.exec(output.at(-1) ?? "")?.[1];
  const newStatus = Number(exit ?? 0) === status ? "" : `, and its status, now ${exit ?? 0}`;
  const subject = command === "" ? "the output" : `the output of \`${command.split("\n")[0]}\``;
  return {
    line: line + firstLine,
    removed: lines.slice(firstLine, lastLine + 1),
    added: [...lines.slice(firstLine, outputLine), ...output],
    summary: `${subject}, now of ${counted(output.length - (exit ? 1 : 0), "line")}${newStatus}`,
  };
}

const FENCE = /`{3,}|~{3,}/;

/** The same edit of the page's own lines, with the margin that the block has there: indentation, `>` or `*`. */
export function inPage(edit: LineEdit, block: Code, pageLines: readonly string[]): LineEdit {
  const removed = pageLines.slice(edit.line - 1, edit.line - 1 + edit.removed.length);
  const [firstCode = "", lastCode = ""] = [edit.removed[0], edit.removed.at(-1)];
  const [first = "", last = ""] = [removed[0], removed.at(-1)];
  const lead = first.slice(0, first.lastIndexOf(firstCode.trim()));
  const indentation = /^\s*/.exec(firstCode)?.[0] ?? "";
  const besideCode = lead.endsWith(indentation) ? lead.slice(0, lead.length - indentation.length) : lead;
  // With no line of code to go by, the closing fence shows the margin.
  const closingFence =
    firstCode.trim() === "" ? (pageLines.slice(block.line - 1).find((each) => FENCE.test(each)) ?? "") : "";
  const margin = firstCode.trim() === "" ? closingFence.slice(0, closingFence.search(FENCE)) : besideCode;
  const closing = lastCode.trim() === "" ? "" : last.slice(last.lastIndexOf(lastCode.trim()) + lastCode.trim().length);
  const unchanged = new Map(edit.removed.map((code, index) => [code, removed[index] ?? ""]));
  const added = edit.added.map((code, index) => {
    const kept =
      code === edit.removed[index] ? removed[index] : index > 0 && code !== firstCode ? unchanged.get(code) : undefined;
    if (kept !== undefined && closing.trim() === "") return kept;
    const isSameStart = index === 0 && firstCode.trim() !== "" && /^\s*/.exec(code)?.[0] === indentation;
    const text = isSameStart ? lead + code.trimStart() : code === "" ? margin.trimEnd() : margin + code;
    return index === edit.added.length - 1 && closing.trim() !== "" ? text + closing : text;
  });
  return { ...edit, removed, added };
}

/** The edits that lengthen a block's fence, if one of these new lines would close it. */
export function lengthenFence(block: Code, added: readonly string[], pageLines: readonly string[]): LineEdit[] {
  const opening = FENCE.exec(pageLines[block.line - 2] ?? "")?.[0];
  const longest = Math.max(
    0,
    ...added.filter((each) => opening && closesFence(each, opening)).map((each) => each.trim().length),
  );
  if (!opening || longest === 0) return [];
  const fence = opening.charAt(0).repeat(longest + 1);
  const end =
    block.line + (block.code === "" && FENCE.test(pageLines[block.line - 1] ?? "") ? 0 : block.code.split("\n").length);
  return [block.line - 1, end].map((line) => {
    const old = pageLines[line - 1] ?? "";
    return {
      line,
      removed: [old],
      added: [old.replace(FENCE, fence)],
      summary: "the fence is now longer, to hold the new text",
    };
  });
}
