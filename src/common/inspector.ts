import type * as Inspector from "node:inspector";

/** Whether a debugger can attach to this process. */
export function isInspectorOpen(): boolean {
  // An inspector is opened by one of Node's options, and loading its module takes time.
  const mayBeOpen = process.features.inspector && (process.execArgv.length > 0 || Boolean(process.env.NODE_OPTIONS));
  return mayBeOpen && (require("node:inspector") as typeof Inspector).url() !== undefined;
}
