Feature: Your own matchers with `defineMatcher`

  `defineMatcher` takes a name, and a function from the matcher's arguments to its behaviour. It returns a function
  like the built-in ones, whose matchers nest, join and negate as theirs do.

  Scenario: A name and a `match`
    The description and both failure messages come from the name and the arguments. The type of `actual` says which
    values the matcher compiles against.

    Given a file named "multiple.spec.ts" with:
      """ts
      import { all, beEven, defineMatcher, describe, expect, it } from "dillspec";

      const beAMultipleOf = defineMatcher("beAMultipleOf", (n: number) => ({
        match: (actual: number) => actual % n === 0,
      }));

      describe("multiples", () => {
        it(() => expect(9).to(beAMultipleOf(3)));
        it(() => expect([10, 20]).to(all(beAMultipleOf(5).and(beEven()))));

        // These two are meant to fail.
        it(() => expect(10).to(beAMultipleOf(3)));
        it(() => expect(9).notTo(beAMultipleOf(3)));
      });
      """
    When I run `dillspec multiple.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures               |
      | expected 10 to be a multiple of 3    |
      | expected 9 not to be a multiple of 3 |

  Scenario: Your own words, negation and diff
    `matchWhenNegated` is for a negation that means more than "does not match". `diffable` adds a diff of the argument
    and the actual value.

    Given a file named "words.spec.ts" with:
      """ts
      import { defineMatcher, describe, expect, it } from "dillspec";

      const stock = defineMatcher("stock", (...names: string[]) => ({
        match: (shelf: string[]) => names.every((name) => shelf.includes(name)),
        matchWhenNegated: (shelf) => !names.some((name) => shelf.includes(name)),
        description: `have ${names.join(" and ")} in stock`,
        failureMessage: (shelf) => `out of ${names.filter((name) => !shelf.includes(name))}`,
        failureMessageWhenNegated: (shelf) => `still has ${names.filter((name) => shelf.includes(name))}`,
      }));

      const readAs = defineMatcher("readAs", (text: string) => ({
        match: (actual: string) => actual.trim() === text.trim(),
        diffable: true,
      }));

      describe("a shelf", () => {
        it(() => expect(["dill"]).to(stock("dill")));
        it(() => expect(["dill"]).notTo(stock("salt", "oil")));

        // These three are meant to fail.
        it(() => expect(["dill"]).to(stock("dill", "salt")));
        it(() => expect(["dill"]).notTo(stock("dill", "salt")));
        it(() => expect("dill\nsugar\n").to(readAs("dill\nsalt\n")));
      });
      """
    When I run `dillspec words.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 3 failures                     |
      | is expected to have dill and salt in stock |
      | out of salt                                |
      | still has dill                             |
      | -salt                                      |
      | +sugar                                     |

  Scenario: Chains
    Each function in `chains` becomes a method. What it returns reaches `match` under its name, and is `undefined` if
    the method was not called.

    Given a file named "chains.spec.ts" with:
      """ts
      import { defineMatcher, describe, isExpected, it } from "dillspec";

      const weigh = defineMatcher("weigh", (grams: number) => ({
        chains: { giveOrTake: (slack: number) => slack },
        match: (jar: { grams: number }, { giveOrTake = 0 }) => Math.abs(jar.grams - grams) <= giveOrTake,
      }));

      describe({ grams: 498 }, () => {
        it(() => isExpected.to(weigh(498)));
        it(() => isExpected.to(weigh(500).giveOrTake(2)));

        // This one is meant to fail.
        it(() => isExpected.to(weigh(500).giveOrTake(1)));
      });
      """
    When I run `dillspec chains.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure                               |
      | expected { grams: 498 } to weigh 500 give or take 1 |

  Scenario: Expectations inside `match`
    An expectation that fails inside `match` counts as no match, and its message is kept. A `match` that returns
    `undefined` and makes no expectation fails both ways.

    Given a file named "inside.spec.ts" with:
      """ts
      import { defineMatcher, describe, endWith, expect, it, match } from "dillspec";

      const beASlug = defineMatcher("beASlug", () => ({
        match(text: string) {
          expect(text).to(match(/^[a-z-]+$/));
          expect(text).notTo(endWith("-"));
        },
      }));

      const beShort = defineMatcher("beShort", () => ({
        match(text: string) {
          text.length < 5;
        },
      }));

      describe("a name", () => {
        it(() => expect("dill-pickle").to(beASlug()));
        it(() => expect("Dill").notTo(beASlug()));

        // These two are meant to fail.
        it(() => expect("dill-").to(beASlug()));
        it(() => expect("dill").notTo(beShort()));
      });
      """
    When I run `dillspec inside.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                             |
      | expected "dill-" to be a slug                      |
      | expected "dill-" not to end with "-"               |
      | beShort returned undefined and made no expectation |

  Scenario: Block matchers
    With `block: true` the actual value must be a function, which `match` calls. Joined to other block matchers, it
    shares one call with them.

    Given a file named "block.spec.ts" with:
      """ts
      import { change, defineMatcher, describe, expect, it, match } from "dillspec";

      const events: string[] = [];

      const announce = defineMatcher("announce", (event: string) => ({
        block: true,
        match(block: () => unknown) {
          const before = events.length;
          block();
          return events.slice(before).includes(event);
        },
      }));

      describe("sealing", () => {
        const seal = () => events.push("sealed");

        it(() => expect(seal).to(announce("sealed").and(change(() => events.length).by(1))));

        // This one is meant to fail.
        it(() => expect(seal).to(announce("opened")));
      });
      """
    When I run `dillspec block.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                          |
      | expected [Function: seal] to announce "opened" |

  Scenario: Async matchers
    If `match` is async, so is every expectation that holds the matcher, at any depth.

    Given a file named "async.spec.ts" with:
      """ts
      import { readdir } from "node:fs/promises";
      import { defineMatcher, describe, expect, it, match } from "dillspec";

      const holdAFileNamed = defineMatcher("holdAFileNamed", (name: string) => ({
        match: async (folder: string) => (await readdir(folder)).includes(name),
      }));

      describe("a folder", () => {
        it(() => expect(".").to(holdAFileNamed("async.spec.ts")));
        it(() => expect({ root: "." }).to(match({ root: holdAFileNamed("async.spec.ts") })));

        // This one is meant to fail.
        it(() => expect(".").to(holdAFileNamed("README.md")));
      });
      """
    When I run `dillspec async.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure                         |
      | expected "." to hold a file named "README.md" |

  Scenario: Giving a reason with `failWith`
    The simplest way to say why a value does not match is to call `failWith` inside `match`. The reason is added to the
    usual message, and `notTo` takes it as "does not match".

    Given a file named "reason.spec.ts" with:
      """ts
      import { defineMatcher, expect, failWith, it } from "dillspec";

      const beALabel = defineMatcher("beALabel", () => ({
        match(text: string) {
          if (text.length > 8) failWith(`it has ${text.length} letters, and only 8 fit`);
          return true;
        },
      }));

      it("accepts dill", () => expect("dill").to(beALabel()));
      it("can be negated", () => expect("horseradish").notTo(beALabel()));
      it("says why", () => expect("horseradish").to(beALabel()));
      """
    When I run `dillspec reason.spec.ts`
    Then only these examples should fail:
      | example  | exact message                        |
      | says why | expected "horseradish" to be a label |
      |          | it has 11 letters, and only 8 fit    |

  Scenario: A message that tells what `match` found
    `failureMessage` is called straight after `match`, so the two can share a variable, even inside `all`. It may be
    async if `match` is.

    Given a file named "found.spec.ts" with:
      """ts
      import { all, defineMatcher, expect, it } from "dillspec";

      const haveLetters = defineMatcher("haveLetters", (count: number) => {
        let found = 0;
        return { match: (text: string) => (found = text.length) === count, failureMessage: () => `it has ${found}` };
      });

      const say = defineMatcher("say", (text: string) => ({
        match: async (response: Response) => (await response.clone().text()) === text,
        failureMessage: async (response) => `it says ${await response.clone().text()}`,
      }));

      const beOk = defineMatcher("beOk", () => ({
        match: (status: number) => status === 200,
        failureMessage: async () => "too late",
      }));

      it("each item", () => expect(["oil", "dill"]).to(all(haveLetters(4))));
      it("a body", () => expect(new Response("dill")).to(say("mace")));
      it("only the message is async", () => expect(500).to(beOk()));
      """
    When I run `dillspec found.spec.ts`
    Then only these examples should fail:
      | example                   | message                                                                                       |
      | each item                 | it has 3                                                                                      |
      | a body                    | it says dill                                                                                  |
      | only the message is async | expected 500 to be ok                                                                         |
      |                           | Its failure message is async, and is awaited only if the matcher is. Make the match async too. |

  Scenario: A forgotten `await`
    A promise has no status, so `notTo` would pass whatever the response was. It fails instead. A matcher that is about
    promises themselves says so with `promise: true`.

    Given a file named "status.spec.ts" with:
      """ts
      import { defineMatcher, expect, it } from "dillspec";

      const haveStatus = defineMatcher("haveStatus", (status: number) => ({
        match: (response: Response) => response.status === status,
      }));

      const beCancellable = defineMatcher("beCancellable", () => ({
        promise: true,
        match: (promise: Promise<unknown>) => "cancel" in promise,
      }));

      const get = async () => new Response("", { status: 500 });

      it("cannot be cancelled", () => expect(get()).notTo(beCancellable()));
      // @ts-expect-error
      it("is no 500", () => expect(get()).notTo(haveStatus(500)));
      """
    When I run `dillspec status.spec.ts`
    Then only these examples should fail:
      | example   | message                                                                                |
      | is no 500 | not to have status 500                                                                 |
      |           | haveStatus was handed a promise. If you mean its result, await it, or use resolveTo(). |
      |           | If haveStatus is about promises themselves, add promise: true to its definition.       |
