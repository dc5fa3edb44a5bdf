// Sorts the compiler's errors in one generated module into the answers to its probes and the block's real errors.
import { UNUSED, type ReportedError } from "../../compiler/run-compiler";
import type { BlockModule } from "./block-modules";
import { PROBE_MARK, typeInMessage, type ProbeKind } from "./probes";

/** The runner lets a block use `await` and `import.meta` at its top level, whatever kind of modules the project has. */
const ALLOWED_BY_RUNNER = new Set([1309, 1378, 1432, 1470, 2854]);

/** An error in a block, on a line of its page. */
export interface BlockError {
  readonly line: number;
  readonly code: number;
  readonly message: string;
  /** Set if it is in the import of a name that the block borrows. */
  readonly borrowedName?: string | undefined;
}

/** What the compiler has said about one claim. `error` is about the type that the claim shows. */
export type Answer = Partial<Record<ProbeKind | "error", string>>;

/** What the compiler has said about one module. */
export interface Answers {
  readonly errors: readonly BlockError[];
  /** By the index of a claim in its block. */
  readonly claims: ReadonlyMap<number, Answer>;
}

/** For each line of a module, the probe that it is part of. `null` is for our other lines, and `undefined` for the author's. */
function probesByLine(source: string): ({ index: number; kind: ProbeKind } | null | undefined)[] {
  let current: { index: number; kind: ProbeKind } | undefined;
  return source.split("\n").map((line) => {
    const [, index, kind] = PROBE_MARK.exec(line) ?? [];
    if (kind) current = { index: Number(index), kind: kind as ProbeKind };
    if (line.startsWith("/*end of")) current = undefined;
    return line.startsWith("/*end of block*/") ? null : current;
  });
}

/** Reads the errors that the compiler has reported in a module. */
export function readAnswers({ source, lines, borrowed }: BlockModule, reported: readonly ReportedError[]): Answers {
  const [errors, claims, probes] = [[] as BlockError[], new Map<number, Answer>(), probesByLine(source)];
  for (const { line, code, message } of reported) {
    const probe = probes[line - 1];
    // A result is a use of a name, which the compiler cannot see.
    if (probe === null || UNUSED.has(code) || ALLOWED_BY_RUNNER.has(code)) continue;
    if (!probe) {
      errors.push({
        line: lines[line - 1] ?? Number(lines.at(-1)),
        code,
        message,
        borrowedName: borrowed[line - 1]?.name,
      });
      continue;
    }
    const [answer, type] = [claims.get(probe.index) ?? {}, typeInMessage(message)];
    if (type !== undefined) answer[probe.kind] = type;
    else if (probe.kind === "same") answer.error ??= message;
    claims.set(probe.index, answer);
  }
  return { errors, claims };
}
