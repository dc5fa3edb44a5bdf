// The one bundle that holds the engine and the runner. Every other entry reaches them through it.
export * from "./index";
export { check } from "./matchers/core/check";
export { STDOUT } from "./runner/reporting/output";
export type { Destination, Format } from "./runner/reporting/reporter";
export { runSpecs, type RunSettings } from "./runner/run";
export { findTargets, SPEC_PATTERN } from "./runner/selecting/find-files";
