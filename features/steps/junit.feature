Feature: JUnit files

  Test runners often write JUnit that is not quite XML, and each has habits of its own. A table gives names and messages
  as the tests wrote them.

  Scenario: Quotes, colours and control characters
    Given a file named "a.test.cjs" with:
      """js
      const { test } = require("node:test");
      test('says "hi"', () => {
        throw new Error("\x1b[31mloose\x1b[0m lid ]]> \x07");
      });
      """
    When I run `node --test --test-reporter junit --test-reporter-destination report.xml`
    Then the test results in "report.xml" should be:
      | example   | result | message       |
      | says "hi" | failed | loose lid ]]> |

  Scenario: A test that passed when it was run again has passed
    Given a file named "report.xml" with:
      """xml
      <testsuite failures="1">
        <testcase name="opens"><flakyFailure message="stuck"/></testcase>
      </testsuite>
      """
    Then the test results in "report.xml" should be:
      | example | result |
      | opens   | passed |

  Scenario: The code in a traceback is no part of the message
    Given a file named "report.xml" with:
      """xml
      <testsuite><testcase name="test_lid"><error message="'lid'">Traceback (most recent call last):
        File "t.py", line 4, in test_lid
          self.assertEqual(jar["lid"], "sealed tight")
      KeyError: 'lid'
      </error></testcase></testsuite>
      """
    Then this step fails:
      """gherkin
      Then the test results in "report.xml" should be:
        | example  | result | message      |
        | test_lid | failed | sealed tight |
      """
    And its message has:
      """
      the message of "test_lid" lacks: sealed tight
      """
