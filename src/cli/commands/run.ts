import type * as Core from "../../core";
import { loadCached } from "../run/cached-bundle";

/** `dillspec [paths…]`: runs spec files. The command itself is in the core bundle, whose compiled code is cached. */
export function main(args: string[]): number | Promise<number> {
  const { exports: core, cacheAtExit } = loadCached<typeof Core>("core");
  return core.runCommand(args, { beforeSpecs: cacheAtExit });
}
