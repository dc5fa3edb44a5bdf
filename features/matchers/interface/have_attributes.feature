Feature: The `haveAttributes` matcher

  `haveAttributes` checks some properties of any value, own or inherited, and ignores the rest. It runs getters and
  calls no methods. Each expected value may be a matcher or a [pattern](../text/match.feature).

  Scenario: Some properties
    Given a file named "attributes.spec.ts" with:
      """ts
      import { describe, haveAttributes, isExpected, it, startWith } from "dillspec";

      describe(new URL("https://example.com/jars"), () => {
        it(() => isExpected.to(haveAttributes({ protocol: "https:", pathname: startWith("/j") })));
        it(() => isExpected.to(haveAttributes({ hostname: /\.com$/ })));

        // These two are meant to fail.
        it(() => isExpected.to(haveAttributes({ pathname: "/lids" })));
        it(() => isExpected.to(haveAttributes({ path: "/jars" })));
      });
      """
    When I run `dillspec attributes.spec.ts`
    Then the output should contain all of these:
      | 4 examples, 2 failures                                                            |
      | to have attributes { pathname: "/lids" } but had attributes { pathname: "/jars" } |
      | to respond to :path                                                               |

  Scenario: Negated, no attribute may match
    Each attribute must still exist, so a misspelt name does not pass.

    Given a file named "negated.spec.ts" with:
      """ts
      import { describe, haveAttributes, isExpected, it } from "dillspec";

      describe({ name: "dill", size: 2 }, () => {
        it(() => isExpected.notTo(haveAttributes({ name: "salt", size: 3 })));

        // These two are meant to fail.
        it(() => isExpected.notTo(haveAttributes({ name: "dill", size: 3 })));
        it(() => isExpected.notTo(haveAttributes({ nmae: "dill" })));
      });
      """
    When I run `dillspec negated.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                                 |
      | negated, no attribute may match, but these do: :name   |
      | expected { name: "dill", size: 2 } to respond to :nmae |
