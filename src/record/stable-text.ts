import { diffArrays } from "diff";
import { homedir } from "node:os";
import path from "node:path";
import { changingPartsOf, replaceChanging } from "../common/changing-text";
import { GAP } from "../common/result-cells";
import { OWN_FOLDER } from "../workspace/project/project";

/** Words, and what separates them. A number, a date or an id is one word. */
const TOKEN = /[^\s\0"'`,;()[\]{}<>=|]+|[^]/gu;
const NUMBER = /\b\d+(?:\.\d+)?\b/g;
const READS_CLOCK_OR_CHANCE = /\b(?:Date\.now|Date\(\)|performance\.now|hrtime|uptime|random(?:Int)?\()/;

function withoutFolders(text: string, folder: string): string {
  const folders = [folder, process.cwd(), OWN_FOLDER, path.dirname(process.execPath), homedir()];
  const patterns = folders
    .filter((each) => each.length > 1)
    .sort((a, b) => b.length - a.length)
    .map((each) => each.replace(/[^\w/]/g, "\\$&"));
  return text.replace(new RegExp(String.raw`(?<![\w.])(?:${patterns.join("|")})(?![\w-])`, "g"), GAP);
}

/** Runs a moment apart can agree on a time by chance, so one counts as stable only if the code spells it out. */
function withoutTimes(text: string, code: string): string {
  const timeless = replaceChanging(text, { fixed: code, by: () => GAP });
  if (!READS_CLOCK_OR_CHANCE.test(code)) return timeless;
  // The times and ids that are left are the code's own, though it may spell them with other numbers.
  const stableNumbers = new Set([code, ...changingPartsOf(timeless)].join("\n").match(NUMBER));
  return timeless.replace(NUMBER, (number) => (stableNumbers.has(number) ? number : GAP));
}

function shared(first: string, second: string): string {
  if (first === second) return first;
  const parts = diffArrays(first.match(TOKEN) ?? [], second.match(TOKEN) ?? []);
  return parts.map(({ added, removed, value }) => (added || removed ? GAP : value.join(""))).join("");
}

/**
 * What the versions of a message, one from each run, have in common, with a `GAP` for whatever may differ on another
 * day or machine. `code` is the source of the spec.
 */
export function stableText(versions: readonly { text: string; folder: string }[], code: string): string {
  return versions.map(({ text, folder }) => withoutTimes(withoutFolders(text, folder), code)).reduce(shared);
}
