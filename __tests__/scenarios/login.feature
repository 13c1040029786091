Feature: Login and registration

  Scenario: Registering signs the user in
    When ada sends POST /register with:
      """
      {"username": "ada", "email": "ada@example.test", "plainPassword": {"first": "{password}", "second": "{password}"}}
      """
    Then the reply is 201 with {"msg": "The user has been created successfully"}
    And the id in its Location is called "ada"
    And its Location header is "http://localhost:3000/api/profile/{ada}"
    And it signs in "ada", whose id is "{ada}"
    When ada sends GET /profile/{ada}
    Then the reply is 200 with {"id": "{ada}", "username": "ada", "email": "ada@example.test"}
    And its Cache-Control header is "no-store"

  Scenario: A taken email is reported with the other problems
    Given ada has registered
    When a visitor sends POST /register with {"email": "ADA@example.test"}
    Then the form is refused with:
      | username            | This value should not be blank. |
      | email               | The email is already used.      |
      | plainPassword.first | This value should not be blank. |

  Scenario Outline: Logging in by username or email, whatever token comes along
    Given ada has registered
    And the next request has the header Authorization: Bearer null
    When a visitor sends POST /login with {"username": "<login>", "password": "{password}"}
    Then the reply is 200
    And it signs in "ada", whose id is "{ada}"

    Examples:
      | login            |
      | ada              |
      | ada@example.test |

  Scenario Outline: A wrong password and an unknown user look alike
    Given ada has registered
    When a visitor sends POST /login with {"username": "<login>", "password": "wrong"}
    Then the reply is 401 and exactly:
      """
      {"code": 401, "message": "Bad credentials", "type": "bad_credentials"}
      """

    Examples:
      | login  |
      | ada    |
      | nobody |

  Scenario: Only the cookie buys a new token
    Given ada has registered
    And 20 minutes pass
    When ada sends POST /token/refresh
    Then the reply is 200
    And ada is still signed in
    When a visitor sends POST /token/refresh
    Then the reply is 401

  Scenario: Logout takes effect at once, for this session only, and may be repeated
    Given ada has registered
    And ada has also logged in on a phone
    When ada sends POST /logout
    Then the reply is 204
    And ada is signed out
    But ada's phone is still signed in
    When ada sends POST /logout
    Then the reply is 204

  Scenario: Logout by the token alone
    Given ada has registered
    And ada has lost the cookie
    When ada sends POST /logout
    Then ada is signed out

  Scenario: Logout by the cookie, with an expired token
    Given ada has registered
    And ada has also logged in on a phone
    And 20 minutes pass
    When ada's phone sends POST /logout
    And ada sends POST /token/refresh
    And ada sends GET /sessions
    Then the reply is 200 with [{"current": true}]
