Feature: Hidden state

  An object's state is more than its public fields. Equality, `change`, the collection matchers and their messages
  also see `#private` fields, and the entries that a class keeps for the object in a `WeakMap`.

  Scenario: `#private` fields
    Given a file named "private.spec.ts" with:
      """ts
      import { change, describe, eq, expect, it, raiseError } from "dillspec";

      class Account {
        owner = "Ada";
        #cents: number;
        constructor(cents: number) {
          this.#cents = cents;
        }
        pay(cents: number): void {
          if (cents > this.#cents) throw new Refusal(402);
          this.#cents -= cents;
        }
      }

      class Refusal extends Error {
        readonly #status: number;
        constructor(status: number) {
          super("refused");
          this.#status = status;
        }
      }

      describe("an account", () => {
        const account = new Account(5);

        it(() => expect(new Account(5)).to(eq(new Account(5))));

        // These three are meant to fail.
        it(() => expect(new Account(5)).to(eq(new Account(7))));
        it(() => expect(() => account.pay(1)).notTo(change(() => account)));
        it(() => expect(() => account.pay(9)).to(raiseError(new Refusal(403))));
      });
      """
    When I run `dillspec private.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 3 failures                   |
      | got: Account { owner: "Ada", #cents: 5 } |
      | at #cents: expected 7, got 5             |
      | it changed at #cents                     |
      | at #status: expected 403, got 402        |

  Scenario: State that is kept elsewhere
    Polyfills, and compilers for older targets, keep state in a `WeakMap`. Its real entries are compared, and no
    getter is called. An object with no field prints as its own `toString` says.

    Given a file named "elsewhere.spec.ts" with:
      """ts
      import { containExactly, describe, eq, expect, it } from "dillspec";

      const hours = new WeakMap<object, number>();

      class Duration {
        constructor(count: number) {
          hours.set(this, count);
        }
        toString(): string {
          return `PT${hours.get(this)}H`;
        }
      }

      describe("a duration", () => {
        it(() => expect([new Duration(1), new Duration(2)]).to(containExactly(new Duration(2), new Duration(1))));

        // This one is meant to fail.
        it(() => expect(new Duration(1)).to(eq(new Duration(2))));
      });
      """
    When I run `dillspec elsewhere.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure      |
      | expected: Duration("PT2H") |
      | got: Duration("PT1H")      |

  Scenario: A `WeakMap` in another module
    The message names the variable that holds the map.

    Given a file named "weights.ts" with:
      """ts
      const grams = new WeakMap<object, number>();

      export function setWeight(owner: object, weight: number): void {
        grams.set(owner, weight);
      }
      """
    And a file named "jar.spec.ts" with:
      """ts
      import { eq, expect, it } from "dillspec";
      import { setWeight } from "./weights.js";

      class Jar {
        herb = "dill";
        constructor(weight: number) {
          setWeight(this, weight);
        }
      }

      it(() => expect(new Jar(1)).to(eq(new Jar(1))));

      // This one is meant to fail.
      it(() => expect(new Jar(1)).to(eq(new Jar(2))));
      """
    When I run `dillspec jar.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                 |
      | got: Jar { herb: "dill", <grams>: 1 } |
      | at <grams>: expected 2, got 1         |

  Scenario: State that cannot be seen
    A `WeakMap` cannot list its entries, and a promise or a `Blob` does not give its value at once.
    Unless something else tells two values apart, the matcher does not apply, and so fails with `notTo` too.

    Given a file named "unseen.spec.ts" with:
      """ts
      import { change, describe, eq, expect, it } from "dillspec";

      const cache = (name: string) => ({ name, entries: new WeakMap() });

      describe("a cache", () => {
        const jars = cache("jars");

        it(() => expect(jars).notTo(eq(cache("lids"))));

        // These two are meant to fail.
        it(() => expect(jars).notTo(eq(cache("jars"))));
        it(() => expect(() => jars.entries.set(jars, 1)).notTo(change(() => jars)));
      });
      """
    When I run `dillspec unseen.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                                                                         |
      | at entries: expected [WeakMap], got [WeakMap] (they are two objects whose state cannot be seen |
      | expected `jars` not to have changed, but the state of [WeakMap] cannot be seen                 |

  Scenario: Values that print alike
    If a value looks just like the one that was wanted, the message shows where the two differ.

    Given a file named "alike.spec.ts" with:
      """ts
      import { expect, include, it } from "dillspec";

      const ticket = (seat: string) => "-".repeat(300) + seat + "-".repeat(300);

      // This one is meant to fail.
      it(() => expect([ticket("12A")]).to(include(ticket("12B"))));
      """
    When I run `dillspec alike.spec.ts`
    Then the output should contain all of these:
      | one that looks the same differs:     |
      | --12A--                              |
      | --12B--                              |
      | (they first differ at character 302) |

  Scenario: An object with no prototype
    Given a file named "query.spec.ts" with:
      """ts
      import { eq, expect, it, match } from "dillspec";
      import { parse } from "node:querystring";

      it(() => expect(parse("herb=dill")).to(match({ herb: "dill" })));

      // This one is meant to fail.
      it(() => expect(parse("herb=dill")).to(eq({ herb: "dill" })));
      """
    When I run `dillspec query.spec.ts`
    Then the output should contain all of these:
      | 2 examples, 1 failure                                      |
      | got: [Object: null prototype] { herb: "dill" }             |
      | but is an object with no prototype; match() accepts either |
