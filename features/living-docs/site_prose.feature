Feature: Prose in the site

  A manual needs more than examples. Each Markdown file beside the features is a page of [the site](site.feature), and a
  folder's `README.md` introduces that folder. The top one opens the front page.

  Background:
    Given a file named "features/herbs/dill_seed.feature" with:
      """gherkin
      Feature: Dill seed

        # When to pick it

        Before [it is stored](../storage#in-jars).

        Scenario: Picking
          * I successfully run `echo picked`

        @internal
        Scenario: Our secret recipe
          * I successfully run `echo mace`
      """
    And a file named "features/storage.md" with:
      """md
      # Storing herbs

      ## In jars

      Start with [the seed](herbs/dill-seed).
      """
    And I successfully run `cucumber-js --require-module dillspec/steps --require none --format message:run.ndjson`

  Scenario: Pages, their order, and the links between them
    A `.nav` file lists a folder in order, and can give titles. The option `pages` adds other folders. A link may leave
    out the extension. In a description, a line that starts with `#` is a heading.

    Given a file named "features/README.md" with "Welcome to the **pantry**."
    And a file named "docs/install.md" with "Buy a jar."
    And a file named "features/.nav" with:
      """yaml
      - herbs
      - storage.md
      - docs (Guides)
      """
    When I run `dillspec site run.ndjson --pages docs --out public`
    Then it should pass with "1 feature, 2 scenarios (2 passed), 3 Markdown pages"
    And the file "public/index.html" should contain "Welcome to the <strong>pantry</strong>."
    And the file "public/assets/contents.js" should match /Dill seed.*Storing herbs.*Guides.*Install/
    And the file "public/storage.html" should contain '<a href="herbs/dill-seed.html">the seed</a>'
    And the file "public/herbs/dill-seed.html" should contain '<h2 id="when-to-pick-it">When to pick it</h2>'

  Scenario: A README written for GitHub
    Headings get GitHub's anchors, so its links work here too.

    > [!TIP]
    > GitHub's five alerts are drawn, in pages and in descriptions.

    Given a file named "README.md" with:
      """md
      ## Options

      > [!WARNING]
      > See the [other options](#options-1).

      ## Options
      """
    When I successfully run `dillspec site run.ndjson --pages README.md --out public --fail-on-dead-links`
    Then the file "public/index.html" should contain '<h2 id="options-1">'
    And the file "public/index.html" should contain '<blockquote data-alert="warning">'

  Scenario: GitHub's extensions, and HTML
    Bare URLs, task lists, footnotes and emoji are drawn as on GitHub. So is the HTML that GitHub allows in a Markdown
    file. Any other tag, such as `<script>`, shows as text.

    Given a file named "README.md" with:
      """md
      See https://example.com for more.[^1]

      - [x] Wash the jar

      <details><summary>Stopping</summary>

      Press <kbd onclick="alert(1)">Q</kbd>. <script>alert(2)</script>

      </details>

      [^1]: Much more.
      """
    When I successfully run `dillspec site run.ndjson --pages README.md --out public`
    Then the file "public/index.html" should contain '<a href="https://example.com">https://example.com</a>'
    And the file "public/index.html" should match /<input type="checkbox"[^>]* checked[^>]*> Wash the jar/
    And the file "public/index.html" should match /class="footnote-item"><p>Much more/
    And the file "public/index.html" should contain "<details><summary>Stopping</summary>"
    And the file "public/index.html" should contain "Press <kbd>Q</kbd>. &lt;script&gt;alert(2)&lt;/script&gt;"

  Scenario: MDX pages are left out, with a warning
    MDX is a program that only its own site generator can run. [Publish into that site](site_markdown.feature) instead.

    Given a file named "docs/install.mdx" with "<Tabs />"
    And a file named "docs/usage.mdx" with "<Demo />"
    When I run `dillspec site run.ndjson --pages docs --out public`
    Then it should pass with "docs/install.mdx and 1 more MDX file are left out"
    And the output should contain "use dillspec site --format markdown"

  Scenario: A dead link is named
    It shows as text. In CI, `--fail-on-dead-links` or the option `failOnDeadLinks` makes it a failure.

    Given I append to "features/storage.md" with "\nOr with [basil](herbs/basil)."
    When I run `dillspec site run.ndjson --out public`
    Then it should pass with 'features/storage.md: dead link "herbs/basil": there is no such page'
    And the file "public/storage.html" should contain "Or with basil."
    When I run `dillspec site run.ndjson --out public --fail-on-dead-links`
    Then it should fail with "dillspec: the site has 1 dead link:"

  Scenario: Leaving scenarios out
    `--exclude`, or the option `exclude`, takes a tag expression. Those scenarios still run, but leave no trace in the site.

    When I run `dillspec site run.ndjson --exclude @internal --out public`
    Then it should pass with "1 feature, 1 scenario (1 passed)"
    And the file "public/herbs/dill-seed.html" should not contain "secret"
    And the file "public/assets/search-index.js" should not contain "secret"
    When I run `dillspec site run.ndjson --exclude internal`
    Then it should fail with 'cannot exclude "internal": a tag starts with @'
