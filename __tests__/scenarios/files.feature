@accounts
Feature: Files

  Background:
    Given ada, bob and eve have registered
    And ada has created the account Acme
    And bob has joined Acme as a member

  Scenario: A member uploads a file, and the others read it
    When bob uploads a picture as "IMG_1.png" to Acme, named "Our logo"
    Then the reply is 201
    And its Location header is "http://localhost:3000/api/accounts/{acme}/files/{file}"
    When ada sends GET /accounts/{acme}/files/{file}
    Then the reply is 200 with:
      """
      {"id": "{file}", "originalFileName": "IMG_1.png", "internalFileName": "{file}",
       "guessedExtension": "png", "displayedFileName": "Our logo", "fileSize": 68}
      """
    When ada sends GET /accounts/{acme}/files/{file}/content
    Then the download is a picture
    And its Content-Type header is "image/png"
    And its Content-Length header is "68"
    And its Content-Disposition header is 'attachment; filename="Our logo"'
    And its X-Content-Type-Options header is "nosniff"

  Scenario: Files are listed oldest first, under their own names by default
    Given ada uploads some text as "b.txt" to Acme
    And ada uploads some text as "a.txt" to Acme, named " "
    When bob sends GET /accounts/{acme}/files
    Then the reply is 200 with [{"displayedFileName": "b.txt"}, {"displayedFileName": "a.txt"}]
    When bob sends GET /accounts/{acme}/files?limit=1
    Then the reply is 200 with [{"displayedFileName": "b.txt"}]
    And its Link header is called "next"

  Scenario Outline: The type is guessed from the content, whatever the name says
    When ada uploads <content> as "<name>" to Acme
    Then the reply is 201 with {"guessedExtension": "<extension>"}

    Examples:
      | content       | name      | extension |
      | a picture     | notes.txt | png       |
      | some text     | page.html | txt       |
      | unknown bytes | photo.png | bin       |

  Scenario Outline: A manager renames a file, and can change nothing else
    Given bob uploads some text as "draft.txt" to Acme
    When ada sends <method> /accounts/{acme}/files/{file} with {"name": "Final", "fileSize": 1}
    Then the reply is 400 with {"errors": ["This form should not contain extra fields."]}
    And no account has changed
    When ada sends <method> /accounts/{acme}/files/{file} with {"name": " "}
    Then the form is refused with:
      | name | This value should not be blank. |
    When ada sends <method> /accounts/{acme}/files/{file} with {"name": "Final"}
    Then the reply is 204
    And its Location header is "http://localhost:3000/api/accounts/{acme}/files/{file}"
    When bob sends GET /accounts/{acme}/files/{file}
    Then the reply is 200 with {"displayedFileName": "Final", "originalFileName": "draft.txt"}

    Examples:
      | method |
      | PUT    |
      | PATCH  |

  Scenario: Deleting a file removes its bytes, and no other's
    Given bob uploads some text as "kept.txt" to Acme
    And bob uploads some text as "gone.txt" to Acme
    When ada sends DELETE /accounts/{acme}/files/{file}
    Then the reply is 204
    And the disk holds 1 file
    When ada sends GET /accounts/{acme}/files/{file}/content
    Then the reply is 403
    When ada sends GET /accounts/{acme}/files
    Then the reply is 200 with [{"displayedFileName": "kept.txt"}]

  Scenario Outline: A file is reached only through its own account, and changed only by managers
    Given eve has created the account Elsewhere
    And bob uploads some text as "plan.txt" to Acme
    When <who> sends <request>
    Then the reply is 403
    And no account has changed

    Examples:
      | who | request                                                    |
      | eve | GET /accounts/{acme}/files                                 |
      | eve | GET /accounts/{acme}/storage                               |
      | eve | GET /accounts/{acme}/files/{file}/content                  |
      | eve | GET /accounts/{elsewhere}/files/{file}                     |
      | eve | GET /accounts/{elsewhere}/files/{file}/content             |
      | eve | PUT /accounts/{elsewhere}/files/{file} with {"name": "x"}  |
      | eve | DELETE /accounts/{elsewhere}/files/{file}                  |
      | bob | PATCH /accounts/{acme}/files/{file} with {"name": "x"}     |
      | bob | DELETE /accounts/{acme}/files/{file}                       |
      | ada | GET /accounts/{acme}/files/missing                         |
      | ada | PATCH /accounts/{acme}/files/missing with {"other": "key"} |

  Scenario: A stranger cannot upload
    When eve uploads some text as "spam.txt" to Acme
    Then the reply is 403
    And no account has changed

  Scenario: An upload is multipart
    When ada sends POST /accounts/{acme}/files with {"name": "x"}
    Then the reply is 415 "Invalid or missing Content-type header"

  Scenario: A file may be as large as the limit, and no larger
    Given the setting MAX_FILE_MB is "1"
    When ada uploads a byte over a megabyte as "big" to Acme
    Then the reply is 413 with {"type": "file_too_large", "message": "A file can be 1 MB at most."}
    And no account has changed
    When ada uploads one megabyte as "big" to Acme
    Then the reply is 201

  Scenario: Each account has its own quota, and deleting makes room
    Given the setting ACCOUNT_QUOTA_MB is "1"
    And ada has created the account Other
    And ada uploads one megabyte as "big" to Acme
    When bob sends GET /accounts/{acme}/storage
    Then the reply is 200 with {"usedBytes": 1048576, "quotaBytes": 1048576}
    When bob uploads some text as "more" to Acme
    Then the reply is 413 with {"type": "quota_exceeded"}
    And no account has changed
    Given ada sends DELETE /accounts/{acme}/files/{file}
    When bob uploads some text as "more" to Acme
    Then the reply is 201
    When ada uploads one megabyte as "big" to Other
    Then the reply is 201
