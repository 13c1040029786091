@accounts
Feature: Members and their roles

  Background:
    Given ada, bob, cy and eve have registered
    And ada has created the account Acme
    And cy has joined Acme as a member
    And 1 minutes pass
    And bob has joined Acme as a member

  Scenario: Members see each other's roles
    When bob sends GET /accounts/{acme}/members
    Then the reply is 200 and exactly:
      """
      [{"id": "{ada}", "username": "ada", "email": "ada@example.test", "role": "manager"},
       {"id": "{bob}", "username": "bob", "email": "bob@example.test", "role": "member"},
       {"id": "{cy}", "username": "cy", "email": "cy@example.test", "role": "member"}]
      """

  Scenario: A manager hands over, and steps down
    When ada sends PATCH /accounts/{acme}/members/{bob} with {"role": "manager"}
    Then the reply is 204
    And its Location header is "http://localhost:3000/api/accounts/{acme}/members/{bob}"
    When ada sends PATCH /accounts/{acme}/members/{ada} with {"role": "member"}
    Then the reply is 204
    And the members of Acme are "ada (member), bob (manager), cy (member)"

  Scenario: A manager removes a member, and a member leaves
    When ada sends DELETE /accounts/{acme}/members/{bob}
    Then the reply is 204
    When cy sends DELETE /accounts/{acme}/members/{cy}
    Then the reply is 204
    And the members of Acme are "ada (manager)"
    When bob sends GET /accounts/{acme}
    Then the reply is 403

  Scenario Outline: What is refused changes nothing
    When <who> sends <request>
    Then the reply is <status>
    And no account has changed

    Examples:
      | who | request                                                       | status |
      | eve | GET /accounts/{acme}/members                                  | 403    |
      | eve | DELETE /accounts/{acme}/members/{eve}                         | 403    |
      | bob | DELETE /accounts/{acme}/members/{cy}                          | 403    |
      | bob | PATCH /accounts/{acme}/members/{bob} with {"role": "manager"} | 403    |
      | ada | PATCH /accounts/{acme}/members/{eve} with {"role": "member"}  | 403    |
      | ada | DELETE /accounts/{acme}/members/{eve}                         | 403    |
      | ada | PATCH /accounts/{acme}/members/{bob} with {"role": "owner"}   | 400    |
      | ada | PATCH /accounts/{acme}/members/{bob} with {}                  | 400    |

  Scenario Outline: The last manager cannot leave members behind
    When ada sends <request>
    Then the reply is 409 with {"type": "last_manager"}
    And no account has changed

    Examples:
      | request                                                                |
      | DELETE /accounts/{acme}/members/{ada}                                  |
      | PATCH /accounts/{acme}/members/{ada} with {"role": "member"}           |
      | PATCH /accounts/{acme} with {"users": [{"id": "{bob}"}]}               |
      | PUT /accounts/{acme} with {"name": "Apex", "users": [{"id": "{bob}"}]} |

  Scenario: The only member is told to delete the account instead of leaving
    Given eve has created the account Solo
    When eve sends DELETE /accounts/{solo}/members/{eve}
    Then the reply is 409 with {"type": "last_member"}
    And no account has changed

  Scenario: When the last manager deletes their user, the longest-standing member takes over
    Given ada uploads some text as "minutes.txt" to Acme
    When ada sends POST /profile/{ada}/delete with {"current_password": "{password}"}
    Then the reply is 204
    And the members of Acme are "bob (member), cy (manager)"
    And cy@example.test has been sent 3 mails
    And bob@example.test has been sent 2 mails
    When bob sends GET /accounts/{acme}/files/{file}/content
    Then the download is some text

  Scenario: Nobody is promoted while another manager stays
    Given ada sends PATCH /accounts/{acme}/members/{bob} with {"role": "manager"}
    When ada sends POST /profile/{ada}/delete with {"current_password": "{password}"}
    Then the members of Acme are "bob (manager), cy (member)"

  Scenario: An account goes with its only member, files and all
    Given eve has created the account Solo
    And eve uploads some text as "diary.txt" to Solo
    When eve sends POST /profile/{eve}/delete with {"current_password": "{password}"}
    Then the reply is 204
    And the disk holds 0 files

  Scenario: A user's export has their accounts, invitations and uploads
    Given eve has created the account Elsewhere
    And eve has invited bob@example.test to Elsewhere as a manager
    And bob has created the account Own
    And bob has invited new@example.test to Own as a member
    And ada uploads some text as "not his.txt" to Acme
    And bob uploads a picture as "his.png" to Acme
    When bob sends GET /profile/{bob}/export
    Then the reply is 200 with:
      """
      {"accounts": [{"name": "Acme", "role": "member"}, {"name": "Own", "role": "manager"}],
       "invitations": {
         "sent": [{"accountId": "{own}", "email": "new@example.test"}],
         "received": [{"accountId": "{elsewhere}", "role": "manager"}]},
       "files": [{"accountId": "{acme}", "originalFileName": "his.png"}]}
      """
