// The one bundle that holds the engine and the runner. Every other entry reaches them through it.
export * from "./index";
export { runCommand } from "./cli/run/command";
export { check } from "./matchers/core/check";
export { verdictNow } from "./matchers/core/evaluate";
export { after, attempt } from "./matchers/core/eventual";
export { guardChaiSyntax } from "./matchers/core/expect";
export { matcher } from "./matchers/core/matcher";
export { factoryName } from "./matchers/core/recognise";
export { definitionOf } from "./matchers/core/to-definition";
export { decide, expectation } from "./matchers/core/verdict";
export { paragraphs } from "./matchers/printing/phrases";
export { runWorker } from "./runner/isolating/worker";
export { findTargets } from "./runner/selecting/find-files";
// For the examples in prose.
export { isMatcherLike } from "./matchers/core/recognise";
export { print } from "./matchers/printing/print";
export { ancestorsOf, isError, isObject, kindOf } from "./matchers/values/kind";
export { RunFault } from "./runner/errors";
export { importSource, importSpecifier } from "./runner/loading/loader";
export { embeddedPath } from "./runner/places/embedded";
export { showPath } from "./runner/places/frames";
export { fallsIdle } from "./runner/running/idle";
export { state } from "./runner/state";
export { emptyGroup } from "./runner/tree";
