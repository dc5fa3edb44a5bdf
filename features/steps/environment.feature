Feature: The environment

  Commands inherit Cucumber's environment. A change holds for the rest of its scenario, and never touches Cucumber's
  own process.

  Scenario: One variable
    Given I set the environment variable "JAR" to "dill"
    And I append " pickles" to the environment variable "JAR"
    And I prepend "sour " to the environment variable "JAR"
    When I run `printenv JAR`
    Then it should pass with exactly "sour dill pickles"
    When I unset the environment variable "JAR"
    And I run `printenv JAR`
    Then it should fail

  Scenario: A table of variables
    Given I set the environment variables to:
      | variable | value |
      | HERB     | dill  |
      | SPICE    | salt  |
    And I append the values to the environment variables:
      | variable | value |
      | SPICE    | y     |
    When I run `sh -c 'echo $SPICE $HERB'`
    Then the output should contain exactly "salty dill"

  Scenario: The workspace is the home directory
    A program cannot read or spoil your own settings.

    Given a file named "~/.jarrc" with "crunchy"
    When I run `sh -c 'cat "$HOME/.jarrc"'`
    Then the output should contain exactly "crunchy"
