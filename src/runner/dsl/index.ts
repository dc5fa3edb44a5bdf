export type { Options as ExampleOptions } from "../tree";
export { it, specify, type It } from "./examples";
export { context, describe, type Describe } from "./groups";
export { afterAll, afterEach, around, beforeAll, beforeEach } from "./hooks";
export { eager, lazy, type Lazy } from "./lazy";
export { pending, skip } from "./pending";
export { includeExamples, itBehavesLike, sharedExamples, type SharedExamples } from "./shared";
export { isExpected, should, shouldNot, subject } from "./subject";
