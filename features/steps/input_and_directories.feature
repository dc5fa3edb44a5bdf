Feature: Input, templates and whole directories

  Give a command its input in one step, write a file that holds a port or a path, and compare what a command made with
  a directory that you keep.

  Scenario: Input in one step
    The command gets the doc string and a final newline, and runs to its end.

    When I run `sort` with this input:
      """
      salt
      dill
      """
    Then the output should contain exactly "dill\nsalt"

  Scenario: A file with variables
    Given a free port in "PORT"
    And a file named "app.ini" with variables replaced:
      """
      port=${PORT}
      logs=[ROOT]/logs
      """
    Then the file "app.ini" should match %r<^port=\d+\nlogs=/.+/logs$>
    But this step fails:
      """gherkin
      Given a file named "app.ini" with variables replaced:
        ```
        port=${PROT}
        ```
      """
    And its message begins:
      """
      ${PROT} is not set.
      """

  Scenario: Two directories
    They must hold the same paths, with the same bytes.

    Given I copy the directory "%/pantry" to "out"
    Then the directory "out" should be equal to directory "%/pantry"
    Given a file named "golden/list.txt" with "dill\n"
    And a file named "golden/jars/lid.txt" with "tight"
    And a file named "out/list.txt" with "mace\n"
    And a file named "out/notes.txt" with "later"
    Then this step fails:
      """gherkin
      Then the directory "out" should be equal to directory "golden"
      """
    And its message begins:
      """
      Expected the directory "out" to equal "golden":
        missing: jars/lid.txt
        extra:   notes.txt
        both have list.txt (- expected, + actual):
          @@ -1,1 +1,1 @@
          -dill
          +mace
      """
