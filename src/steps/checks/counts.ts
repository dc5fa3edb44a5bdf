import type { SpecResults } from "../../common/formats/results";
import { plainText } from "../../workspace/display";
import { AS_WRITTEN_HINT, type Range, type Text } from "./text";

const COUNT = /\d (?:example|failure)/;
const SUMMARY = /^\d+ examples?, \d+ failures?, /;

/** A part of a summary that the counts of examples and failures say nothing about. */
interface Caveat {
  readonly inSummary: RegExp;
  /** Words by which a check shows that it knows. */
  readonly naming: RegExp;
  /** The texts of a run that are about it. */
  details(results: SpecResults): readonly string[];
}

const CAVEATS: readonly Caveat[] = [
  {
    inSummary: /[1-9]\d* pending/,
    naming: /\d pending|PENDING|Pending\b|^pending$|\bskipped\b/m,
    details: ({ examples }) =>
      examples.flatMap(({ status, description, message }) => (status === "pending" ? [description, message] : [])),
  },
  {
    inSummary: /[1-9]\d* errors? occurred outside of examples/,
    naming: /\d errors?\b|outside of examples|error occurred/,
    details: ({ errors }) => errors,
  },
];

/** Whether `text` can only have come from the pending examples, or the errors, of a run. */
function isDetailOf(caveat: Caveat, text: string, results: SpecResults): boolean {
  const isAboutOthers = results.examples.some(
    ({ status, description, message }) => status !== "pending" && `${description}\n${message}`.includes(text),
  );
  return !isAboutOthers && caveat.details(results).some((detail) => detail.includes(text));
}

/**
 * If `wanted` is a count that was found in a spec run's summary, says what the summary goes on to admit: `1 pending`, or
 * an error outside of examples. What one of `otherTexts`, or a check next to this one, names is left out.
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
  const isNamed = (caveat: Caveat): boolean =>
    [lastLine, ...others].some((each) => caveat.naming.test(each)) ||
    others.some((each) => subject.specResults().some((results) => isDetailOf(caveat, each, results)));
  const hidden = CAVEATS.flatMap((caveat) => {
    const admitted = caveat.inSummary.exec(line)?.[0];
    return admitted === undefined || isNamed(caveat) ? [] : [admitted];
  });
  if (hidden.length === 0) return undefined;
  return `the summary goes on with "${hidden.join(", ")}", which this count would hide: name that too\n${AS_WRITTEN_HINT}`;
}
