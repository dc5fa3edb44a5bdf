// A project that emits declarations must be able to name the type of any matcher that it exports.
export type { Promised } from "./built-in/async/promised";
export type { RejectWithMatcher } from "./built-in/async/reject-with";
export type { ChangeFromToMatcher, ChangeMatcher } from "./built-in/blocks/change";
export type { OutputTarget } from "./built-in/blocks/output";
export type { RaiseErrorMatcher } from "./built-in/blocks/raise-error";
export type { YieldControlMatcher } from "./built-in/blocks/yield-control";
export type { AllMatcher } from "./built-in/collections/all";
export type { IncludeMatcher, Includer } from "./built-in/collections/include";
export type { Comparable } from "./built-in/comparable";
export type { HaveBeenCalledMatcher } from "./built-in/interface/have-been-called";
export type { RespondToMatcher } from "./built-in/interface/respond-to";
export type { BetweenMatcher } from "./built-in/order/be-between";
export type { Tolerance } from "./built-in/order/be-within";
export type { IsPromised } from "./built-in/predicates/satisfy";
export type { Block, Collection, HoldsAsync, Keyed, Subject } from "./core/fit";
export type { Check, Checked, Expectation, HandWrittenMatcher, Join, Matcher, MatcherLike } from "./core/types";
