import { readFileSync } from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";

/** What Cucumber loads if its configuration names no support code. */
const DEFAULT_SUPPORT = "features/**/*.{js,cjs,mjs}";
/** A path or a glob in a configuration of any language that may name scripts. */
const SCRIPT_PATH = /(?:[\w./*@-]|\{[^{}\s]*\}|!\([\w|]+\))+\.(?:[cm]?[jt]sx?\b|\{[\w,]+\}|\*)/g;
const COMMENT = /^\s*(?:\/\/.*|\/\*[^]*?\*\/)/gm;

/** A support file that defines the steps by calling `register`. */
export interface Registration {
  /** Whether it may leave some steps out. */
  readonly isPartial: boolean;
}

/** Looks for a call of `register` in the scripts that a Cucumber configuration names. They are read, never run. */
export function findRegistration(folder: string, configuration: string): Registration | undefined {
  const patterns = [DEFAULT_SUPPORT, ...(configuration.match(SCRIPT_PATH) ?? [])].filter(
    (each) => !path.isAbsolute(each),
  );
  const code = globSync(patterns, { cwd: folder, absolute: true, ignore: ["**/node_modules/**", "**/fixtures/**"] })
    .map((file) => readFileSync(file, "utf8").replace(COMMENT, ""))
    .find((text) => /["']dillspec\/steps\/register["']/.test(text) && /\bregister(?:\s*\(|\s+as\b|\s*:)/.test(text));
  return code === undefined ? undefined : { isPartial: /\b(?:topics|omit)\b/.test(code) };
}
