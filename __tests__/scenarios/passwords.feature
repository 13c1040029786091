Feature: Passwords

  Background:
    Given the setting EMAIL_VERIFICATION is "off"
    And ada has registered

  Scenario: Changing the password ends the other sessions and keeps this one
    Given ada has also logged in on a phone
    When ada sends POST /password/{ada}/change with:
      """
      {"current_password": "{password}", "plainPassword": {"first": "quiet harbour 7", "second": "quiet harbour 7"}}
      """
    Then the reply is 200 "The password has been changed"
    And ada is still signed in
    But ada's phone is signed out
    And "ada" can log in with "quiet harbour 7"
    And "ada" cannot log in with "{password}"

  Scenario: A wrong current password is a field error, not a logout
    When ada sends POST /password/{ada}/change with:
      """
      {"current_password": "wrong", "plainPassword": {"first": "quiet harbour 7", "second": "other"}}
      """
    Then the form is refused with:
      | current_password    | This value should be your current password. |
      | plainPassword.first | The entered passwords don't match.          |
    And ada is still signed in
    And "ada" can log in with "{password}"

  Scenario Outline: Asking for a reset link does not tell who has registered
    When a visitor sends POST /password/reset/request with {"username": "<login>"}
    Then the reply is 200 "An email has been sent. It contains a link you must click to reset your password."
    And ada@example.test has been sent <mails> mails

    Examples:
      | login            | mails |
      | ada              | 1     |
      | ADA@example.test | 1     |
      | nobody           | 0     |

  Scenario: A reset link survives a weak password, works once, and ends every session
    Given a visitor sends POST /password/reset/request with {"username": "ada"}
    And the link mailed to ada@example.test is called "link"
    When a visitor sends POST /password/reset/confirm with {"token": "{link}", "plainPassword": {"first": "short", "second": "short"}}
    Then the form is refused with:
      | plainPassword.first | This value is too short. It should have 8 characters or more. |
    When a visitor sends POST /password/reset/confirm with {"token": "{link}", "plainPassword": {"first": "quiet harbour 7", "second": "quiet harbour 7"}}
    Then the reply is 200 "The password has been reset successfully"
    And ada is signed out
    When a visitor sends POST /password/reset/confirm with {"token": "{link}", "plainPassword": {"first": "third attempt 3", "second": "third attempt 3"}}
    Then the reply is 400
    And "ada" can log in with "quiet harbour 7"

  Scenario: A reset link lasts an hour
    Given a visitor sends POST /password/reset/request with {"username": "ada"}
    And the link mailed to ada@example.test is called "link"
    And 60 minutes pass
    When a visitor sends POST /password/reset/confirm with {"token": "{link}", "plainPassword": {"first": "quiet harbour 7", "second": "quiet harbour 7"}}
    Then the reply is 400
    And "ada" can log in with "{password}"

  Scenario: A reset needs a token
    When a visitor sends POST /password/reset/confirm with {}
    Then the reply is 400 "You must submit a token."
