Feature: Profile and email

  Scenario Outline: A new username holds at once, and the session goes on
    Given ada has registered
    When ada sends <method> /<resource>/{ada} with:
      """
      {"username": "Countess", "email": "ada@example.test", "current_password": "{password}"}
      """
    Then the reply is 204
    And its Location header is "http://localhost:3000/api/<resource>/{ada}"
    And ada is still signed in
    And "countess" can log in with "{password}"

    Examples:
      | method | resource |
      | PUT    | profile  |
      | PATCH  | profile  |
      | PATCH  | users    |

  Scenario: A refused change reports every field and changes nothing
    Given ada and bob have registered
    When ada sends PUT /profile/{ada} with {"username": "BOB", "current_password": "wrong"}
    Then the form is refused with:
      | username         | The username is already used.               |
      | email            | This value should not be blank.             |
      | current_password | This value should be your current password. |
    When ada sends GET /profile/{ada}
    Then the reply is 200 with {"username": "ada", "email": "ada@example.test"}

  Scenario: A new email waits for its link, and the old address can undo it
    Given ada has registered
    And the link mailed to ada@example.test is called "first"
    And ada sends POST /email/verify with {"token": "{first}"}
    When ada sends PATCH /profile/{ada} with {"email": "new@example.test", "current_password": "{password}"}
    And ada sends GET /profile/{ada}
    Then the reply is 200 with {"email": "ada@example.test", "pendingEmail": "new@example.test"}
    Given the link mailed to new@example.test is called "confirm"
    When a visitor sends POST /email/verify with {"token": "{confirm}"}
    Then the reply is 204
    And ada is still signed in
    And "new@example.test" can log in with "{password}"
    But "ada@example.test" cannot log in with "{password}"
    Given the link mailed to ada@example.test is called "undo"
    When a visitor sends POST /email/undo with {"token": "{undo}"}
    Then the reply is 204
    And ada is signed out
    And "ada@example.test" can log in with "{password}"

  Scenario: A mistyped email hears nothing of its correction, and is free at once
    Given ada has registered
    And ada sends PATCH /profile/{ada} with {"email": "right@example.test", "current_password": "{password}"}
    And the link mailed to right@example.test is called "confirm"
    When a visitor sends POST /email/verify with {"token": "{confirm}"}
    Then the reply is 204
    And ada@example.test has been sent 1 mail
    When a visitor sends POST /register with:
      """
      {"username": "owner", "email": "ada@example.test", "plainPassword": {"first": "{password}", "second": "{password}"}}
      """
    Then the reply is 201

  Scenario: A change of email can be called off
    Given ada has registered
    And ada sends PATCH /profile/{ada} with {"email": "new@example.test", "current_password": "{password}"}
    And the link mailed to new@example.test is called "confirm"
    When ada sends DELETE /profile/{ada}/pending-email
    And a visitor sends POST /email/verify with {"token": "{confirm}"}
    Then the reply is 400
    And "ada@example.test" can log in with "{password}"

  Scenario: With verification off, no link is sent and a new email holds at once
    Given the setting EMAIL_VERIFICATION is "off"
    And ada has registered
    Then ada@example.test has been sent 0 mails
    When ada sends PATCH /profile/{ada} with {"email": "new@example.test", "current_password": "{password}"}
    And ada sends GET /profile/{ada}
    Then the reply is 200 with {"email": "new@example.test"}
    And ada@example.test has been sent 1 mail

  Scenario: With verification optional, the link works once and can be sent again
    Given ada has registered
    When ada sends POST /email/resend with {"username": "ada"}
    Then ada@example.test has been sent 2 mails
    Given the link mailed to ada@example.test is called "confirm"
    When a visitor sends POST /email/verify with {"token": "{confirm}"}
    And ada sends GET /profile/{ada}
    Then the reply is 200 with {"emailVerified": true}
    When a visitor sends POST /email/verify with {"token": "{confirm}"}
    Then the reply is 400

  Scenario: With verification required, there is no session before the link is used
    Given the setting EMAIL_VERIFICATION is "required"
    When ada sends POST /register with:
      """
      {"username": "ada", "email": "ada@example.test", "plainPassword": {"first": "{password}", "second": "{password}"}}
      """
    Then the reply is 201 and exactly:
      """
      {"msg": "The user has been created successfully"}
      """
    When ada sends POST /token/refresh
    Then the reply is 401
    When ada sends POST /login with {"username": "ada", "password": "{password}"}
    Then the reply is 403 with {"type": "email_not_verified"}
    Given the link mailed to ada@example.test is called "confirm"
    When ada sends POST /email/verify with {"token": "{confirm}"}
    Then "ada" can log in with "{password}"
