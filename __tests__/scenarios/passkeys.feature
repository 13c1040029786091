Feature: Passkeys

  Background:
    Given ada and bob have registered
    And ada has added the passkey " Laptop "

  Scenario: A passkey logs in with no username and no password
    When a visitor logs in with that passkey
    Then it signs in "ada", whose id is "{ada}"

  Scenario: Renaming
    When ada sends PATCH /passkeys/{passkey} with {"name": " "}
    Then the form is refused with:
      | name | This value should not be blank. |
    When ada sends GET /passkeys
    Then the reply is 200 with [{"id": "{passkey}", "name": "Laptop"}]
    When ada sends PATCH /passkeys/{passkey} with {"name": "Work laptop"}
    Then the reply is 204
    When ada sends GET /passkeys
    Then the reply is 200 with [{"name": "Work laptop"}]

  Scenario: Removing takes the current password
    When ada sends POST /passkeys/{passkey}/remove with {"current_password": "a guess"}
    Then the reply is 400
    When a visitor logs in with that passkey
    Then the reply is 200
    When ada sends POST /passkeys/{passkey}/remove with {"current_password": "{password}"}
    Then the reply is 204
    When a visitor logs in with that passkey
    Then the reply is 401 "This passkey does not work here. It may have been removed."

  Scenario: Nobody sees or changes another user's passkey
    When bob sends GET /passkeys
    Then the reply is 200 with []
    When bob sends PATCH /passkeys/{passkey} with {"name": "Mine"}
    Then the reply is 403
    When bob sends POST /passkeys/{passkey}/remove with {"current_password": "{password}"}
    Then the reply is 403
    When ada sends GET /passkeys
    Then the reply is 200 with [{"name": "Laptop"}]
