import { leftOutNote, type RunBlock } from "../../common/formats/examples";
import type { LeftLine, StaleStep } from "../../common/formats/update";
import { counted, indent } from "../../common/text";
import { firstFew, type CheckResult } from "../checks/check";

/** One example that does not hold. */
export interface ExampleFailure {
  /** As the author would name it. */
  readonly file: string;
  readonly line: number;
  readonly name: string;
  readonly message: string;
}

/** What a step found when it ran some examples in prose. */
export interface ExamplesOutcome {
  readonly blocks: readonly RunBlock[];
  readonly exampleCount: number;
  readonly blocksLeftOut: number;
  readonly warnings?: readonly string[];
  readonly failures: readonly ExampleFailure[];
  /** What went wrong outside of any example. */
  readonly errors: readonly string[];
  /** What the examples printed, as a paragraph, if that may help with a failure. */
  readonly printed?: string | undefined;
  readonly update: () => StaleStep | undefined;
}

const MOST_FAILURES = 20;

const showFailure = ({ file, line, name, message }: ExampleFailure): string =>
  `${file}:${line}: ${name}\n${indent(message)}`;

/** The failures that are on none of the `handled` lines, which an update must report as left alone. */
export function unhandled(
  failures: readonly ExampleFailure[],
  handled: readonly { file: string; line: number }[],
): LeftLine[] {
  return failures
    .filter(({ file, line }) => !handled.some((each) => each.file === file && each.line === line))
    .map(({ file, line, message }) => ({ file, line, reason: `no update can fix this: ${message.split("\n")[0]}` }));
}

/** Checks that every example held. */
export function allHold({
  blocks,
  exampleCount,
  blocksLeftOut,
  warnings = [],
  failures,
  errors,
  printed,
  update,
}: ExamplesOutcome): CheckResult {
  const leftOut = blocksLeftOut > 0 ? [leftOutNote(blocksLeftOut)] : [];
  const summary = [`${counted(exampleCount, "example")}, ${counted(failures.length, "failure")}.`, ...leftOut].join(
    " ",
  );
  return {
    holds: failures.length + errors.length === 0,
    explain: () =>
      [
        `Expected every example to hold, but got ${summary}`,
        ...firstFew(failures, MOST_FAILURES, showFailure),
        ...errors,
        ...(printed ? [printed] : []),
      ].join("\n\n"),
    update: () => (errors.length === 0 ? update() : undefined),
    facts: () => [{ type: "examples ran", blocks }],
    attachments: () =>
      [...warnings, ...(blocksLeftOut > 0 && failures.length === 0 ? [`Note: ${summary}`] : [])].map((body) => ({
        mediaType: "text/plain",
        body,
      })),
  };
}
