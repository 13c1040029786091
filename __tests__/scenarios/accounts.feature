@accounts
Feature: Accounts

  Background:
    Given ada, bob, cy and eve have registered
    And ada has created the account Acme
    And cy has joined Acme as a manager
    And bob has joined Acme as a member

  Scenario: An account has its users in the order they registered
    When bob sends GET /accounts/{acme}
    Then the reply is 200 with:
      """
      {"id": "{acme}", "name": "Acme", "users": [
        {"id": "{ada}", "username": "ada", "email": "ada@example.test"},
        {"id": "{bob}", "username": "bob", "email": "bob@example.test"},
        {"id": "{cy}", "username": "cy", "email": "cy@example.test"}]}
      """

  Scenario: A user has their accounts, and nobody else's
    Given eve has created the account Elsewhere
    When bob sends GET /users/{bob}
    Then the reply is 200 with:
      """
      {"id": "{bob}", "username": "bob", "email": "bob@example.test",
       "accounts": [{"id": "{acme}", "name": "Acme"}]}
      """
    When bob sends GET /users/{ada}
    Then the reply is 403

  Scenario: The list is the caller's accounts, oldest first
    Given eve has created the account Elsewhere
    And bob has created the account Aardvark
    When bob sends GET /accounts
    Then the reply is 200 with:
      """
      [{"id": "{acme}", "users": [{"id": "{ada}"}, {"id": "{bob}"}, {"id": "{cy}"}]},
       {"id": "{aardvark}", "users": [{"id": "{bob}"}]}]
      """
    When bob sends GET /accounts?limit=1
    Then the reply is 200 with [{"name": "Acme"}]
    And its Link header is called "next"

  Scenario: Somebody with no account gets an empty list
    When eve sends GET /accounts
    Then the reply is 200 with []

  Scenario: Whoever creates an account manages it
    When eve sends POST /accounts with {"name": "  Orchard "}
    Then the reply is 201 with {"name": "Orchard"}
    And the id in its Location is called "orchard"
    And its Location header is "http://localhost:3000/api/accounts/{orchard}"
    And the members of Orchard are "eve (manager)"

  Scenario: The users of a new account may leave its creator out
    When cy sends POST /accounts with {"name": "Gift", "users": [{"id": "{ada}"}, {"id": "{bob}"}]}
    Then the reply is 201
    And the id in its Location is called "gift"
    And the members of Gift are "ada (manager), bob (manager)"

  Scenario Outline: Adding somebody by id takes managing an account that they are in
    When bob sends POST /accounts with {"name": "Side", "users": <users>}
    Then the reply is 403
    And no account has changed

    Examples:
      | users                              |
      | [{"id": "{bob}"}, {"id": "{ada}"}] |
      | [{"id": "{ada}"}]                  |

  Scenario: PUT replaces the name and the users, and those who stay keep their role
    Given eve has created the account Elsewhere
    And ada has joined Elsewhere as a manager
    When ada sends PUT /accounts/{acme} with:
      """
      {"name": "Apex", "users": [
        {"id": "{bob}", "role": "manager", "username": "robert"}, {"id": "{eve}"}, {"id": "{eve}"}]}
      """
    Then the reply is 204
    And its Location header is "http://localhost:3000/api/accounts/{acme}"
    And the members of Acme are "bob (member), eve (manager)"
    When bob sends GET /accounts/{acme}
    Then the reply is 200 with {"name": "Apex"}
    When ada sends GET /accounts/{acme}
    Then the reply is 403

  Scenario: PATCH leaves the other field alone
    When ada sends PATCH /accounts/{acme} with {"name": "Apex"}
    Then the reply is 204
    And its Location header is "http://localhost:3000/api/accounts/{acme}"
    And the members of Acme are "ada (manager), bob (member), cy (manager)"
    When ada sends PATCH /accounts/{acme} with {"users": [{"id": "{ada}"}]}
    Then the reply is 204
    When ada sends GET /accounts/{acme}
    Then the reply is 200 with {"name": "Apex", "users": [{"id": "{ada}"}]}

  Scenario Outline: A blank name and an empty list are reported together
    When ada sends <request> with <body>
    Then the form is refused with:
      | name  | This value should not be blank.                               |
      | users | This Account needs to be associated with at least one User ID |
    And no account has changed

    Examples:
      | request                | body                       |
      | POST /accounts         | {"users": []}              |
      | PUT /accounts/{acme}   | {}                         |
      | PATCH /accounts/{acme} | {"name": " ", "users": []} |

  Scenario Outline: A body of the wrong shape is refused
    When ada sends PATCH /accounts/{acme} with <body>
    Then the reply is 400
    And no account has changed

    Examples:
      | body                                   |
      | {"name": 7}                            |
      | {"name": null}                         |
      | {"name": "two\\nlines"}                |
      | {"name": "a\\u0000b"}                  |
      | {"name": "Apex", "users": "{ada}"}     |
      | {"name": "Apex", "users": [{}]}        |
      | {"name": "Apex", "users": [{"id": 1}]} |

  Scenario Outline: Neither an unknown user nor a stranger can be added by id
    When ada sends <request> with {"name": "Apex", "users": [{"id": "{ada}"}, {"id": "<id>"}]}
    Then the reply is 403
    And no account has changed

    Examples:
      | request                | id     |
      | POST /accounts         | nobody |
      | POST /accounts         | {eve}  |
      | PUT /accounts/{acme}   | nobody |
      | PATCH /accounts/{acme} | {eve}  |

  Scenario: The operator may let managers add any user
    Given the setting ACCOUNT_MEMBERS is "open"
    When ada sends PATCH /accounts/{acme} with {"users": [{"id": "nobody"}]}
    Then the reply is 403
    When ada sends PATCH /accounts/{acme} with {"users": [{"id": "{eve}"}]}
    Then the reply is 204
    And the members of Acme are "eve (manager)"

  Scenario Outline: A write needs the current ETag, if it names one
    Given ada sends GET /accounts/{acme}
    And its ETag header is called "old"
    And cy sends PATCH /accounts/{acme} with {"name": "Apex"}
    And the next request has the header If-Match: {old}
    When ada sends <method> /accounts/{acme} with {"name": "Mine", "users": [{"id": "{ada}"}]}
    Then the reply is 412
    And no account has changed
    Given ada sends GET /accounts/{acme}
    And its ETag header is called "current"
    And the next request has the header If-Match: <match>
    When ada sends <method> /accounts/{acme} with {"name": "Mine", "users": [{"id": "{ada}"}]}
    Then the reply is 204

    Examples:
      | method | match              |
      | PUT    | {current}          |
      | PATCH  | {old}, W/{current} |
      | DELETE | *                  |

  Scenario: A stale list is a conflict, even if it names somebody who has become a stranger
    Given ada sends GET /accounts/{acme}
    And its ETag header is called "old"
    And cy sends DELETE /accounts/{acme}/members/{bob}
    And the next request has the header If-Match: {old}
    When ada sends PATCH /accounts/{acme} with {"users": [{"id": "{ada}"}, {"id": "{bob}"}]}
    Then the reply is 412
    And no account has changed

  Scenario Outline: Only a manager changes an account, and only a member reads it
    When <who> sends <request>
    Then the reply is 403
    And no account has changed

    Examples:
      | who | request                                      |
      | bob | PATCH /accounts/{acme} with {"name": "Mine"} |
      | bob | PUT /accounts/{acme} with not even JSON      |
      | bob | DELETE /accounts/{acme}                      |
      | eve | GET /accounts/{acme}                         |
      | eve | DELETE /accounts/{acme}                      |
      | ada | GET /accounts/missing                        |
      | ada | DELETE /accounts/missing                     |

  Scenario: Deleting an account takes its files and invitations, and no other's
    Given ada has created the account Other
    And ada uploads some text as "kept.txt" to Other
    And bob uploads some text as "gone.txt" to Acme
    And ada has invited eve@example.test to Acme as a member
    When cy sends DELETE /accounts/{acme}
    Then the reply is 204
    And the disk holds 1 file
    When ada sends GET /accounts
    Then the reply is 200 with [{"name": "Other"}]
    When eve sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 400
