export { eventually } from "./async/eventually";
export { rejectWith } from "./async/reject-with";
export { resolveTo } from "./async/resolve-to";
export { change } from "./blocks/change";
export { output } from "./blocks/output";
export { raiseError } from "./blocks/raise-error";
export { throwValue } from "./blocks/throw-value";
export { yieldControl } from "./blocks/yield-control";
export { yieldSuccessiveArgs } from "./blocks/yield-successive-args";
export { yieldWithArgs } from "./blocks/yield-with-args";
export { yieldWithNoArgs } from "./blocks/yield-with-no-args";
export { all } from "./collections/all";
export { any, any as partially, none, notAll } from "./collections/any-none-not-all";
export { beIncludedIn } from "./collections/be-included-in";
export { containExactly, matchArray } from "./collections/contain-exactly";
export { containOnlyEntries } from "./collections/contain-only-entries";
export { include } from "./collections/include";
export { matchSubset } from "./collections/match-subset";
export { not } from "./composing/not";
export { eq, eql } from "./equality/eq";
export { equal, be } from "./equality/equal";
export { exist } from "./interface/exist";
export { haveAttributes } from "./interface/have-attributes";
export { haveBeenCalled } from "./interface/have-been-called";
export { respondTo } from "./interface/respond-to";
export { beBetween } from "./order/be-between";
export { beGreaterThan, beLessThan, beAtLeast, beAtMost } from "./order/comparisons";
export { beWithin } from "./order/be-within";
export { cover } from "./order/cover";
export { beEmpty } from "./predicates/be-empty";
export { beOdd, beEven, beZero, bePositive, beNegative } from "./predicates/numbers";
export { bePredicate, havePredicate } from "./predicates/own-predicates";
export { haveKey } from "./predicates/have-key";
export { haveSize } from "./predicates/have-size";
export { satisfy } from "./predicates/satisfy";
export { match } from "./text/match";
export { startWith, endWith } from "./text/start-and-end";
export { beTruthy, beFalsey, beFalsy, beNil, beNull, beUndefined } from "./truth/truth";
export {
  beAKindOf,
  beAKindOf as beA,
  beAKindOf as beAn,
  beAKindOf as beKindOf,
  beAnInstanceOf,
  beAnInstanceOf as beInstanceOf,
} from "./types/be-a";
