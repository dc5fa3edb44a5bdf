import { hasText } from "../../common/find-text";
import { plainText } from "../../workspace/display";
import { withoutEchoes } from "./echoes";
import { AS_WRITTEN_HINT, type Range, type Text } from "./text";

const COUNT = /\d (?:example|failure)/;
const SUMMARY = /^\d+ examples?, \d+ failures?, /;

/** A part of a summary that the counts of examples and failures say nothing about. */
interface Caveat {
  /** Its first group is the count that a check must name. */
  readonly inSummary: RegExp;
  /** The parts of a report of dillspec or RSpec that are about those examples, or those errors. */
  readonly inReport: RegExp;
}

const CAVEATS: readonly Caveat[] = [
  {
    inSummary: /([1-9]\d* pending)/,
    inReport: /^.* \(PENDING: .*|(?<=^Pending:.*)\n(?:\n| .*)*/gm,
  },
  {
    inSummary: /([1-9]\d* errors?) occurred outside of examples/,
    inReport: /^An error occurred .*(?:\n(?!Finished in |\d+ examples?, |Top \d+ slowest|Failures:$|Pending:).*)*/gm,
  },
];

/** Makes the test of whether a text quotes a caveat's part of the report: one of its lines is there, and nowhere else. */
function quoteTest({ inReport }: Caveat, subject: Text): (text: string) => boolean {
  const report = plainText(withoutEchoes(subject));
  const [inside, outside] = [(report.match(inReport) ?? []).join("\n"), report.replace(inReport, "")];
  return (text) => text.split("\n").some((line) => inside.includes(line) && !outside.includes(line.trim()));
}

/**
 * If `wanted` is a count that was found in a spec run's summary, says what the summary goes on to admit: `1 pending`, or
 * an error outside of examples. That is no longer hidden once this check, or one next to it, names that count or quotes
 * one of those examples.
 */
export function hiddenByCount(
  subject: Text,
  { wanted, range, otherTexts }: { wanted: string; range: Range; otherTexts: readonly string[] },
): string | undefined {
  const { text, rules } = subject;
  if (rules.isAsWritten || !COUNT.test(wanted)) return undefined;
  const found = text.slice(range.start, range.end);
  // A summary that the match ends before is on the match's last line.
  const lastLine = found.slice(found.lastIndexOf("\n") + 1);
  const [start, newline] = [text.lastIndexOf("\n", range.end - 1) + 1, text.indexOf("\n", range.end)];
  const line = plainText(text.slice(start, newline === -1 ? undefined : newline));
  if (!COUNT.test(lastLine) || !SUMMARY.test(line)) return undefined;
  const others = [...otherTexts.filter((each) => each !== wanted), ...rules.neighbouringTexts()];
  const hidden = CAVEATS.flatMap((caveat) => {
    const [admitted, count = ""] = caveat.inSummary.exec(line) ?? [];
    if (admitted === undefined || [lastLine, ...others].some((each) => hasText(each, count))) return [];
    return [wanted, ...others].some(quoteTest(caveat, subject)) ? [] : [admitted];
  });
  if (hidden.length === 0) return undefined;
  return `the summary goes on with "${hidden.join(", ")}", which this count would hide: name that too\n${AS_WRITTEN_HINT}`;
}
