Feature: A terminal

  Menus, spinners and prompts need a terminal. A command that runs `in a terminal` gets a real pseudo-terminal, and the
  checks read its screen: what a person would see once every redraw is done.

  Background:
    Given a file named "menu.cjs" with:
      """js
      const herbs = ["dill", "mint", "sage"];
      let at = 0;
      const draw = (text) => process.stdout.write(`\r\x1b[2K${text}`);
      require("readline").emitKeypressEvents(process.stdin.setRawMode(true));
      process.stdin.on("keypress", (_, { name }) => {
        if (name === "down") draw(`? Herb: ${herbs[++at]}`);
        if (name !== "return") return;
        draw(`Picked \x1b[32m${herbs[at]}\x1b[0m in ${Math.round(performance.now())} ms\n`);
        process.exit(0);
      });
      draw("? Herb: dill");
      """

  Scenario: Choosing from a menu
    Each check waits for what it describes, so no step needs a pause.

    When I run `node menu.cjs` in a terminal
    Then the terminal should contain "? Herb: dill"
    When I press "Down Down" in the terminal
    Then the terminal should match /Herb: (sage|thyme)/
    When I press "Enter" in the terminal
    Then the terminal should look like:
      """
      Picked sage in [..] ms
      """
    And the terminal should not contain "? Herb"
    And the exit status should be 0

  Scenario: Typing
    `I type` ends with Enter. The terminal shows what was typed, unless the program has turned that off.

    When I run `sh -c 'printf "Name: "; read name; stty -echo; printf "PIN: "; read pin; echo; echo "Hi, $name"; cat'` in a terminal
    Then the terminal should contain "Name: "
    When I type "Dill"
    Then the terminal should contain "PIN: "
    When I type "4711"
    Then the terminal should contain "Hi, Dill"
    But the terminal should not contain "4711"

  Scenario: Interrupting
    When I run `cat` in a terminal
    And I press "Ctrl+C" in the terminal
    Then the exit status should be 130

  Scenario: Another size
    The size is in columns by rows. Rows that have scrolled away still count, and so does text that wraps.

    When I run `sh -c 'stty size; echo dill pickles in brine; echo done'` in a terminal of 10 by 2
    Then the terminal should look like:
      """
      2 10
      dill pickl
      es in brin
      e
      done
      """
    And the terminal should contain "pickles in brine"

  Scenario: Text that does not come
    The check fails as soon as the command has ended, or else after the io wait timeout.

    When I run `printf 'Working\rDone   \n'` in a terminal
    Then this step fails:
      """gherkin
      Then the terminal should contain "Working"
      """
    And its message begins:
      """
      Expected the terminal to contain "Working"
      """
    And this step fails:
      """gherkin
      Then the terminal should not match /D.ne/
      """
    And its message begins:
      """
      Expected the terminal not to match /D.ne/
        found on line 1: Done

        $ printf 'Working\rDone   \n'
        │ Done
        [exit status 0]
      """

  Scenario: A screen that looks different
    When I run `node menu.cjs` in a terminal
    Then the terminal should contain "? Herb"
    Given the io wait timeout is 0.1 seconds
    Then this step fails:
      """gherkin
      Then the terminal should look like:
        ```
        ? Herb: mint
        ```
      """
    And its message begins:
      """
      Timed out after 0.1 seconds (ioWaitTimeout). Expected the terminal to look like the pattern (- expected, + actual):
        @@ -1,1 +1,1 @@
        -? Herb: mint
        +? Herb: dill
      """

  Scenario: A blank screen proves nothing
    The program may be slow to start, so `should not` does not pass before it has shown something or ended.

    Given the io wait timeout is 1 second
    When I run `cat` in a terminal
    Then this step fails:
      """gherkin
      Then the terminal should not contain "error"
      """
    And its message begins:
      """
      `cat` has shown nothing after 1 second (ioWaitTimeout), so what it will show is not known.
      """

  Scenario: A key that does not exist
    When I run `cat` in a terminal
    Then this step fails:
      """gherkin
      When I press "yes Enter" in the terminal
      """
    And its message begins:
      """
      There is no key "yes". Part keys by spaces. A key is Enter, Tab,
      """

  Scenario: A command that has no terminal
    When I run `cat` interactively
    Then this step fails:
      """gherkin
      When I press "Enter" in the terminal
      """
    And its message begins:
      """
      No command has run in a terminal. Use the step "I run `command` in a terminal".
      """
    And this step fails:
      """gherkin
      When I run `cat` in a terminal of 0 by 24
      """
    And its message begins:
      """
      A terminal cannot be 0 by 24: it has 2 to 1000 columns and 1 to 1000 rows.
      """
