Feature: Conventions
  Checks run in one order: method, token, content type, permission, body.

  Background:
    Given ada and bob have registered

  Scenario Outline: A wrong method is refused before the token is looked at
    When a visitor sends <method> <path>
    Then the reply is 405
    And its Allow header is "<allowed>"

    Examples:
      | method | path           | allowed               |
      | GET    | /login         | POST                  |
      | DELETE | /profile/{ada} | GET, HEAD, PUT, PATCH |
      | GET    | /users         |                       |
      | POST   | /users         |                       |

  Scenario: An unknown path is 404
    When a visitor sends GET /nothing
    Then the reply is 404

  Scenario: A missing token is refused before the content type
    Given the next request has the header Content-Type: text/plain
    When a visitor sends PATCH /profile/{ada} with words
    Then the reply is 401 "JWT Token not found"
    And its WWW-Authenticate header is "Bearer"

  Scenario: A malformed token
    Given the next request has the header Authorization: Bearer null
    When ada sends GET /profile/{ada}
    Then the reply is 401 "Invalid JWT Token"

  Scenario: An expired token
    Given 15 minutes pass
    When ada sends GET /profile/{ada}
    Then the reply is 401 "Expired JWT Token"

  Scenario: A missing content type is refused before the permission
    Given the next request has no Content-Type header
    When bob sends PATCH /profile/{ada} with {}
    Then the reply is 415 "Invalid or missing Content-type header"

  Scenario: The permission is checked before the body
    When bob sends PATCH /profile/{ada} with {not JSON
    Then the reply is 403
    When ada sends PATCH /profile/{ada} with {not JSON
    Then the reply is 400 "The body is not valid JSON."

  Scenario Outline: A content type is harmless where there is no body
    Given the next request has the header Content-Type: <type>
    When ada sends <method> <path>
    Then the reply is <status>

    Examples:
      | type             | method | path           | status |
      | application/json | POST   | /token/refresh | 200    |
      | text/plain       | POST   | /logout        | 204    |
      | application/json | GET    | /sessions      | 200    |
      | application/json | DELETE | /sessions      | 204    |

  Scenario Outline: Another user is 403, whether or not they exist
    When ada sends GET /profile/<id>
    Then the reply is 403

    Examples:
      | id    |
      | {bob} |
      | 12345 |

  Scenario: A form error has every field, and all their problems at once
    When a visitor sends POST /register with:
      """
      {"username": "ada", "email": "new@example.test", "plainPassword": {"first": "{password}"}}
      """
    Then the reply is 400 with:
      """
      {"message": "Validation Failed", "children": {
        "email": {},
        "username": {"errors": ["The username is already used."]},
        "plainPassword": {"children": {"first": {"errors": ["The entered passwords don't match."]}, "second": {}}}}}
      """
