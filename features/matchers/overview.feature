Feature: Finding a matcher

  The matchers are grouped by what they check. Start with [expectations](basics.feature), or with a
  [recipe](recipes.feature) for a common question.

  - [Equality](equality/eq.feature): the same contents, or the same object.
  - [Truth](truth/truthiness.feature): truthy, falsey, `null` and `undefined`.
  - [Types](types/kinds.feature): classes and kinds of value.
  - [Order](order/comparisons.feature): greater, less, between and close to.
  - [Text](text/match.feature): patterns, starts and ends.
  - [Collections](collections/include.feature): what they hold, and what is true of their items.
  - [Predicates](predicates/satisfy.feature): size, keys, numbers and tests of your own.
  - [Interface](interface/respond_to.feature): an object's methods and attributes, and a spy's calls.
  - [Blocks](blocks/raise_error.feature): what a function throws, changes, prints or calls back.
  - [Async](async/promises.feature): promises, and values that take a while.

  Any of them can be [combined](composing/and_or_not.feature) with any other. When one does not hold, it gives a
  [failure message](failures/messages.feature). When none fits, [write your own](extending/define_matcher.feature).
