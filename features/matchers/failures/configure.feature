Feature: Configuring messages

  `configure` changes how failure messages are written, for the whole process. `configuration()` returns the settings
  in force.

  - `maxValueLength`: the length at which a printed value is shortened. The default is 200.
  - `maxListedFailures`: how many failures a message lists. The default is 10.
  - `color`: whether diffs inside messages carry ANSI colours. The default is `false`.

  Scenario: Shorter messages
    Given a file named "configure.spec.ts" with:
      """ts
      import { all, beOdd, configuration, configure, describe, expect, include, it } from "dillspec";

      configure({ maxValueLength: 10, maxListedFailures: 1 });

      describe("the settings", () => {
        it(() => expect(configuration()).to(include({ maxListedFailures: 1 })));

        // These two are meant to fail.
        it(() => expect([10, 20, 30, 40, 50, 60]).to(all(beOdd())));
        // @ts-expect-error
        it("refuse an unknown name", () => configure({ colour: true }));
      });
      """
    When I run `dillspec configure.spec.ts`
    Then the output should contain all of these:
      | 3 examples, 2 failures                        |
      | expected [10, 20, 30, … 3 more] to all be odd |
      | ...and 5 more objects                         |
      | configure() has no setting "colour"           |
