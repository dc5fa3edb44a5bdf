Feature: Ports, and values that go from step to step

  Two steps set a variable: `a free port in` and `I remember`. Later commands have it in their environment, and `${NAME}`
  stands for it in later command lines, paths and expected text. Any other `${NAME}` stays as it is written.

  Scenario: A value from one command goes to the next
    `from the last command` keeps a check from reading what the earlier commands printed.

    When I run `sh -c 'echo "created job j$$"'`
    And I remember /job (\w+)/ from the output as "JOB"
    And I run `touch ${JOB}.done`
    And I run `echo cancelled ${JOB}`
    Then the output from the last command should contain exactly "cancelled ${JOB}"
    And the file "${JOB}.done" should exist
    But this step fails:
      """gherkin
      When I remember /job (\w+)/ from the output as "NEXT"
      """
    And its message begins:
      """
      Expected the output of `echo cancelled j
      """

  Scenario: A value stays one word, and plain text
    Files are written as given.

    Given a file named "jar.ini" with "label=dill (it's $5)\n"
    When I remember /^label=(.+?)$/ from the file "jar.ini" as "LABEL"
    And I run `printf '<%s>' ${LABEL} "${LABEL}" ${OTHER}`
    And I write to "note" with "${LABEL}"
    Then the output should contain exactly "<dill (it's $5)><dill (it's $5)><${OTHER}>"
    And the output should match /^<${LABEL}>/
    And a 8 byte file named "note" should exist

  Scenario: A server on a port of its own
    No other scenario is given the same port, however many run at once.

    Given a free port in "PORT"
    And a file named "server.cjs" with:
      """js
      require("node:http")
        .createServer((_, reply) => reply.end("pong"))
        .listen(process.env.PORT, "127.0.0.1");
      """
    When I run `node server.cjs` in the background
    And I wait for the port "PORT" to open
    And I run `node -e 'require("node:http").get(process.argv[1], (r) => r.pipe(process.stdout))' http://127.0.0.1:${PORT}`
    Then the output from the last command should contain exactly "pong"

  Scenario: A server that does not start
    The wait ends as soon as the server has, and shows what it printed.

    Given a free port in "PORT"
    When I run `sh -c 'echo no database; exit 1'` in the background
    Then this step fails:
      """gherkin
      When I wait for the port "PORT" to open
      """
    And its message has:
      """
      did not open on 127.0.0.1: the commands in the background have ended.

        $ sh -c 'echo no database; exit 1'
        │ no database
      """
