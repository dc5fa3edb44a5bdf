Feature: Publishing into the site that you have

  If you have a VitePress or Docusaurus site, `--format markdown` writes your features into it. Each page has what
  [our own site](site.feature) shows: the prose, the files, the commands, their real output and each example's result.

  Background:
    Given a file named "features/kitchen/jars.feature" with:
      """gherkin
      Feature: Jars

        See also [the lids](../lids#a-box-t).

        Scenario: A full jar
          Given a file named "jar.spec.ts" with:
            ```
            import { beEmpty, expect, it } from "dillspec";
            it("is empty", () => expect(["dill"]).to(beEmpty()));
            ```
          When I run `dillspec`
          Then the output should contain "1 example, 1 failure"
      """
    And a file named "features/lids.feature" with:
      """gherkin
      Feature: Lids
        Scenario: A Box<T>
          When I run `echo 42`
          Then the output should not contain "{{ 6 * 7 }}"
      """
    And a file named "cucumber.json" with:
      """json
      { "default": { "requireModule": ["dillspec/steps"], "format": ["message:run.ndjson"] } }
      """
    And I successfully run `cucumber-js`

  Scenario: A page for each feature
    A page has the path that its HTML page would have. Links lead to the other Markdown files, so your generator checks them.

    When I run `dillspec site run.ndjson --format markdown --out docs/manual`
    Then it should pass with "Wrote docs/manual/index.md: 2 features, 2 scenarios (2 passed)"
    And the file "docs/manual/kitchen/jars.md" should contain "See also [the lids](../lids.md#a-box-t)."
    And the file "docs/manual/kitchen/jars.md" should contain:
      """md
      - ✗ Line 2, failed: is empty

        Expected to fail:

        ```text
        expected ["dill"] to be empty
        ```
      """
    And the file "docs/manual/lids.md" should contain:
      """md
      ```console
      $ echo 42
      42
      [exit status 0]
      ```
      """

  Scenario: Your text stays text
    VitePress would evaluate `{{ 6 * 7 }}`, and both generators would take `<T>` for a tag.

    When I successfully run `dillspec site run.ndjson --format markdown --out docs/manual`
    Then the file "docs/manual/lids.md" should contain "## A Box&lt;T&gt;"
    And the file "docs/manual/lids.md" should contain "&#123;&#123; 6"

  Scenario: Your own pages are safe
    A build replaces and removes only the files that it wrote, and that nobody has edited since.

    Given a file named "docs/guide.md" with "My guide"
    And I successfully run `dillspec site run.ndjson --format markdown --out docs`
    When I successfully run `cucumber-js features/lids.feature`
    And I successfully run `dillspec site run.ndjson --format markdown --out docs`
    Then the file "docs/kitchen/jars.md" should not exist
    And the file "docs/guide.md" should contain exactly "My guide"
    When I append to "docs/lids.md" with "My note"
    And I run `dillspec site run.ndjson --format markdown --out docs`
    Then it should fail with "docs/lids.md is in the way"

  Scenario: On every run
    Give the formatter a target named `index.md`, in a folder that is only for these pages.

    Given a file named "cucumber.json" with:
      """json
      {
        "default": {
          "requireModule": ["dillspec/steps"],
          "format": [["dillspec/site", "docs/manual/index.md"]],
          "formatOptions": { "site": { "format": "markdown", "title": "The jar manual" } }
        }
      }
      """
    When I successfully run `cucumber-js`
    Then the file "docs/manual/index.md" should contain "# The jar manual"
    And the file "docs/manual/kitchen/jars.md" should contain "## A full jar"
