Feature: Posts
  Signed-in users read every post. Only its author changes one.

  Background:
    Given ada and bob have registered
    And ada sends POST /posts with {"title": " Hello ", "body": "<b>Two</b>\nlines"}
    And the id in its Location is called "post"

  Scenario: Any signed-in user reads a post, as it was written
    When bob sends GET /posts/{post}
    Then the reply is 200 with:
      """
      {"title": "Hello", "body": "<b>Two</b>\nlines", "author": {"id": "{ada}", "username": "ada"}}
      """

  Scenario: The newest comes first
    When bob sends POST /posts with {"title": "Later", "body": "Text"}
    Then the reply is 201
    When ada sends GET /posts
    Then the reply is 200 with [{"title": "Later"}, {"title": "Hello"}]

  Scenario: PATCH changes what it names, and PUT needs both fields
    When ada sends PATCH /posts/{post} with {"body": "New", "userId": "{bob}"}
    Then the reply is 204
    And its Location header is "http://localhost:3000/api/posts/{post}"
    When ada sends PUT /posts/{post} with {"title": "Two\nlines"}
    Then the form is refused with:
      | title | This value should be a single line. |
      | body  | This value should not be blank.     |
    When ada sends GET /posts/{post}
    Then the reply is 200 with {"title": "Hello", "body": "New", "author": {"id": "{ada}"}}

  Scenario Outline: Another user's write is refused, and changes nothing
    When bob sends <method> /posts/{post} with {"title": "Mine", "body": "Mine"}
    Then the reply is 403
    When ada sends GET /posts/{post}
    Then the reply is 200 with {"title": "Hello"}

    Examples:
      | method |
      | PUT    |
      | PATCH  |
      | DELETE |

  Scenario: A deleted post is 404
    When ada sends DELETE /posts/{post}
    Then the reply is 204
    When bob sends GET /posts/{post}
    Then the reply is 404

  Scenario: Posts are exported and deleted with their author
    When ada sends GET /profile/{ada}/export
    Then the reply is 200 with {"posts": [{"title": "Hello"}]}
    When ada sends POST /profile/{ada}/delete with {"current_password": "{password}"}
    And bob sends GET /posts
    Then the reply is 200 with []

  Scenario: The operator can remove the area
    Given the setting POSTS is "off"
    When ada sends GET /posts
    Then the reply is 404
