Feature: Checking files

  Each check has a `should not` form. A negated check of a file's text or mode still needs the file, so a mistyped
  name cannot pass.

  Background:
    Given a file named "list.txt" with "dill\nsalt\n"
    And a directory named "cellar"

  Scenario: Existence
    Then the file "list.txt" should exist
    And the directory "cellar" should exist
    And the file "lock" should not exist anymore
    But this step fails:
      """gherkin
      Then the file "cellar" should exist
      """
    And its message begins:
      """
      Expected the file "cellar" to exist, but it is a directory.
      The current directory holds: cellar, list.txt
      """

  Scenario: Several at once
    Then the following directories should exist:
      | cellar |
    And the following files should not exist:
      | a.txt |
      | b.txt |
    But this step fails:
      """gherkin
      Then the following files should exist:
        | a.txt    |
        | list.txt |
        | b.txt    |
      """
    And its message begins:
      """
      Expected the file "a.txt" to exist.
      Expected the file "b.txt" to exist.
      """

  Scenario: A name that matches
    Then a file matching %r<\.txt$> should exist
    But this step fails:
      """gherkin
      Then a file matching %r<\.txt$> should not exist
      """
    And its message begins:
      """
      Expected a file matching /\.txt$/ not to exist.
      Found: list.txt
      """

  Scenario: Size
    Then a 10 byte file named "list.txt" should exist
    But this step fails:
      """gherkin
      Then a 9 byte file named "list.txt" should exist
      """
    And its message begins:
      """
      Expected the file "list.txt" to have 9 bytes, but it has 10.
      """

  Scenario: Text
    Then the file "list.txt" should contain "salt"
    And the file "list.txt" should not contain "sugar"
    But this step fails:
      """gherkin
      Then the file "list.txt" should contain "Salt"
      """
    And its message begins:
      """
      Expected the file "list.txt" to contain "Salt"
        nearest: salt
        it differs only in case

        The file:
        │ dill
        │ salt
      """
    And this step fails:
      """gherkin
      Then the file "lsit.txt" should not contain "sugar"
      """
    And its message begins:
      """
      Expected the file "lsit.txt" to exist.
      """

  Scenario: The whole text
    Then the file "list.txt" should contain exactly:
      """
      dill
      salt
      """
    But this step fails:
      """gherkin
      Then the file "list.txt" should contain exactly "dill\nsugar"
      """
    And its message begins:
      """
      Expected the file "list.txt" to be exactly the given text (- expected, + actual):
        @@ -1,2 +1,2 @@
         dill
        -sugar
        +salt
      """

  Scenario: A regular expression
    Then the file "list.txt" should match /^s.lt$/
    But this step fails:
      """gherkin
      Then the file "list.txt" should not match /^s.lt$/
      """
    And its message begins:
      """
      Expected the file "list.txt" not to match /^s.lt$/
        found on line 2: salt
      """

  Scenario: The same bytes as another file
    Given a file named "copy.txt" with "dill\nsalt\n"
    And a file named "short.txt" with "dill\nsalt"
    Then the file "list.txt" should be equal to file "copy.txt"
    But this step fails:
      """gherkin
      Then the file "list.txt" should be equal to file "short.txt"
      """
    And its message begins:
      """
      Expected the file "list.txt" to equal "short.txt", but they differ at byte 9, and have 10 and 9 bytes.
      """

  Scenario: Permissions
    Given an empty file named "key" with mode "0600"
    Then the file "key" should have permissions "0600"
    But this step fails:
      """gherkin
      Then the file "key" should have permissions "0644"
      """
    And its message begins:
      """
      Expected the file "key" to have permissions "0644", but it has "0600".
      """

  Scenario: A whole tree
    The table has every file below the directory, in any order. An empty directory ends in `/`.

    When I run `sh -c 'mkdir -p app/src app/logs && touch app/.env app/src/main.ts'`
    Then the directory "app" should contain exactly:
      | src/main.ts |
      | .env        |
      | logs/       |
    But this step fails:
      """gherkin
      Then the directory "app" should contain exactly:
        | src/main.ts |
        | README.md   |
        | logs        |
      """
    And its message begins:
      """
      Expected the directory "app" to contain exactly the given files:
        missing: README.md
        missing: logs (write an empty directory with a final /)
        extra:   .env
        extra:   logs/
      """

  Scenario: A link to nothing is still there
    When I run `ln -s nowhere link`
    Then this step fails:
      """gherkin
      Then the file "link" should not exist
      """
    And its message begins:
      """
      Expected the file "link" not to exist, but it is a link to nothing.
      """
