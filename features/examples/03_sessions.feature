Feature: Shell sessions

  For a command, write what a reader would type and see. The lines under a command are a
  [pattern](../steps/patterns.feature) for all that it prints, and its status is 0 unless `[exit N]` follows.

  Scenario: A session
    The folder and exported variables carry on to the next command. Later steps see the session's files.

    Then this shell session should run as shown:
      """console
      $ mkdir jars && cd jars
      $ printf 'salt\ndill\n' | sort > list.txt
      $ cat list.txt
      dill
      salt
      $ grep pepper list.txt
      [exit 1]
      """
    And the file "jars/list.txt" should exist

  Scenario: A command that prints more than the session shows
    Then this step fails:
      ```gherkin
      Then this shell session should run as shown:
        """console
        $ echo "the lid is loose" >&2
        """
      ```
    And its message has:
      """
        The output differs (- shown, + printed):
          + the lid is loose
      """

  @keep-line-endings
  Scenario: Line endings count under the tag
    Then this step fails:
      ```gherkin
      Then this shell session should run as shown:
        """console
        $ printf 'dill\r\nmace'
        dill
        mace
        """
      ```
    And its message has:
      """
          - dill
          + dill\x0d
            mace
        The output has no final newline.
      """

  Scenario: A session in a page runs only if it is marked
    READMEs tell people to install, publish and delete, so a `console` block needs `run` after its language. It runs in an
    empty folder, with your package's commands on `PATH`.

    Given a file named "package.json" with '{ "bin": { "pricey": "cli.js" } }'
    And a file named "cli.js" with "console.log(+process.argv[2] + +process.argv[3], 'cents');"
    And a file named "README.md" with:
      """markdown
      ```console
      $ npm install --global pricey
      ```

      ```console run
      $ pricey 5 6
      11 cents
      ```
      """
    When I run `dillspec --doc`
    Then the example results should be:
      | example      | result |
      | $ pricey 5 6 | passed |
