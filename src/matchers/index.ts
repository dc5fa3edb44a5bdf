import * as builtIn from "./built-in/index";
import { registerFactory } from "./core/recognise";

for (const [name, factory] of Object.entries(builtIn)) registerFactory(name, factory);

export * from "./built-in/index";
export * from "./built-in/nouns";
export { configuration, configure, type Configuration } from "./configuration";
export { aggregateFailures } from "./core/aggregate-failures";
export { expect } from "./core/expect";
export { failWith } from "./core/fail-with";
export { ExpectationNotMetError, MatcherUsageError, MultipleExpectationsNotMetError } from "./errors";
export { aliasMatcher } from "./extending/alias-matcher";
export { defineMatcher, type CustomMatcher, type MatcherSpec } from "./extending/define-matcher";
export { defineNegatedMatcher } from "./extending/define-negated-matcher";
export { Integer } from "./values/classes";
export { range, type Range } from "./values/range";
export type * from "./public-types";
