import { plainText } from "../../../workspace/display";
import { parseTranscript, TRANSCRIPT_MEDIA_TYPE, type Transcript } from "../../../common/formats/transcript";
import type { Attachment, StepOutcome } from "../model";
import { expectationOf, type Expectation } from "./expectations";

/** A stretch of output that a step expected. The step's cell carries the same id. */
export interface Mark {
  readonly start: number;
  readonly end: number;
  readonly id: number;
}

export interface MarkedTranscript extends Transcript {
  readonly marks: Mark[];
}

/** For each text that a step expects: its mark's id, `missing` if the step failed without it, or nothing to say. */
export type Finding = number | "missing" | undefined;

export interface Marking {
  readonly transcripts: ReadonlyMap<Attachment, MarkedTranscript>;
  readonly findings: ReadonlyMap<StepOutcome, readonly Finding[]>;
}

/** An attachment's body as text. */
export function decodedText({ body, isBase64 }: Attachment): string {
  return isBase64 ? Buffer.from(body, "base64").toString() : body;
}

/** A transcript is attached where its command ended, which for a background command is after some of its checks. */
function startOf(command: string, steps: readonly StepOutcome[], endedAt: number): number {
  const starts = steps.slice(0, endedAt + 1).map(({ text }) => (/^I (?:successfully )?run /.test(text) ? text : ""));
  const named = starts.findLastIndex((text) => [...`\`"'`].some((quote) => text.includes(quote + command + quote)));
  return named < 0 ? endedAt : named;
}

/** Where the text first stands without splitting a number: `6 examples` is not in `16 examples`. */
function indexOfWhole(output: string, text: string, from: number): number {
  const splitsNumber = (at: number): boolean => at > 0 && /^\d\d$/.test(output.slice(at - 1, at + 1));
  let at = output.indexOf(text, from);
  while (at >= 0 && (splitsNumber(at) || splitsNumber(at + text.length))) at = output.indexOf(text, at + 1);
  return at;
}

function markTexts(step: StepOutcome, expected: Expectation, read: MarkedTranscript[], newId: () => number): Finding[] {
  const passed = step.status === "passed";
  // Rows in order are sought onwards from the last one found; others in the latest command first.
  let candidates = expected.inOrder ? read : read.toReversed();
  let from = 0;
  return expected.texts.map((text): Finding => {
    if (text.trim() === "") return undefined;
    for (const whole of passed ? [true, false] : [true]) {
      for (const [index, { output, marks }] of candidates.entries()) {
        const offset = index === 0 ? from : 0;
        const start = whole ? indexOfWhole(output, text, offset) : output.indexOf(text, offset);
        if (start < 0) continue;
        if (!passed && expected.readsOneChannel) return undefined;
        const mark = { start, end: start + text.length, id: newId() };
        marks.push(mark);
        if (expected.inOrder) [candidates, from] = [candidates.slice(index), mark.end];
        return mark.id;
      }
    }
    return passed || read.length === 0 ? undefined : "missing";
  });
}

/** Finds, in a scenario's transcripts, what its checking steps expected. A step that did not run marks nothing. */
export function markOutput(steps: readonly StepOutcome[]): Marking {
  const transcripts = new Map<Attachment, MarkedTranscript & { startedAt: number }>();
  for (const [index, { attachments }] of steps.entries()) {
    for (const attachment of attachments.filter(({ mediaType }) => mediaType === TRANSCRIPT_MEDIA_TYPE)) {
      const parsed = parseTranscript(decodedText(attachment));
      if (!parsed) continue;
      const startedAt = startOf(parsed.command, steps, index);
      transcripts.set(attachment, { ...parsed, output: plainText(parsed.output), marks: [], startedAt });
    }
  }
  const findings = new Map<StepOutcome, Finding[]>();
  let lastId = 0;
  for (const [index, step] of steps.entries()) {
    const expected = step.status === "passed" || step.status === "failed" ? expectationOf(step) : undefined;
    if (!expected) continue;
    const read = [...transcripts.values()].filter(
      ({ startedAt, command }) => startedAt <= index && command === (expected.command ?? command),
    );
    findings.set(
      step,
      markTexts(step, expected, read, () => ++lastId),
    );
  }
  return { transcripts, findings };
}
