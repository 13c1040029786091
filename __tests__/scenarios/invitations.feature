@accounts
Feature: Invitations

  Background:
    Given ada, bob and eve have registered
    And ada has created the account Acme

  Scenario: A user joins with the role that they were invited to, once
    When ada sends POST /accounts/{acme}/invitations with {"email": "Bob@Example.test ", "role": "manager"}
    Then the reply is 201 with {"email": "Bob@Example.test", "role": "manager"}
    And the id in its Location is called "invitation"
    And the link mailed to Bob@Example.test is called "link"
    When ada sends GET /accounts/{acme}/invitations/{invitation}
    Then the reply is 200 with {"id": "{invitation}"}
    When bob sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 200 with {"id": "{acme}", "name": "Acme", "users": [{"id": "{ada}"}, {"id": "{bob}"}]}
    And the members of Acme are "ada (manager), bob (manager)"
    When ada sends GET /accounts/{acme}/invitations
    Then the reply is 200 with []
    When bob sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 400 with {"type": "invalid_link"}

  Scenario: Accepting proves the address
    Given ada has invited bob@example.test to Acme as a member
    When bob sends POST /invitations/accept with {"token": "{link}"}
    And bob sends GET /profile/{bob}
    Then the reply is 200 with {"emailVerified": true}

  Scenario: Looking at an invitation does not spend it
    Given ada has invited bob@example.test to Acme as a member
    When a visitor sends POST /invitations/preview with {"token": "{link}"}
    Then the reply is 200 and exactly:
      """
      {"account": {"id": "{acme}", "name": "Acme"}, "sender": "ada", "email": "bob@example.test",
       "role": "member", "userId": "{bob}", "joined": false}
      """
    And no account has changed

  Scenario Outline: Only the invited address accepts, and only with the link
    Given ada has invited bob@example.test to Acme as a member
    When <who> sends POST /invitations/accept with <body>
    Then the reply is <status> with {"type": "<type>"}
    And no account has changed

    Examples:
      | who       | body                      | status | type            |
      | eve       | {"token": "{link}"}       | 403    | wrong_address   |
      | ada       | {"token": "{link}"}       | 403    | wrong_address   |
      | a visitor | {"token": "{link}"}       | 401    | token_not_found |
      | bob       | {"token": "{invitation}"} | 400    | invalid_link    |
      | bob       | {}                        | 400    | missing_token   |

  Scenario Outline: A link lives for seven days
    Given ada has invited new@example.test to Acme as a member
    And <minutes> minutes pass
    When nat signs up as new@example.test with the invitation
    Then the reply is <status>

    Examples:
      | minutes | status |
      | 10075   | 201    |
      | 10080   | 400    |

  Scenario: Resending voids the old link and starts the seven days again
    Given ada has invited new@example.test to Acme as a member
    And 5 days pass
    And ada sends POST /token/refresh
    When ada sends POST /accounts/{acme}/invitations/{invitation}/resend
    Then the reply is 204
    When nat signs up as new@example.test with the invitation
    Then the reply is 400
    Given the link mailed to new@example.test is called "link"
    And 5 days pass
    When nat signs up as new@example.test with the invitation
    Then the reply is 201

  Scenario: Inviting an address again replaces its invitation
    Given ada has invited bob@example.test to Acme as a manager
    When ada sends POST /accounts/{acme}/invitations with {"email": "BOB@example.test"}
    And ada sends GET /accounts/{acme}/invitations
    Then the reply is 200 with [{"email": "BOB@example.test", "role": "member"}]
    When bob sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 400

  Scenario: A revoked link is dead
    Given ada has invited bob@example.test to Acme as a member
    When ada sends DELETE /accounts/{acme}/invitations/{invitation}
    Then the reply is 204
    When bob sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 400
    And the members of Acme are "ada (manager)"

  Scenario: An invitation lapses when its sender is no longer a manager
    Given bob has joined Acme as a manager
    And bob has invited eve@example.test to Acme as a manager
    When ada sends PATCH /accounts/{acme}/members/{bob} with {"role": "member"}
    And eve sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 400

  Scenario: Somebody who was added another way, and removed, cannot come back with an old link
    Given the setting ACCOUNT_MEMBERS is "open"
    And ada has invited bob@example.test to Acme as a member
    And ada sends PATCH /accounts/{acme} with {"users": [{"id": "{ada}"}, {"id": "{bob}"}]}
    And ada sends DELETE /accounts/{acme}/members/{bob}
    When bob sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 400

  Scenario Outline: A form's problem is on its field
    When ada sends POST /accounts/{acme}/invitations with <body>
    Then the form is refused with:
      | <field> | <message> |
    And no account has changed

    Examples:
      | body                                           | field | message                                       |
      | {}                                             | email | This value should not be blank.               |
      | {"email": "a@example.test, b@example.test"}    | email | This value is not a valid email address.      |
      | {"email": "ADA@example.test"}                  | email | This person is already a member.              |
      | {"email": "bob@example.test", "role": "owner"} | role  | The value you selected is not a valid choice. |

  Scenario Outline: Only the account's managers see and handle invitations
    Given bob has joined Acme as a member
    And eve has created the account Elsewhere
    And ada has invited new@example.test to Acme as a member
    When <who> sends <request>
    Then the reply is <status>
    And no account has changed
    And new@example.test has been sent 1 mail

    Examples:
      | who | request                                                              | status |
      | bob | GET /accounts/{acme}/invitations                                     | 403    |
      | bob | POST /accounts/{acme}/invitations with {"email": "new@example.test"} | 403    |
      | bob | POST /accounts/{acme}/invitations/{invitation}/resend                | 403    |
      | bob | DELETE /accounts/{acme}/invitations/{invitation}                     | 403    |
      | eve | DELETE /accounts/{elsewhere}/invitations/{invitation}                | 404    |
      | eve | POST /accounts/{elsewhere}/invitations/{invitation}/resend           | 404    |

  Scenario Outline: A newcomer signs up into the account, with no second mail
    Given ada has invited new@example.test to Acme as a member
    And the setting <setting> is "<value>"
    When nat signs up as New@example.test with the invitation
    Then the reply is 201
    And the members of Acme are "ada (manager), nat (member)"
    And nat is still signed in
    And New@example.test has been sent 0 mails
    When nat sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 200 with {"id": "{acme}"}
    And the members of Acme are "ada (manager), nat (member)"

    Examples:
      | setting            | value    |
      | REGISTRATION       | open     |
      | REGISTRATION       | invite   |
      | EMAIL_VERIFICATION | required |

  Scenario: The link that a newcomer signed up with does not let them back in
    Given ada has invited new@example.test to Acme as a member
    And nat signs up as new@example.test with the invitation
    When ada sends GET /accounts/{acme}/invitations
    Then the reply is 200 with []
    Given ada sends PATCH /accounts/{acme} with {"users": [{"id": "{ada}"}]}
    When nat sends POST /invitations/accept with {"token": "{link}"}
    Then the reply is 400
    And the members of Acme are "ada (manager)"

  Scenario: An invitation opens the door to its own address only
    Given the setting REGISTRATION is "invite"
    And ada has invited new@example.test to Acme as a member
    When nat signs up as other@example.test with the invitation
    Then the form is refused with:
      | email | This invitation was sent to another email address. |
    And no account has changed
    And "nat" cannot log in with "{password}"

  Scenario: While registration is closed, invitations work for existing users only
    Given the setting REGISTRATION is "closed"
    And ada has invited new@example.test to Acme as a member
    When nat signs up as new@example.test with the invitation
    Then the reply is 403 with {"type": "registration_closed"}
    And no account has changed
    Given bob has joined Acme as a member
    Then the members of Acme are "ada (manager), bob (member)"
