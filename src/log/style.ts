import type { Status } from "../report/status";

/** Colours text, or returns it as it is. */
export type Style = (look: Status | "bold" | "dim", text: string) => string;

const CODES: Readonly<Record<Parameters<Style>[0], readonly [on: number, off: number]>> = {
  failed: [31, 39],
  ambiguous: [31, 39],
  undefined: [33, 39],
  pending: [33, 39],
  "not run": [33, 39],
  skipped: [36, 39],
  passed: [32, 39],
  bold: [1, 22],
  dim: [2, 22],
};

interface Output {
  readonly env: NodeJS.ProcessEnv;
  readonly isTerminal: boolean;
  readonly colorsEnabled: boolean | undefined;
}

/** As in Node, `FORCE_COLOR` wins over `NO_COLOR`. */
function hasColors({ env, isTerminal, colorsEnabled }: Output): boolean {
  if (env.FORCE_COLOR !== undefined) return !/^(?:0|false)$/.test(env.FORCE_COLOR);
  return !env.NO_COLOR && (colorsEnabled ?? isTerminal);
}

/** The style that suits an output. */
export function styleFor(output: Output): Style {
  if (!hasColors(output)) return (_look, text) => text;
  return (look, text) => `\x1b[${CODES[look][0]}m${text}\x1b[${CODES[look][1]}m`;
}
