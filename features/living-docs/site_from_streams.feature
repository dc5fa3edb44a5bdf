Feature: A site from message streams

  `dillspec site` builds [the site](site.feature) from the streams that `--format message:FILE` writes. So the shards
  of a run on several machines become one site.

  Background:
    Given a file named "cucumber.js" with:
      """js
      module.exports = { default: { requireModule: ["dillspec/steps"], require: ["features/**/*.js"] } };
      """
    And a file named "features/herbs.feature" with:
      """gherkin
      Feature: Herbs
        Scenario: Dill
          * I successfully run `echo dill`
        Scenario: Mace
          * I successfully run `echo mace`
      """
    And I successfully run `cucumber-js --shard 1/2 --format message:1.ndjson`

  Scenario: Shards merge into one site
    A scenario that no stream ran is shown as not run.

    When I run `dillspec site 1.ndjson --out public`
    Then it should pass with "Wrote public/index.html: 1 feature, 2 scenarios (1 not run, 1 passed)"
    When I run `cucumber-js --shard 2/2 --format message:2.ndjson`
    And I run `dillspec site 1.ndjson 2.ndjson --out public`
    Then it should pass with "Wrote public/index.html: 1 feature, 2 scenarios (2 passed)"

  Scenario: The site has the options of the run
    A run with the `dillspec/site` formatter records its `title`, `pages` and `exclude` in the stream. A flag replaces one.

    Given a file named "site.json" with:
      """json
      {
        "default": {
          "requireModule": ["dillspec/steps"],
          "format": [["dillspec/site", "reports/site/index.html"]],
          "formatOptions": { "site": { "title": "Herbs", "pages": ["docs"], "exclude": "@internal" } }
        }
      }
      """
    And a file named "docs/drying.md" with "Hang them up."
    And I append to "features/herbs.feature" with "\n  @internal\n  Scenario: Secret\n    * I successfully run `true`"
    And I successfully run `cucumber-js --config site.json --shard 1/2 --format message:1.ndjson`
    When I run `dillspec site 1.ndjson`
    Then the output from `dillspec site 1.ndjson` should contain exactly:
      """
      From the run: --title Herbs
      From the run: --pages docs
      From the run: --exclude @internal
      Wrote reports/site/index.html: 1 feature, 2 scenarios (1 not run, 1 passed), 1 Markdown page
      """
    When I run `dillspec site 1.ndjson --exclude ""`
    Then it should pass with "1 feature, 3 scenarios"

  Scenario: A truncated or foreign stream is refused, and the site stays
    Given I successfully run `dillspec site 1.ndjson --out public`
    And I run the following script:
      """
      head -n 5 1.ndjson > cut.ndjson
      """
    When I run `dillspec site 1.ndjson cut.ndjson --out public`
    Then it should fail with "dillspec: cut.ndjson is truncated: it stops before the end of the run"
    When I run `dillspec site features/herbs.feature --out public`
    Then it should fail with "dillspec: features/herbs.feature is not a Cucumber message stream"
    And the file "public/index.html" should contain "1 passed"

  Scenario: Your own files are safe
    The site shares its folder with other files, and replaces or removes only what it wrote.

    Given a file named "public/index.html" with "My home page"
    When I run `dillspec site 1.ndjson --out public`
    Then it should fail with "public/index.html is in the way: dillspec did not write it, or it has been edited"
    When I move the file "public/index.html" to "public/home.html"
    And I successfully run `dillspec site 1.ndjson --out public`
    Then the file "public/home.html" should contain "My home page"

  Scenario: A rerun replaces the first result
    Of two shards that ran a scenario, the worse result shows. A stream given with `--rerun` counts as a later attempt.

    Given I run the following script:
      """
      sed 's/"PASSED"/"FAILED"/' 1.ndjson > unlucky.ndjson
      """
    When I run `dillspec site unlucky.ndjson 1.ndjson --out public`
    Then it should pass with "(1 failed, 1 not run)"
    When I run `dillspec site unlucky.ndjson --rerun 1.ndjson --out public`
    Then it should pass with "(1 not run, 1 passed)"
    And the file "public/herbs.html" should contain "passed on attempt 2"
