// The one bundle that holds the engine and the runner. Every other entry reaches them through it.
export * from "./index";
export { check } from "./matchers/core/check";
export { verdictNow } from "./matchers/core/evaluate";
export { after, attempt } from "./matchers/core/eventual";
export { refuseChaiSyntax } from "./matchers/core/expect";
export { matcher } from "./matchers/core/matcher";
export { factoryName } from "./matchers/core/recognise";
export { definitionOf } from "./matchers/core/to-definition";
export { decide, expectation } from "./matchers/core/verdict";
export { paragraphs } from "./matchers/printing/phrases";
export { indent } from "./matchers/printing/text";
export { STDOUT } from "./runner/reporting/output";
export type { Destination, Format } from "./runner/reporting/reporter";
export { runSpecs, type RunSettings } from "./runner/run";
export { findTargets, SPEC_PATTERN } from "./runner/selecting/find-files";
