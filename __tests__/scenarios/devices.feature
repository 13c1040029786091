Feature: Devices, activity and leaving

  Background:
    Given ada and bob have registered
    And ada has also logged in on a phone

  Scenario: Sessions are listed with browser and address
    When ada sends GET /sessions
    Then the reply is 200 with:
      """
      [{"id": "{phoneSession}", "current": false, "browser": "Safari on iOS", "mobile": true},
       {"current": true, "browser": "Firefox on Linux", "address": "127.0.0.1"}]
      """

  Scenario Outline: Ending one session, or all the others
    When ada sends DELETE <path>
    Then the reply is 204
    And ada's phone is signed out
    But ada is still signed in
    And bob is still signed in

    Examples:
      | path                      |
      | /sessions/{phoneSession} |
      | /sessions                 |

  Scenario: Nobody ends another user's session
    When bob sends DELETE /sessions/{phoneSession}
    Then the reply is 403
    And ada's phone is still signed in

  Scenario: A user sees their own events, newest first
    Given "ada" cannot log in with "a guess"
    And ada sends PATCH /profile/{ada} with {"username": "countess", "current_password": "{password}"}
    When ada sends GET /activity
    Then the reply is 200 with:
      """
      [{"type": "username_changed", "detail": "countess"}, {"type": "login_failed"},
       {"type": "login_succeeded", "browser": "Safari on iOS"}, {"type": "registered"}]
      """

  Scenario: Deleting a user takes their password, and frees their name
    When ada sends POST /profile/{ada}/delete with {"current_password": "wrong"}
    Then the reply is 400
    And ada is still signed in
    When ada sends POST /profile/{ada}/delete with {"current_password": "{password}"}
    Then the reply is 204
    And ada's phone is signed out
    And "ada" cannot log in with "{password}"
    And ada has registered
