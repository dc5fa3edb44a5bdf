import { aliasMatcher } from "../extending/alias-matcher";
import type { MatcherFactory } from "../extending/derive";
import { words } from "../printing/phrases";
import * as verbs from "./index";

/** A matcher under a name that reads well inside another: `noun` takes the place of `verb` in its description. */
function nounFor<F extends MatcherFactory>(name: string, factory: F, verb: string, noun?: string): F {
  return aliasMatcher(name, factory, (description) =>
    description.startsWith(verb) ? (noun ?? words(name)) + description.slice(verb.length) : description,
  );
}

/** `beTruthy`, worded for use inside another matcher. */
export const aTruthyValue: typeof verbs.beTruthy = nounFor("aTruthyValue", verbs.beTruthy, "be truthy");
/** `beFalsey`, worded for use inside another matcher. */
export const aFalseyValue: typeof verbs.beFalsey = nounFor("aFalseyValue", verbs.beFalsey, "be falsey");
/** `beFalsey`, worded for use inside another matcher. */
export const aFalsyValue: typeof verbs.beFalsey = nounFor("aFalsyValue", verbs.beFalsey, "be falsey");
/** `beNil`, worded for use inside another matcher. */
export const aNilValue: typeof verbs.beNil = nounFor("aNilValue", verbs.beNil, "be nil");
/** `beNull`, worded for use inside another matcher. */
export const aNullValue: typeof verbs.beNull = nounFor("aNullValue", verbs.beNull, "be null");
/** `beUndefined`, worded for use inside another matcher. */
export const anUndefinedValue: typeof verbs.beUndefined = nounFor(
  "anUndefinedValue",
  verbs.beUndefined,
  "be undefined",
);
/** `beGreaterThan`, worded for use inside another matcher. */
export const aValueGreaterThan: typeof verbs.beGreaterThan = nounFor(
  "aValueGreaterThan",
  verbs.beGreaterThan,
  "be",
  "a value",
);
/** `beLessThan`, worded for use inside another matcher. */
export const aValueLessThan: typeof verbs.beLessThan = nounFor("aValueLessThan", verbs.beLessThan, "be", "a value");
/** `beAtLeast`, worded for use inside another matcher. */
export const aValueAtLeast: typeof verbs.beAtLeast = nounFor("aValueAtLeast", verbs.beAtLeast, "be", "a value");
/** `beAtMost`, worded for use inside another matcher. */
export const aValueAtMost: typeof verbs.beAtMost = nounFor("aValueAtMost", verbs.beAtMost, "be", "a value");
/** `beBetween`, worded for use inside another matcher. */
export const aValueBetween: typeof verbs.beBetween = nounFor("aValueBetween", verbs.beBetween, "be between");
/** `beWithin`, worded for use inside another matcher. */
export const aValueWithin: typeof verbs.beWithin = nounFor("aValueWithin", verbs.beWithin, "be within");
/** `beWithin`, worded for use inside another matcher. */
export const within: typeof verbs.beWithin = nounFor("within", verbs.beWithin, "be within");
/** `beAKindOf`, worded for use inside another matcher. */
export const aKindOf: typeof verbs.beAKindOf = nounFor("aKindOf", verbs.beAKindOf, "be a kind of");
/** `beAnInstanceOf`, worded for use inside another matcher. */
export const anInstanceOf: typeof verbs.beAnInstanceOf = nounFor(
  "anInstanceOf",
  verbs.beAnInstanceOf,
  "be an instance of",
);
/** `eq`, worded for use inside another matcher. */
export const anObjectEqTo: typeof verbs.eq = nounFor("anObjectEqTo", verbs.eq, "eq");
/** `eq`, worded for use inside another matcher. */
export const eqTo: typeof verbs.eq = nounFor("eqTo", verbs.eq, "eq");
/** `eql`, worded for use inside another matcher. */
export const anObjectEqlTo: typeof verbs.eql = nounFor("anObjectEqlTo", verbs.eql, "eql");
/** `eql`, worded for use inside another matcher. */
export const eqlTo: typeof verbs.eql = nounFor("eqlTo", verbs.eql, "eql");
/** `equal`, worded for use inside another matcher. */
export const anObjectEqualTo: typeof verbs.equal = nounFor("anObjectEqualTo", verbs.equal, "equal");
/** `equal`, worded for use inside another matcher. */
export const equalTo: typeof verbs.equal = nounFor("equalTo", verbs.equal, "equal");
/** `exist`, worded for use inside another matcher. */
export const anObjectExisting: typeof verbs.exist = nounFor("anObjectExisting", verbs.exist, "exist");
/** `exist`, worded for use inside another matcher. */
export const existing: typeof verbs.exist = nounFor("existing", verbs.exist, "exist");
/** `haveAttributes`, worded for use inside another matcher. */
export const anObjectHavingAttributes: typeof verbs.haveAttributes = nounFor(
  "anObjectHavingAttributes",
  verbs.haveAttributes,
  "have attributes",
);
/** `haveAttributes`, worded for use inside another matcher. */
export const havingAttributes: typeof verbs.haveAttributes = nounFor(
  "havingAttributes",
  verbs.haveAttributes,
  "have attributes",
);
/** `respondTo`, worded for use inside another matcher. */
export const anObjectRespondingTo: typeof verbs.respondTo = nounFor(
  "anObjectRespondingTo",
  verbs.respondTo,
  "respond to",
);
/** `respondTo`, worded for use inside another matcher. */
export const respondingTo: typeof verbs.respondTo = nounFor("respondingTo", verbs.respondTo, "respond to");
/** `satisfy`, worded for use inside another matcher. */
export const anObjectSatisfying: typeof verbs.satisfy = nounFor("anObjectSatisfying", verbs.satisfy, "satisfy");
/** `satisfy`, worded for use inside another matcher. */
export const satisfying: typeof verbs.satisfy = nounFor("satisfying", verbs.satisfy, "satisfy");
/** `cover`, worded for use inside another matcher. */
export const aRangeCovering: typeof verbs.cover = nounFor("aRangeCovering", verbs.cover, "cover");
/** `cover`, worded for use inside another matcher. */
export const covering: typeof verbs.cover = nounFor("covering", verbs.cover, "cover");
/** `include`, worded for use inside another matcher. */
export const aCollectionIncluding: typeof verbs.include = nounFor("aCollectionIncluding", verbs.include, "include");
/** `include`, worded for use inside another matcher. */
export const aStringIncluding: typeof verbs.include = nounFor("aStringIncluding", verbs.include, "include");
/** `include`, worded for use inside another matcher. */
export const aHashIncluding: typeof verbs.include = nounFor("aHashIncluding", verbs.include, "include");
/** `include`, worded for use inside another matcher. */
export const including: typeof verbs.include = nounFor("including", verbs.include, "include");
/** `containExactly`, worded for use inside another matcher. */
export const aCollectionContainingExactly: typeof verbs.containExactly = nounFor(
  "aCollectionContainingExactly",
  verbs.containExactly,
  "contain exactly",
);
/** `containExactly`, worded for use inside another matcher. */
export const containingExactly: typeof verbs.containExactly = nounFor(
  "containingExactly",
  verbs.containExactly,
  "contain exactly",
);
/** `matchArray`, worded for use inside another matcher. */
export const anArrayMatching: typeof verbs.matchArray = nounFor(
  "anArrayMatching",
  verbs.matchArray,
  "contain exactly",
  "an array containing exactly",
);
/** `startWith`, worded for use inside another matcher. */
export const aCollectionStartingWith: typeof verbs.startWith = nounFor(
  "aCollectionStartingWith",
  verbs.startWith,
  "start with",
);
/** `startWith`, worded for use inside another matcher. */
export const aStringStartingWith: typeof verbs.startWith = nounFor(
  "aStringStartingWith",
  verbs.startWith,
  "start with",
);
/** `startWith`, worded for use inside another matcher. */
export const startingWith: typeof verbs.startWith = nounFor("startingWith", verbs.startWith, "start with");
/** `endWith`, worded for use inside another matcher. */
export const aCollectionEndingWith: typeof verbs.endWith = nounFor("aCollectionEndingWith", verbs.endWith, "end with");
/** `endWith`, worded for use inside another matcher. */
export const aStringEndingWith: typeof verbs.endWith = nounFor("aStringEndingWith", verbs.endWith, "end with");
/** `endWith`, worded for use inside another matcher. */
export const endingWith: typeof verbs.endWith = nounFor("endingWith", verbs.endWith, "end with");
/** `match`, worded for use inside another matcher. */
export const aStringMatching: typeof verbs.match = nounFor("aStringMatching", verbs.match, "match");
/** `match`, worded for use inside another matcher. */
export const anObjectMatching: typeof verbs.match = nounFor("anObjectMatching", verbs.match, "match");
/** `match`, worded for use inside another matcher. */
export const matching: typeof verbs.match = nounFor("matching", verbs.match, "match");
/** `match`, worded for use inside another matcher. */
export const matchRegex: typeof verbs.match = nounFor("matchRegex", verbs.match, "match");
/** `change`, worded for use inside another matcher. */
export const aBlockChanging: typeof verbs.change = nounFor("aBlockChanging", verbs.change, "change");
/** `change`, worded for use inside another matcher. */
export const changing: typeof verbs.change = nounFor("changing", verbs.change, "change");
/** `output`, worded for use inside another matcher. */
export const aBlockOutputting: typeof verbs.output = nounFor("aBlockOutputting", verbs.output, "output");
/** `raiseError`, worded for use inside another matcher. */
export const aBlockRaising: typeof verbs.raiseError = nounFor("aBlockRaising", verbs.raiseError, "raise");
/** `raiseError`, worded for use inside another matcher. */
export const raising: typeof verbs.raiseError = nounFor("raising", verbs.raiseError, "raise");
/** `throwValue`, worded for use inside another matcher. */
export const aBlockThrowing: typeof verbs.throwValue = nounFor("aBlockThrowing", verbs.throwValue, "throw");
/** `throwValue`, worded for use inside another matcher. */
export const throwing: typeof verbs.throwValue = nounFor("throwing", verbs.throwValue, "throw");
/** `yieldControl`, worded for use inside another matcher. */
export const aBlockYieldingControl: typeof verbs.yieldControl = nounFor(
  "aBlockYieldingControl",
  verbs.yieldControl,
  "yield control",
);
/** `yieldControl`, worded for use inside another matcher. */
export const yieldingControl: typeof verbs.yieldControl = nounFor(
  "yieldingControl",
  verbs.yieldControl,
  "yield control",
);
/** `yieldWithArgs`, worded for use inside another matcher. */
export const aBlockYieldingWithArgs: typeof verbs.yieldWithArgs = nounFor(
  "aBlockYieldingWithArgs",
  verbs.yieldWithArgs,
  "yield with args",
);
/** `yieldWithArgs`, worded for use inside another matcher. */
export const yieldingWithArgs: typeof verbs.yieldWithArgs = nounFor(
  "yieldingWithArgs",
  verbs.yieldWithArgs,
  "yield with args",
);
/** `yieldWithNoArgs`, worded for use inside another matcher. */
export const aBlockYieldingWithNoArgs: typeof verbs.yieldWithNoArgs = nounFor(
  "aBlockYieldingWithNoArgs",
  verbs.yieldWithNoArgs,
  "yield with no args",
);
/** `yieldWithNoArgs`, worded for use inside another matcher. */
export const yieldingWithNoArgs: typeof verbs.yieldWithNoArgs = nounFor(
  "yieldingWithNoArgs",
  verbs.yieldWithNoArgs,
  "yield with no args",
);
/** `yieldSuccessiveArgs`, worded for use inside another matcher. */
export const aBlockYieldingSuccessiveArgs: typeof verbs.yieldSuccessiveArgs = nounFor(
  "aBlockYieldingSuccessiveArgs",
  verbs.yieldSuccessiveArgs,
  "yield successive args",
);
/** `yieldSuccessiveArgs`, worded for use inside another matcher. */
export const yieldingSuccessiveArgs: typeof verbs.yieldSuccessiveArgs = nounFor(
  "yieldingSuccessiveArgs",
  verbs.yieldSuccessiveArgs,
  "yield successive args",
);
