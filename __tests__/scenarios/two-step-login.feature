Feature: Two-step login

  Background:
    Given ada has registered

  Scenario: Nothing changes until a code confirms the key
    When ada sends POST /totp with {"current_password": "{password}"}
    Then the reply is 200
    And the reply's secret is remembered
    And "ada" can log in with "{password}"
    When ada sends POST /totp/confirm with {"code": "12345"}
    Then the form is refused with:
      | code | This is not the code for this key. Check that your device's clock is right. |
    And "ada" can log in with "{password}"
    When the app shows a new code
    And ada sends POST /totp/confirm with {"code": "{code}"}
    Then the reply is 200
    And "ada" cannot log in with "{password}"

  Scenario: A login takes the password and then a code, which works once
    Given ada has set up an authenticator app
    And the app shows a new code
    When a visitor sends POST /login with {"username": "ada", "password": "{password}"}
    Then the reply is 401 with {"type": "second_factor_required"}
    And the reply's challenge is remembered
    When a visitor sends POST /login/second-factor with {"challenge": "{challenge}", "code": "{code}"}
    Then it signs in "ada", whose id is "{ada}"
    When a visitor sends POST /login with {"username": "ada", "password": "{password}"}
    And the reply's challenge is remembered
    And a visitor sends POST /login/second-factor with {"challenge": "{challenge}", "code": "{code}"}
    Then the reply is 401 "This code is wrong, or was already used."
    When a visitor sends POST /login/second-factor with {"challenge": "{challenge}", "code": "{recoveryCode}"}
    Then it signs in "ada", whose id is "{ada}"

  Scenario: A code is nothing without the password
    Given ada has set up an authenticator app
    And the app shows a new code
    When a visitor sends POST /login/second-factor with {"challenge": "made up", "code": "{code}"}
    Then the reply is 401 with {"type": "invalid_challenge"}

  Scenario Outline: A change takes the current password
    Given ada has set up an authenticator app
    When ada sends POST <path> with {"current_password": "a guess"}
    Then the form is refused with:
      | current_password | This value should be your current password. |
    When a visitor sends POST /login with {"username": "ada", "password": "{password}"}
    And the reply's challenge is remembered
    And a visitor sends POST /login/second-factor with {"challenge": "{challenge}", "code": "{recoveryCode}"}
    Then the reply is 200

    Examples:
      | path                 |
      | /totp                |
      | /totp/recovery-codes |
      | /totp/remove         |

  Scenario: Turning it off
    Given ada has set up an authenticator app
    When ada sends POST /totp/remove with {"current_password": "{password}"}
    Then the reply is 204
    And "ada" can log in with "{password}"
    When ada sends GET /totp
    Then the reply is 200 and exactly:
      """
      {"enabled": false, "recoveryCodesLeft": 0}
      """
