Feature: Checking text that changes, and JSON

  Most programs print something that differs from run to run. A pattern shows the whole text, and says which parts may
  change: `[..]` stands for any part of one line, a line of `...` for any number of lines, and `[ROOT]` for the
  scenario's folder.

  Scenario: Output with a path and a time
    The diff of a failure marks only what the pattern does not cover.

    When I run the following script:
      """sh
      echo "Created $PWD/app"
      seq 3
      echo "Done in $$ ms"
      """
    Then the output should look like:
      """
      Created [ROOT]/app
      ...
      Done in [..] ms
      """
    But this step fails:
      ```gherkin
      Then the output should look like:
        """
        Created [ROOT]/site
        ...
        Done in [..] ms
        """
      ```
    And its message begins:
      """
      Expected the output to look like the pattern (- expected, + actual):
        @@ -1,3 +1,3 @@
        -Created [ROOT]/site
        +Created [ROOT]/app
         ...
         Done in [..] ms
      """

  Scenario: A pattern covers the whole text
    Given a file named "build.log" with "Started at 09:41\nwarning: no lid"
    Then the file "build.log" should look like:
      """
      Started at [..]
      warning: [..]
      """
    But this step fails:
      ```gherkin
      Then the file "build.log" should look like:
        """
        Started at [..]
        """
      ```
    And its message begins:
      """
      Expected the file "build.log" to look like the pattern (- expected, + actual):
        @@ -1,1 +1,2 @@
         Started at [..]
        +warning: no lid
      """

  Scenario: Wildcards alone are refused
    When I run `echo anything`
    Then this step fails:
      ```gherkin
      Then the output should look like:
        """
        ...
        """
      ```
    And its message begins:
      """
      The pattern has only wildcards, so it would check nothing.
      """

  Scenario: JSON as data
    Spacing and the order of keys do not matter. `"[..]"` stands for any value, and `[..]` inside a string for any part
    of it.

    When I run `echo '{"jars": [{"herb": "dill", "size": 2}], "id": 71, "at": "2031-05-06"}'`
    Then the stdout should be JSON:
      """json
      { "at": "2031-[..]", "id": "[..]", "jars": [{ "size": 2, "herb": "dill" }] }
      """
    But this step fails:
      ```gherkin
      Then the stdout should be JSON:
        """
        { "at": "2031-[..]", "id": "[..]", "jars": [{ "size": "2", "herb": "dill" }] }
        """
      ```
    And its message begins:
      """
      Expected the stdout to be the given JSON:
      """

  Scenario: A part of the JSON
    With `including`, an object may have more keys, at any depth. An array keeps its length and its order.

    Given a file named "jar.json" with '{ "id": 9007199254740993, "lid": { "width": 9, "tight": true } }'
    Then the file "jar.json" should be JSON including:
      """json
      { "id": 9007199254740993, "lid": { "width": 9 } }
      """
    But this step fails:
      ```gherkin
      Then the file "jar.json" should be JSON including:
        """
        { "id": 9007199254740992 }
        """
      ```
    And its message begins:
      """
      Expected the file "jar.json" to include the given JSON:
      """

  Scenario: Output that is not JSON
    When I run `echo '{"id": 71 "herb": "dill"}'`
    Then this step fails:
      ```gherkin
      Then the stdout should be JSON including:
        """
        { "id": 71 }
        """
      ```
    And its message begins:
      """
      Expected the stdout to be JSON, but it has no comma at line 1, column 11:
        {"id": 71 "herb": "dill"}
                  ^
      """
