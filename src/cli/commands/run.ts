import { loadCore } from "../run/cached-core";

/** `dillspec [paths…]`: runs spec files. The command itself is in the core bundle, whose compiled code is cached. */
export function main(args: string[]): number | Promise<number> {
  const { core, cacheAtExit } = loadCore();
  return core.runCommand(args, { beforeSpecs: cacheAtExit });
}
