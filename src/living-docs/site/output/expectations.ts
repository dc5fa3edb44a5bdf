import { QUOTED, unquote } from "../../../common/escapes";
import type { Step } from "../model";

/** What a step says that the output holds. */
export interface Expectation {
  /** The texts, in the order of the step's cells or quotations. */
  readonly texts: readonly string[];
  /** The command that the step reads, where it names one. */
  readonly command?: string;
  readonly inOrder: boolean;
  /** Whether it reads only stdout or stderr, which a transcript does not tell apart. */
  readonly readsOneChannel: boolean;
}

const CHANNEL = "(?:the )?(?<channel>output|stdout|stderr)";
const FROM = `(?: from (?<command>${QUOTED}|\`[^\`]*\`))?`;

// Only these phrases are known to assert that a text is present. A negated check is never among them.
const CHECKS = [
  `${CHANNEL}${FROM} should contain`,
  `I wait for ${CHANNEL}${FROM} to contain`,
  `I stop the command(?: started last)? if ${CHANNEL} contains`,
  String.raw`(?:it|the (?:example|feature|spec|test)s?) should (?:all )?(?:pass|fail) with(?! regex| \d)`,
].map((phrase) => new RegExp(String.raw`^${phrase}\b(?<rest>.*)$`, "s"));

const COUNTS = /^there should be (\d+ examples?, \d+ failures?(?:, \d+ pending)?)$/;

const commandIn = (quoted: string): string => (quoted.startsWith("`") ? quoted.slice(1, -1) : unquote(quoted));

/** What a step expects to find in the output; `undefined` for any other step. */
export function expectationOf({ text, table, docString }: Step): Expectation | undefined {
  const counts = COUNTS.exec(text)?.[1];
  if (counts) return { texts: [counts], inOrder: false, readsOneChannel: false };
  const groups = CHECKS.map((check) => check.exec(text)?.groups).find(Boolean);
  if (!groups) return undefined;
  const { channel = "output", command, rest = "" } = groups;
  const quoted = (rest.match(new RegExp(QUOTED, "g")) ?? []).map(unquote);
  return {
    texts: table?.flat() ?? (docString ? [docString.content] : quoted),
    command: command && commandIn(command),
    inOrder: rest.endsWith("in order:"),
    readsOneChannel: channel !== "output",
  };
}
