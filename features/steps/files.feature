Feature: Making files

  Each scenario has a workspace of its own: a new temporary folder, where its paths and commands start. These steps
  put files there. "A", "an" and "the" are interchangeable, and "named" may be left out.

  Scenario: A file is written as given
    No newline is added, and the folders above it are made.

    Given a file named "jars/list.txt" with:
      """
      dill
      salt
      """
    And a file "label.txt" with "\"Best\"\tpickles\n"
    When I run `cat label.txt jars/list.txt`
    Then the output should contain exactly "\"Best\"\tpickles\ndill\nsalt"
    And a 9 byte file named "jars/list.txt" should exist

  Scenario: Modes, sizes and directories
    Given a file named "key" with mode "0600" and with:
      """
      brine
      """
    And an empty file named "lock" with mode "0444"
    And a 1024 byte file named "blob"
    And a directory named "cellar/shelf" with mode "0700"
    Then the file "key" should have permissions "0600"
    And a 0 byte file named "lock" should exist
    And a 1024 byte file named "blob" should exist
    And the directory "cellar/shelf" should have permissions "0700"

  Scenario: An empty directory loses what it held
    Given an empty file named "cellar/jar"
    And an empty directory named "cellar"
    Then the directory "cellar" should exist
    And the file "cellar/jar" should not exist

  Scenario: An executable
    Given an executable named "tools/greet" with:
      """sh
      #!/bin/sh
      echo "hello, $1"
      """
    And I look for executables in "tools" within the current directory
    When I run `greet cucumber`
    Then the output should contain exactly "hello, cucumber"

  Scenario: Changing a file
    When I write to "list.txt" with "pepper"
    And I overwrite "list.txt" with "dill"
    And I append to "list.txt" with " seed"
    And I append the following lines to "list.txt":
      """
      salt
      """
    Then the file "list.txt" should contain exactly:
      """
      dill seed
      salt
      """
    But this step fails:
      """
      When I overwrite "lsit.txt" with "dill"
      """
    And its message begins:
      """
      Cannot overwrite "lsit.txt": it does not exist.
      """

  Scenario: Copying, moving and removing
    Given a file named "a.txt" with "dill"
    And a directory named "cellar"
    When I copy the file "a.txt" to "b.txt"
    And I move the file "b.txt" to "cellar"
    And I remove the file "a.txt"
    And I remove the file "never.txt" with full force
    And I cd to "cellar"
    Then the file "b.txt" should contain "dill"
    And the file "~/a.txt" should not exist

  Scenario: A fixture is copied and entered
    Fixtures are in the first of `features/fixtures`, `spec/fixtures`, `test/fixtures` and `fixtures`. A path that
    begins with `%/` reads one in place.

    Given I use a fixture named "pantry"
    Then the file "list.txt" should be equal to file "%/pantry/list.txt"
    When I append to "list.txt" with "garlic"
    Then the file "%/pantry/list.txt" should not contain "garlic"

  Scenario: A path cannot lead out of the workspace
    That goes for `..`, absolute paths and links.

    When I successfully run `ln -s .. up`
    Then this step fails:
      """
      Given a file named "up/stray.txt" with "x"
      """
    And its message begins:
      """
      The path "up/stray.txt" leads out of the workspace
      """
