import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import { hasText } from "./find-text";

const UNIT = String.raw`(?:[nµμum]?s|secs?|(?:nano|micro|milli)?seconds?)\b`;
const DURATION = String.raw`\d[\d.,]{0,30} ?${UNIT}`;
const CLOCK = String.raw`\d{4}-\d\d-\d\d(?:T[\d:.]+Z?)?|\d\d?:\d\d:\d\d(?:\.\d+)?`;
const DAY = String.raw`(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun),? \w+ \w+ \d{4}(?: [\d:]+ GMT(?:[+-]\d+ \(.*?\))?)?`;
const TIME = new RegExp(String.raw`\b(?:${DAY}|${CLOCK}|${DURATION})`, "g");
const UUID = /\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;

/** What a changing part of a text is, to follow "holds". */
export type ChangingKind = "a temporary path" | "a time" | "a random id";

function temporaryPaths(): RegExp {
  const folders = [realpathSync.native(tmpdir()), tmpdir()].map((folder) =>
    folder.replace(/[^\w/\\]/g, "\\$&").replace(/\\\\|\\(?=\w)|\//g, String.raw`[\\/]+`),
  );
  return new RegExp(String.raw`(?<![\w.\]])(?:${folders.join("|")})[\\/][^\s"'\`,;:()<>]+`, "g");
}

/** Replaces each temporary path, time and UUID. One that `fixed` spells out is taken to stay the same, and is kept. */
export function replaceChanging(
  text: string,
  { fixed, by }: { fixed: string; by: (part: string, kind: ChangingKind) => string },
): string {
  const replacing =
    (kind: ChangingKind) =>
    (part: string): string =>
      hasText(fixed, part.replace(/T00:00:00.000Z$/, "")) ? part : by(part, kind);
  return text
    .replace(temporaryPaths(), replacing("a temporary path"))
    .replace(UUID, replacing("a random id"))
    .replace(TIME, replacing("a time"));
}
