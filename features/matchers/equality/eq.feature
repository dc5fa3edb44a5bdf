Feature: The `eq` and `eql` matchers

  `eq` compares by content, at any depth, and coerces nothing. `eql` is stricter in two ways: it tells `0` from `-0`,
  and it ignores `equals` methods. [The rules of equality](rules.feature) have the details.

  Scenario: Comparing contents
    Given a file named "eq.spec.ts" with:
      """ts
      import { describe, eq, expect, it } from "dillspec";

      describe("a server's settings", () => {
        const settings = { host: "pantry", ports: [80, 443] };

        it(() => expect(settings).to(eq({ ports: [80, 443], host: "pantry" })));
        it(() => expect(settings.ports).notTo(eq([443, 80])));

        // These three are meant to fail.
        it(() => expect(settings.host).to(eq("cellar")));
        it(() => expect(settings).to(eq({ host: "pantry", ports: [80, 8443] })));
        it(() => expect(settings.ports).notTo(eq([80, 443])));
      });
      """
    When I run `dillspec eq.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 3 failures              |
      | expected: "cellar"                  |
      | got: "pantry"                       |
      | at ports[1]: expected 8443, got 443 |
      | expected: value != [80, 443]        |

  Scenario: Matchers inside the expected value
    A matcher may stand for any part. A regexp or a class is a plain value here; [`match`](../text/match.feature)
    reads those as patterns.

    Given a file named "nested.spec.ts" with:
      """ts
      import { beEven, beGreaterThan, describe, eq, isExpected, it } from "dillspec";

      describe({ id: 17, label: "dill" }, () => {
        it(() => isExpected.to(eq({ id: beGreaterThan(0), label: "dill" })));
        it(() => isExpected.notTo(eq({ id: 17, label: /dill/ })));

        // This one is meant to fail.
        it(() => isExpected.to(eq({ id: beEven(), label: "dill" })));
      });
      """
    When I run `dillspec nested.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 1 failure         |
      | at id: expected 17 to be even |

  Scenario: `eql`
    Given a file named "eql.spec.ts" with:
      """ts
      import { describe, eq, eql, expect, it } from "dillspec";

      class Label {
        constructor(readonly text: string) {}
        equals(other: Label): boolean {
          return this.text.toLowerCase() === other.text.toLowerCase();
        }
      }

      describe("eq and eql", () => {
        it(() => expect(-0).to(eq(0)));
        it(() => expect(new Label("Dill")).to(eq(new Label("dill"))));
        it(() => expect(new Label("dill")).to(eql(new Label("dill"))));

        // These two are meant to fail.
        it(() => expect(-0).to(eql(0)));
        it(() => expect(new Label("Dill")).to(eql(new Label("dill"))));
      });
      """
    When I run `dillspec eql.spec.ts`
    Then the output should contain all of these:
      | 5 examples, 2 failures               |
      | got: -0                              |
      | at text: expected "dill", got "Dill" |
