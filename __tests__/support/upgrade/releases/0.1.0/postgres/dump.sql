CREATE TABLE accounts (
    id text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE authenticator_setups (
    session_id text NOT NULL COLLATE pg_catalog."C",
    sealed_secret text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE authenticators (
    user_id text NOT NULL COLLATE pg_catalog."C",
    sealed_secret text NOT NULL,
    last_step bigint NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE cards (
    user_id text NOT NULL COLLATE pg_catalog."C",
    customer_id text NOT NULL COLLATE pg_catalog."C",
    payment_method_id text NOT NULL,
    brand text NOT NULL,
    last_four text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE counters (
    id text NOT NULL COLLATE pg_catalog."C",
    count integer NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE events (
    id text NOT NULL COLLATE pg_catalog."C",
    user_id text COLLATE pg_catalog."C",
    type text NOT NULL,
    detail text,
    address text NOT NULL,
    user_agent text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE files (
    id text NOT NULL COLLATE pg_catalog."C",
    account_id text NOT NULL COLLATE pg_catalog."C",
    uploader_id text COLLATE pg_catalog."C",
    original_name text NOT NULL,
    displayed_name text NOT NULL,
    extension text NOT NULL,
    media_type text NOT NULL,
    size bigint NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE identities (
    id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    issuer text NOT NULL COLLATE pg_catalog."C",
    subject text NOT NULL COLLATE pg_catalog."C",
    authority text NOT NULL,
    email text,
    created_at bigint NOT NULL
);
CREATE TABLE invitations (
    id text NOT NULL COLLATE pg_catalog."C",
    account_id text NOT NULL COLLATE pg_catalog."C",
    sender_id text NOT NULL COLLATE pg_catalog."C",
    secret_hash text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL,
    email_key text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    redeemed boolean NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE links (
    id text NOT NULL COLLATE pg_catalog."C",
    secret_hash text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    purpose text NOT NULL,
    email text NOT NULL,
    email_key text NOT NULL COLLATE pg_catalog."C",
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE loose_customers (
    id text NOT NULL COLLATE pg_catalog."C",
    sign_up text COLLATE pg_catalog."C",
    customer_id text,
    setup_intent_id text,
    discard_at bigint NOT NULL
);
CREATE TABLE loose_files (
    id text NOT NULL COLLATE pg_catalog."C",
    sweep_at bigint NOT NULL
);
CREATE TABLE mails (
    id text NOT NULL COLLATE pg_catalog."C",
    sealed_message text NOT NULL,
    attempts integer NOT NULL,
    created_at bigint NOT NULL,
    send_at bigint NOT NULL
);
CREATE TABLE memberships (
    account_id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    role text NOT NULL,
    created_at bigint NOT NULL
);
CREATE TABLE migrations (
    name text NOT NULL
);
CREATE TABLE passkeys (
    id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    credential_id text NOT NULL COLLATE pg_catalog."C",
    public_key text NOT NULL,
    counter bigint NOT NULL,
    transports json NOT NULL,
    name text NOT NULL,
    created_at bigint NOT NULL,
    last_used_at bigint
);
CREATE TABLE pending_logins (
    challenge_hash text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    method text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE posts (
    id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    title text NOT NULL,
    body text NOT NULL,
    created_at bigint NOT NULL,
    updated_at bigint NOT NULL
);
CREATE TABLE provider_trips (
    id text NOT NULL COLLATE pg_catalog."C",
    sealed_trip text NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE recovery_codes (
    user_id text NOT NULL COLLATE pg_catalog."C",
    code_hash text NOT NULL COLLATE pg_catalog."C"
);
CREATE TABLE sessions (
    id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    secret_hash text NOT NULL COLLATE pg_catalog."C",
    address text NOT NULL,
    user_agent text NOT NULL,
    created_at bigint NOT NULL,
    last_used_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE signing_keys (
    id text NOT NULL COLLATE pg_catalog."C",
    public_key text NOT NULL,
    sealed_private_key text NOT NULL,
    created_at bigint NOT NULL,
    retired_at bigint
);
CREATE TABLE spent_challenges (
    id text NOT NULL COLLATE pg_catalog."C",
    expires_at bigint NOT NULL
);
CREATE TABLE trusted_devices (
    id text NOT NULL COLLATE pg_catalog."C",
    user_id text NOT NULL COLLATE pg_catalog."C",
    secret_hash text NOT NULL COLLATE pg_catalog."C",
    address text NOT NULL,
    user_agent text NOT NULL,
    created_at bigint NOT NULL,
    expires_at bigint NOT NULL
);
CREATE TABLE users (
    id text NOT NULL COLLATE pg_catalog."C",
    username text NOT NULL,
    username_key text NOT NULL COLLATE pg_catalog."C",
    email text NOT NULL,
    email_key text NOT NULL COLLATE pg_catalog."C",
    email_verified boolean NOT NULL,
    pending_email text,
    password_hash text,
    roles json NOT NULL,
    enabled boolean NOT NULL,
    created_at bigint NOT NULL
);
INSERT INTO accounts VALUES ('01a296ee-8284-730d-9e96-c7e04561d722', 'Acme', 1797828543108);
INSERT INTO accounts VALUES ('01a296ee-8493-7258-89d2-13d4689f11bb', 'Acme', 1797828543636);
INSERT INTO authenticators VALUES ('01a296ee-856b-7615-b185-954786314753', '_q_Xty_QAY0M5rWs_VY-gB5ViR_GWnuKddhFhHZiAfRj2_ogJjaB-pA28mK0HWJ3auOEledCfcZVhpLn', 59927619, 1797828543930);
INSERT INTO authenticators VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'Owdiafi02HZ-uDr3uYnuRQ1Z_w5p_Z579YduymKdweedjJtG6uNiyE-rSu8itJROIDq3RchBL02WLOHQ', 59927618, 1797828544324);
INSERT INTO authenticators VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', 'SgLBNjeUAhubnxryxAf5hC43PUVPkOs84TXPoelovWKk43MQTsVt3MP5_LpZD2PdkEQ1nH3oeiePQ5rJ', 59927618, 1797828544415);
INSERT INTO events VALUES ('01a296ee-723f-729e-a6d5-1dac68b9a4fc', '01a296ee-723b-766f-9b6d-9b1f046cf541', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828538943);
INSERT INTO events VALUES ('01a296ee-730b-7311-a317-b5b92c9caaac', '01a296ee-723b-766f-9b6d-9b1f046cf541', 'email_verified', 'İpek@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539147);
INSERT INTO events VALUES ('01a296ee-7341-74ec-a061-c300e1ed99c5', '01a296ee-733f-757a-88c3-8a1c0df4d9c7', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539201);
INSERT INTO events VALUES ('01a296ee-7372-749e-b678-0e7613b54ec9', '01a296ee-733f-757a-88c3-8a1c0df4d9c7', 'email_verified', 'odysseas@xn--bcher-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539250);
INSERT INTO events VALUES ('01a296ee-738f-7217-8253-5bcd472f4393', '01a296ee-738d-70a4-9044-0302e0d09b22', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539279);
INSERT INTO events VALUES ('01a296ee-73b9-7045-b252-6949a09cdf35', '01a296ee-738d-70a4-9044-0302e0d09b22', 'email_verified', 'alice@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539321);
INSERT INTO events VALUES ('01a296ee-73d1-75ea-bb77-25ba899a6c9f', '01a296ee-73ce-7796-9d4c-7febe43f1b12', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539345);
INSERT INTO events VALUES ('01a296ee-73fc-75be-a7fa-41cb29871930', '01a296ee-73ce-7796-9d4c-7febe43f1b12', 'email_verified', 'joiner@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539388);
INSERT INTO events VALUES ('01a296ee-7426-74bb-9eeb-135f2a219800', '01a296ee-7424-70bd-bad3-a83760b4decc', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539430);
INSERT INTO events VALUES ('01a296ee-744d-76b0-b4bb-9395c591d28c', '01a296ee-7424-70bd-bad3-a83760b4decc', 'email_verified', 'admin@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539469);
INSERT INTO events VALUES ('01a296ee-7468-730a-8b19-6373ac942642', '01a296ee-7466-70f9-836e-14a7f05b28e9', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539496);
INSERT INTO events VALUES ('01a296ee-7492-744f-824c-f352e0fdbd33', '01a296ee-7466-70f9-836e-14a7f05b28e9', 'email_verified', 'weiß@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539538);
INSERT INTO events VALUES ('01a296ee-74a8-7598-b319-be7f6decae47', '01a296ee-74a6-77b7-a282-8033544b1816', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539560);
INSERT INTO events VALUES ('01a296ee-74d2-72dc-ae26-66920990e275', '01a296ee-74a6-77b7-a282-8033544b1816', 'email_verified', 'weiss@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539602);
INSERT INTO events VALUES ('01a296ee-74f3-71a2-a219-321489df6200', '01a296ee-74f1-7609-85ee-e12840666978', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539635);
INSERT INTO events VALUES ('01a296ee-751a-76bd-9544-ac8ee5ef6fec', '01a296ee-74f1-7609-85ee-e12840666978', 'email_verified', 'isik1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539674);
INSERT INTO events VALUES ('01a296ee-752e-7589-866b-c6294c2937e0', '01a296ee-752d-72ef-805b-676a8460bdc5', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539694);
INSERT INTO events VALUES ('01a296ee-7559-70b8-b508-7fb15a0695f9', '01a296ee-752d-72ef-805b-676a8460bdc5', 'email_verified', 'isik2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539737);
INSERT INTO events VALUES ('01a296ee-756c-737b-9c6e-d62b17180da1', '01a296ee-756b-7496-8316-bd1124eeb575', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539756);
INSERT INTO events VALUES ('01a296ee-7594-721e-87f3-e81015ea3633', '01a296ee-756b-7496-8316-bd1124eeb575', 'email_verified', 'blank1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539796);
INSERT INTO events VALUES ('01a296ee-75b1-772b-8bb9-ad1c32b707f7', '01a296ee-75af-717f-9324-0ac14b15f94b', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539825);
INSERT INTO events VALUES ('01a296ee-75e6-7691-b810-3321bdc1c18f', '01a296ee-75af-717f-9324-0ac14b15f94b', 'email_verified', 'blank2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539878);
INSERT INTO events VALUES ('01a296ee-75f9-7318-951e-111b2eb0bc33', '01a296ee-75f8-749d-918b-986dd5d82593', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539897);
INSERT INTO events VALUES ('01a296ee-7623-725a-945d-71d063234332', '01a296ee-75f8-749d-918b-986dd5d82593', 'email_verified', 'max@xn--mller-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539939);
INSERT INTO events VALUES ('01a296ee-7639-7371-a425-dc726a66400b', '01a296ee-7637-73c6-b4a4-35160703aefc', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539961);
INSERT INTO events VALUES ('01a296ee-7664-721a-84de-653e7bfa0b01', '01a296ee-7637-73c6-b4a4-35160703aefc', 'email_verified', 'max@müller.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828540004);
INSERT INTO events VALUES ('01a296ee-7eae-777b-823f-e5e650dae7df', '01a296ee-7eac-75cc-ae75-6eadedc6d147', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542126);
INSERT INTO events VALUES ('01a296ee-7f83-7678-8a4b-522d2ed3547d', '01a296ee-7f81-726e-8046-5002aa8eca5b', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542339);
INSERT INTO events VALUES ('01a296ee-7fd2-70eb-9fb7-be82f8debedd', '01a296ee-7fd0-70ca-9e2e-546ab8d604cf', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542418);
INSERT INTO events VALUES ('01a296ee-7ffa-77bc-8746-2d663b432051', '01a296ee-7fd0-70ca-9e2e-546ab8d604cf', 'email_verified', 'moved@xn--mller-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542458);
INSERT INTO events VALUES ('01a296ee-8064-749b-9aab-c478f9dfa509', '01a296ee-7fd0-70ca-9e2e-546ab8d604cf', 'email_change_requested', 'elsewhere@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542564);
INSERT INTO events VALUES ('01a296ee-8094-7732-b179-28ab9b0fb78a', '01a296ee-7fd0-70ca-9e2e-546ab8d604cf', 'email_changed', 'elsewhere@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542612);
INSERT INTO events VALUES ('01a296ee-80f6-760d-9b8a-6aaeb86f65c5', '01a296ee-80f4-7110-a428-9a19074925de', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542710);
INSERT INTO events VALUES ('01a296ee-8129-75ef-973f-cf7f50995327', '01a296ee-80f4-7110-a428-9a19074925de', 'email_verified', 'voß@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542761);
INSERT INTO events VALUES ('01a296ee-815a-7538-9b6a-fbe1793b08f8', '01a296ee-80f4-7110-a428-9a19074925de', 'email_change_requested', 'leaver@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542810);
INSERT INTO events VALUES ('01a296ee-81a0-73f8-8bc8-b36e260a34ee', '01a296ee-80f4-7110-a428-9a19074925de', 'email_changed', 'leaver@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542880);
INSERT INTO events VALUES ('01a296ee-81e4-75ee-8cbb-1cbf54a745be', '01a296ee-81e0-763a-acd8-692cde65f838', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542948);
INSERT INTO events VALUES ('01a296ee-8213-71a9-8902-14f4eca15f7c', '01a296ee-81e0-763a-acd8-692cde65f838', 'email_verified', 'voss@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542995);
INSERT INTO events VALUES ('01a296ee-823f-716f-8e44-34ea8604ea1a', '01a296ee-823a-7228-bc89-9865ba107b5b', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543039);
INSERT INTO events VALUES ('01a296ee-8272-72e8-bf00-a51c8eb57116', '01a296ee-823a-7228-bc89-9865ba107b5b', 'email_verified', 'host@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543090);
INSERT INTO events VALUES ('01a296ee-83b4-7513-84f2-80bb0c045a29', '01a296ee-83b0-75ff-8994-b207e736d15f', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543412);
INSERT INTO events VALUES ('01a296ee-857a-75cb-81e1-74d4de1276e7', '01a296ee-856b-7615-b185-954786314753', 'email_verified', 'tess@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543866);
INSERT INTO events VALUES ('01a296ee-85bd-7519-9d42-e2ad44b064a6', '01a296ee-856b-7615-b185-954786314753', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543933);
INSERT INTO events VALUES ('01a296ee-8765-734d-a190-e71293ad8f95', '01a296ee-8763-77bf-aec4-51b71efcdaa4', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544357);
INSERT INTO events VALUES ('01a296ee-878a-747b-bfa7-ec24fdafbf00', '01a296ee-8763-77bf-aec4-51b71efcdaa4', 'email_verified', 'rita@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544394);
INSERT INTO events VALUES ('01a296ee-87a2-754d-bf26-ab1ec15780e5', '01a296ee-8763-77bf-aec4-51b71efcdaa4', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544418);
INSERT INTO events VALUES ('01a296ee-845b-76db-a5cd-9eb5b90a2039', '01a296ee-83b0-75ff-8994-b207e736d15f', 'email_verified', 'sam@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543579);
INSERT INTO events VALUES ('01a296ee-856d-7382-8ec0-1a30645dcf77', '01a296ee-856b-7615-b185-954786314753', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543853);
INSERT INTO events VALUES ('01a296ee-860b-77d5-ac47-f0aba240761e', '01a296ee-856b-7615-b185-954786314753', 'device_trusted', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544011);
INSERT INTO events VALUES ('01a296ee-860c-72eb-8bf6-35c2ddb96645', '01a296ee-856b-7615-b185-954786314753', 'login_succeeded', 'password', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544012);
INSERT INTO events VALUES ('01a296ee-866c-755c-86d2-f92adf886933', '01a296ee-8667-75f3-9439-052a6bf92487', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544108);
INSERT INTO events VALUES ('01a296ee-8693-7688-9268-be3c81d92dbb', '01a296ee-8667-75f3-9439-052a6bf92487', 'email_verified', 'olga@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544147);
INSERT INTO events VALUES ('01a296ee-86ac-754e-8414-2fa9470cde6b', '01a296ee-8667-75f3-9439-052a6bf92487', 'email_change_requested', 'intruder1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544172);
INSERT INTO events VALUES ('01a296ee-86cf-745c-b8f3-e9a4a5ad4583', '01a296ee-8667-75f3-9439-052a6bf92487', 'email_changed', 'intruder1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544207);
INSERT INTO events VALUES ('01a296ee-871a-76a9-84b4-b574e7dab07f', '01a296ee-8667-75f3-9439-052a6bf92487', 'password_changed', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544282);
INSERT INTO events VALUES ('01a296ee-8747-75bf-a636-f956adee556c', '01a296ee-8667-75f3-9439-052a6bf92487', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544327);
INSERT INTO events VALUES ('01a296ee-87bc-7503-9e68-49664b94984a', '01a296ee-8763-77bf-aec4-51b71efcdaa4', 'email_change_requested', 'intruder2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544444);
INSERT INTO events VALUES ('01a296ee-87e2-71ff-a5e1-3e301b01313d', '01a296ee-8763-77bf-aec4-51b71efcdaa4', 'email_changed', 'intruder2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544482);
INSERT INTO events VALUES ('01a296ee-880f-74d3-b463-e1fcd51e2b0e', '01a296ee-8763-77bf-aec4-51b71efcdaa4', 'recovery_codes_replaced', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544527);
INSERT INTO events VALUES ('01a296ee-8b7a-72d5-bf6c-88665fcb5652', '01a296ee-8b7a-72d5-bf6c-86214e052be1', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828545402);
INSERT INTO events VALUES ('01a296ee-8bb7-74df-ba3b-06b87d9faaaa', '01a296ee-8b7a-72d5-bf6c-86214e052be1', 'email_verified', 'vic@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828545463);
INSERT INTO events VALUES ('01a296ee-8c9d-750f-b66d-e0bbe5a6a7e5', '01a296ee-8c9c-75ef-bc64-314eea454a3e', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828545693);
INSERT INTO files VALUES ('01a296ee-84b0-76c8-9aa3-53060d01cb0b', '01a296ee-8493-7258-89d2-13d4689f11bb', '01a296ee-83b0-75ff-8994-b207e736d15f', 'notes.txt', 'notes.txt', 'txt', 'text/plain', 9, 1797828543738);
INSERT INTO identities VALUES ('01a296ee-8b7b-7673-a5ed-6ab8bcfd5464', '01a296ee-8b7a-72d5-bf6c-86214e052be1', 'http://127.0.0.1:40403', 'vic', 'http://127.0.0.1:40403/', 'vic@example.test', 1797828545403);
INSERT INTO identities VALUES ('01a296ee-8c9d-750f-b66d-e4200cf298cc', '01a296ee-8c9c-75ef-bc64-314eea454a3e', 'http://127.0.0.1:40403', 'pia', 'http://127.0.0.1:40403/', 'pia@example.test', 1797828545693);
INSERT INTO invitations VALUES ('01a296ee-82b5-76bc-a9a2-2704a901dcc8', '01a296ee-8284-730d-9e96-c7e04561d722', '01a296ee-823a-7228-bc89-9865ba107b5b', '9geobbWId4ZL-p6ABz0oazuNNp2-pwE9dxCw4ctYXqM', 'new@müller.test', 'new@müller.test', 'member', false, 1797828543157, 1798433343157);
INSERT INTO invitations VALUES ('01a296ee-82ea-76a9-b918-ca115323347b', '01a296ee-8284-730d-9e96-c7e04561d722', '01a296ee-823a-7228-bc89-9865ba107b5b', '5iDaWjrGHdKDjYoTQ6qXg-Go2xbRiQKKTNHZ7qOXD9g', 'new@xn--mller-kva.test', 'new@xn--mller-kva.test', 'member', false, 1797828543210, 1798433343210);
INSERT INTO invitations VALUES ('01a296ee-8349-71aa-80ce-5cf3ff7c7491', '01a296ee-8284-730d-9e96-c7e04561d722', '01a296ee-823a-7228-bc89-9865ba107b5b', 'm-Zr_9D_RbdgBvBs9mkeiCJptze3omCw7kUBQhHSZzM', 'weiß@example.test', 'weiß@example.test', 'member', false, 1797828543305, 1798433343305);
INSERT INTO invitations VALUES ('01a296ee-8517-7157-a130-21e469dd675c', '01a296ee-8493-7258-89d2-13d4689f11bb', '01a296ee-83b0-75ff-8994-b207e736d15f', 'vh_-UJyJUxLAfHEWOs80JG9ECbKSmbk_0cuJxJAaQfI', 'guest@example.test', 'guest@example.test', 'member', false, 1797828543767, 1798433343767);
INSERT INTO links VALUES ('01a296ee-7eb0-76b8-a35c-9e65488e1dc6', 'gqNL5tyDAhrZGaHcFpPMQSgjDdRJnkhkXHV9FMBch8M', '01a296ee-7eac-75cc-ae75-6eadedc6d147', 'verify_email', 'una@müller.test', 'una@müller.test', 1797828542128, 1797914942128);
INSERT INTO links VALUES ('01a296ee-7f83-7678-8a4b-56941d5d0d1e', 'ZjSc-IXO9KM8i8EmGjwYt_1JO5MvNyyxXycrMvJfMSI', '01a296ee-7f81-726e-8046-5002aa8eca5b', 'verify_email', 'una@xn--mller-kva.test', 'una@xn--mller-kva.test', 1797828542339, 1797914942339);
INSERT INTO links VALUES ('01a296ee-8090-754d-935c-f0293bf99092', 'RUR-oUnzg5UEIxaFWKGMI3sSFi6q8iGBcLZ0B2V_RVI', '01a296ee-7fd0-70ca-9e2e-546ab8d604cf', 'undo_email_change', 'moved@xn--mller-kva.test', 'moved@xn--mller-kva.test', 1797828542608, 1798433342608);
INSERT INTO links VALUES ('01a296ee-819e-7048-bdb3-2011a99ab0dc', 'Hi3oX9KxvfLs51AgzleYsRJP_VDDFrAQAgUCyDew6gs', '01a296ee-80f4-7110-a428-9a19074925de', 'undo_email_change', 'voß@example.test', 'voß@example.test', 1797828542878, 1798433342878);
INSERT INTO links VALUES ('01a296ee-86ce-702b-a0fe-02323f307d25', 'XRfg2QIXPw2gC6krKGUB4jmrr8U2D448A3KvzEukRGY', '01a296ee-8667-75f3-9439-052a6bf92487', 'undo_email_change', 'olga@example.test', 'olga@example.test', 1797828544206, 1798433344206);
INSERT INTO links VALUES ('01a296ee-87e1-7423-b61c-fe19fc21cbd9', 'zaslRrG6t6LpeSj3-Lxhq9PsMcDec4t7hVfGU6kXzNo', '01a296ee-8763-77bf-aec4-51b71efcdaa4', 'undo_email_change', 'rita@example.test', 'rita@example.test', 1797828544481, 1798433344481);
INSERT INTO memberships VALUES ('01a296ee-8284-730d-9e96-c7e04561d722', '01a296ee-823a-7228-bc89-9865ba107b5b', 'manager', 1797828543112);
INSERT INTO memberships VALUES ('01a296ee-8493-7258-89d2-13d4689f11bb', '01a296ee-83b0-75ff-8994-b207e736d15f', 'manager', 1797828543641);
INSERT INTO migrations VALUES ('001-users');
INSERT INTO migrations VALUES ('002-mail-and-activity');
INSERT INTO migrations VALUES ('003-accounts');
INSERT INTO migrations VALUES ('004-posts');
INSERT INTO migrations VALUES ('005-login-methods');
INSERT INTO migrations VALUES ('006-cards');
INSERT INTO migrations VALUES ('007-identities');
INSERT INTO pending_logins VALUES ('C_Zc6mE6NSlGtE_Dq9G1pNSQT39iCoamJ3PkWbP4GNw', '01a296ee-856b-7615-b185-954786314753', 'password', 1797829144078);
INSERT INTO posts VALUES ('01a296ee-8509-7478-9d0b-0817da5d94ee', '01a296ee-83b0-75ff-8994-b207e736d15f', 'Hello', 'Before the upgrade', 1797828543753, 1797828543753);
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'zRSAwhtnfNvqSMXQXGfF6Zre_nsVQdcCQ2ZhIGnuP4E');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'VCSoYgrpS02xVlZSstyggZey_qkVZBqaIeB24UTlzJA');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'p0kiLY6BcVqNsYVPh3pSuXiTqGH1n_uK5f5y5jOCkRg');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'YRqVdYDyIXTo7TOBD-RiNwt9ns-MwYWWHX1EhXcc3N4');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'JAJqF5z6pnFvGVbMvenmmJv5-SWWvLdfWSZKQeNce_A');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'uGMyF9BtXWTbB6CtrjLtpn_TgtUse30HtOGVxR-rLI0');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'RddshvGukKENE5bpTtvY53pKzYVPimGWtoyK4PSzfyc');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'MrZ5QeV2bD4zIfRPoQLO1lJhVNz29DCZKCnmgTnpsGs');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'zgayONjjLaeWgtmVjVP-uxgiExLBWtarUqLUbrNnnyk');
INSERT INTO recovery_codes VALUES ('01a296ee-856b-7615-b185-954786314753', 'kt-wdZwojDloHJPhyWJ2_Z3hg6kltHlwV2NjLT_veaI');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', '-I7CJotcca3LEutrKZ8UISdqanVEUvFQBFpIxPteM1U');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'G2-TTz9yiVWrVxNSkgYrG8fQfWCusK_Gcu2j_y3hoCY');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'd5lKguT1MvzXuNIOnWK4qTAxkCe0Gk1WQ4Rad722ZlI');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', '1UMueKKmYDycEF3qPC6PDFfzeLMAmwD-OeKwRdX5WCU');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'crMSWlZvfYHU9Rl2-sQHHtlp5xrBiFCPMa0YR9xPLiM');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'ZWXJXXzfXLZWRyOr3Zgaz73Yl5N3upQRuLg0ypTx7pw');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', '9Lj-NmETUYrrWcXqNCBp-UiSFEzGurpEZu-goBmX0D4');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'X0bnCjHFTOBx8360WFx6MO9kR0RBdUnJRFCwE4bliro');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'Kmf6K5xiK6kJKwq396UidC2_ueBflySoitEk3B7mq0c');
INSERT INTO recovery_codes VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'pdttzsC4qNn19iihwFCcxfV_AoJ0kcMuxAp-RF51tA8');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', 'HApyTBWZWDUthQjVA1iP9bSbwqLchOmeT98Gh1rwhNk');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', '0yCBnnWFyzwJuRsx4pDmnzjlNK2DL1y4mH3NBA5C8jM');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', 'gqpR0fMQVH8KZ8NK6HRbJ14lXpOJ85Pa4wXc1JpOLfY');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', 'wMri97CLt-31txUbWx0Pzm05jll6zIWCiajf_FIEoZk');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', '9dVOWHVP-t5H9axGENnRfbHZ0nxDqv06Hka_pxhIkB8');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', '2SMO0cccbB0xGWhokyW4lDoCiH5xAI6R27fz_RVJpGA');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', 'x5xJmP8a7Zn5noJWxoSAGgUeQrhotbSLPFvSHi3JwdI');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', '7eSBUzlAP4f2NDdbv19k-wiP037mK9v8gB7_FcXLoQY');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', 'AaRTxcfZ3Ucj872ttUYmtf1JtnkeqxpTNovX_vjCQWQ');
INSERT INTO recovery_codes VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', 'PgG9x0GJf3fhnbET20YNzdICJp3Ogjf6jjb5LYA9HQU');
INSERT INTO sessions VALUES ('01a296ee-7246-7209-ad4c-fcaa3376791c', '01a296ee-723b-766f-9b6d-9b1f046cf541', 'VH1joJaREaEND6ae6SSUDnLGi_YtxWDGMLST7Z_MWBU', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828538950, 1797828538950, 1800420538950);
INSERT INTO sessions VALUES ('01a296ee-7344-744b-9d84-5ac764f778a7', '01a296ee-733f-757a-88c3-8a1c0df4d9c7', '8nfwnSCOgqScJ97Nxuby7xIoahrSP7Kfp7Dt8YQn9og', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539204, 1797828539204, 1800420539204);
INSERT INTO sessions VALUES ('01a296ee-7391-7177-a8c4-5c9b0bcdf37a', '01a296ee-738d-70a4-9044-0302e0d09b22', 'VR0b7c27vAQ6dfgaGZaEWI2X7HyQmorgUxXH2kZlJyA', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539282, 1797828539282, 1800420539282);
INSERT INTO sessions VALUES ('01a296ee-73d3-76ff-8417-4d5a6516183f', '01a296ee-73ce-7796-9d4c-7febe43f1b12', 'qOw3BHT9xewFkejMn0AHIcczB8urqaNobygDeVexs7k', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539347, 1797828539347, 1800420539347);
INSERT INTO sessions VALUES ('01a296ee-7428-73e1-b003-863c12aac1ca', '01a296ee-7424-70bd-bad3-a83760b4decc', 'cSy3I8x_BDSmEKDZf1R5Mrgi7BZ0cGEtaQssjZ7O3k0', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539432, 1797828539432, 1800420539432);
INSERT INTO sessions VALUES ('01a296ee-746a-73d5-a9f5-6c98102edfe5', '01a296ee-7466-70f9-836e-14a7f05b28e9', 'TnYmVHWNRcL_GDFEwcbA-texywOaosHZEG_Pc8KZE0M', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539498, 1797828539498, 1800420539498);
INSERT INTO sessions VALUES ('01a296ee-74aa-7465-8048-23da1cb09a9b', '01a296ee-74a6-77b7-a282-8033544b1816', 'B-UXDBZSOXHJW2ZMHRvOnR-bW7uVDsRiAcq6c2afo7Y', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539562, 1797828539562, 1800420539562);
INSERT INTO sessions VALUES ('01a296ee-74f8-745b-81fc-c5281288edc3', '01a296ee-74f1-7609-85ee-e12840666978', 'DSKIuMsMLLQgIMcIRCIsG_-dCWs4j_xWnEQz2J9a1bo', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539640, 1797828539640, 1800420539640);
INSERT INTO sessions VALUES ('01a296ee-7531-724f-9897-a12341a740e1', '01a296ee-752d-72ef-805b-676a8460bdc5', 'mZmSIueKMhkfw1GkBsT41rK7wZiqC7ASRr-aRctZnMw', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539697, 1797828539697, 1800420539697);
INSERT INTO sessions VALUES ('01a296ee-756e-717e-9b90-7dd095638dac', '01a296ee-756b-7496-8316-bd1124eeb575', 'Qs7GCLtSxscX0yv2EdMd0U-bn14hR9P0IMmjYoCWQxg', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539758, 1797828539758, 1800420539758);
INSERT INTO sessions VALUES ('01a296ee-75b7-7463-a2f6-e8a779a9d9c7', '01a296ee-75af-717f-9324-0ac14b15f94b', '9qwvwRQTMvkyGU68zkDfcpI5mdTGxVTipKmH5XU6HIc', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539831, 1797828539831, 1800420539831);
INSERT INTO sessions VALUES ('01a296ee-75fc-752a-a855-ba3770b1955d', '01a296ee-75f8-749d-918b-986dd5d82593', 'UsOjPyJjCz3GnbYYt4TRkGEQRckaELWOQFJKkoUTpyc', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539900, 1797828539900, 1800420539900);
INSERT INTO sessions VALUES ('01a296ee-763e-76cf-99b3-960727fcec90', '01a296ee-7637-73c6-b4a4-35160703aefc', 'Qrdr0VDJUoxmpXM9ufqjcLpxHFUTKDuAMa0dgkbwaS8', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828539966, 1797828539966, 1800420539966);
INSERT INTO sessions VALUES ('01a296ee-7eb3-73ef-847e-4ddc95e0f3de', '01a296ee-7eac-75cc-ae75-6eadedc6d147', 'gzxY2QSGBt2sn7FDU_ejQVjJpGRY_fqqwmbj29y47r8', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542131, 1797828542131, 1800420542131);
INSERT INTO sessions VALUES ('01a296ee-7f85-7383-bcd5-f2e3961b8759', '01a296ee-7f81-726e-8046-5002aa8eca5b', 'ELz1R5M-RL_EvCaMJ2s-rKNew_uaGZg6Fa8Y2-23N-M', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542341, 1797828542341, 1800420542341);
INSERT INTO sessions VALUES ('01a296ee-7fd3-7355-9e1a-8e763a1103f6', '01a296ee-7fd0-70ca-9e2e-546ab8d604cf', 'a2rZVpdGuyO_tT5GKPVXIhmF5jVVvSDZa_75KlyxsDg', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542419, 1797828542419, 1800420542419);
INSERT INTO sessions VALUES ('01a296ee-80f8-701d-b5f0-9e73088a91ea', '01a296ee-80f4-7110-a428-9a19074925de', 'soOLIbk6LFshJMPOXQXJifuaUjtcv1UQl5_2wBsi2n4', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542712, 1797828542712, 1800420542712);
INSERT INTO sessions VALUES ('01a296ee-81ec-74a6-8186-f7b7d8d2c467', '01a296ee-81e0-763a-acd8-692cde65f838', '42YCxhDhv52EtG9Usott7hsOsMNVJW2tWU-lhPzjrYU', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828542956, 1797828542956, 1800420542956);
INSERT INTO sessions VALUES ('01a296ee-8241-7224-9f25-795c1f214172', '01a296ee-823a-7228-bc89-9865ba107b5b', 'fBbvtGAQlSM0NOBnPvVEMLpymHS-88_qR9kaYKlJxtA', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543041, 1797828543041, 1800420543041);
INSERT INTO sessions VALUES ('01a296ee-83c0-75b2-aad8-ec45bd8b57fa', '01a296ee-83b0-75ff-8994-b207e736d15f', 'blw0ar27CaWnijqS7ZhmkRKvxYGBdIp8NzthfKzvIN0', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543424, 1797828543424, 1800420543424);
INSERT INTO sessions VALUES ('01a296ee-856e-719e-9e53-ed15797ff21e', '01a296ee-856b-7615-b185-954786314753', 'jFakOV28jiuZLQe9oDZ1kzfQ05NGAQhH0wjQ1FRGWCg', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828543854, 1797828543854, 1800420543854);
INSERT INTO sessions VALUES ('01a296ee-860f-7243-b02e-36c2018a09bb', '01a296ee-856b-7615-b185-954786314753', '716KL0qnmi-Qjlq-VuFgwbZBrzzS9u8nvDcMerwlK4U', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544015, 1797828544015, 1800420544015);
INSERT INTO sessions VALUES ('01a296ee-866e-71ac-ad42-2161c2637f6c', '01a296ee-8667-75f3-9439-052a6bf92487', '6VXWyyodbjCuovbKMV93g1CHQ65s0LrsUaJzTU9QSb8', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544110, 1797828544110, 1800420544110);
INSERT INTO sessions VALUES ('01a296ee-8766-75cd-a396-5cf1b8990b59', '01a296ee-8763-77bf-aec4-51b71efcdaa4', 'o9RpiuP8Ung6o4dBQKNiFSTdYu-vZR49s8evzqLc0UE', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544358, 1797828544358, 1800420544358);
INSERT INTO sessions VALUES ('01a296ee-8b7d-73fe-b85a-2662261a7ab9', '01a296ee-8b7a-72d5-bf6c-86214e052be1', 'yDFW8BHHgGeZ9pKiQTMquoj3C2qLUxCk_qxrRzoK8W4', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828545405, 1797828545405, 1800420545405);
INSERT INTO sessions VALUES ('01a296ee-8c9e-7418-93a2-f46e24b3b772', '01a296ee-8c9c-75ef-bc64-314eea454a3e', 'EAR1hcrOOer-GaHWAaBmrSeST_BDb2acgv5GdWBfoEg', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828545694, 1797828545694, 1800420545694);
INSERT INTO signing_keys VALUES ('Ms0dFLf-DOlCobP-', '-----BEGIN PUBLIC KEY-----
MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEndCIKiL6DHt8m/dFHo+rsUcj1k3C
b5I2Cqc/1vUqXfwMahx205o4oJzQhjrw/u21Hsyc+TEI0AW4dZ4iURZVHw==
-----END PUBLIC KEY-----
', 'cJ106rKcEgJLycSvPNVpo_bof4a6656VhC4iCyJrYyC-FBtpQg4YiMPO2RgKpSquFehlPaIBNz2pzikkGhAeUKfETBiNjvPfqcPEtMXWxUDMkraqewtUIIjCBcEAUr2W0XE7pX2VUHIdcjuy4ispfXYYJxOynP_C2Ertx6N53yzHOZbZOn4LiHwarCCrpvK149HXLfwiCxOj0DBOdwZQ9f_QJ6-Og1EqSK0ThZgZyxbfm4up8mMJ6ecjRAksrlsZycqY6NUK-Hrr12xgrxv9Pn3hqNx0QqrnCSoqPooNXWPT7Sb-WGNU7Zkn5dvn9nvOshfyv-mZn4kVoe_EQGXOp8nAaoZStWsUfjHjKww', 1797828538694, NULL);
INSERT INTO trusted_devices VALUES ('01a296ee-860a-761d-9042-1a70c590ab75', '01a296ee-856b-7615-b185-954786314753', 'mjOnrN9lvQgTO322LfTY-mRF8vDxUu0yE0o3Xsx8ONA', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797828544007, 1800420544007);
INSERT INTO users VALUES ('01a296ee-723b-766f-9b6d-9b1f046cf541', 'İpek', 'i̇pek', 'İpek@example.test', 'i̇pek@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$MZYj4Oxw6Z8xG0b6g+xKEA$SnZm5UDXkFMfnKUXNLbnoDbbJH36Yf1/VrE5yFRofFY', '[]', true, 1797828538939);
INSERT INTO users VALUES ('01a296ee-733f-757a-88c3-8a1c0df4d9c7', 'Οδυσσέας', 'οδυσσέας', 'odysseas@xn--bcher-kva.test', 'odysseas@xn--bcher-kva.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$HHTAekKlNo0wzvtoaEQCfA$z9FPWLXTIkjhOUGd7j2e39uwwo6ccImwUr8FuON5uAM', '[]', true, 1797828539199);
INSERT INTO users VALUES ('01a296ee-738d-70a4-9044-0302e0d09b22', 'аlice', 'аlice', 'alice@example.test', 'alice@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$RBQHBeJYM9KrbxSWN5/Y4w$KSOSh/c21EsasK/0634W9PmEFgXgLA+7Mre0cztnYwI', '[]', true, 1797828539277);
INSERT INTO users VALUES ('01a296ee-73ce-7796-9d4c-7febe43f1b12', 'admin‍', 'admin‍', 'joiner@example.test', 'joiner@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$P/CgPSs9uhqomFF+go+jGQ$XE6kP0LhNooaYzYq8gF/MMBRWjQ5aF53S6sSvSsNtgk', '[]', true, 1797828539343);
INSERT INTO users VALUES ('01a296ee-7424-70bd-bad3-a83760b4decc', 'admin', 'admin', 'admin@example.test', 'admin@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$6fvn8aTouWkIFgPnoeJD5g$O1K7Zrt+tbz3XYCBZzbW7JlYFITLXqE31MSzuTrzGkA', '[]', true, 1797828539428);
INSERT INTO users VALUES ('01a296ee-7466-70f9-836e-14a7f05b28e9', 'Weiß', 'weiß', 'weiß@example.test', 'weiß@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$TsQ/H5ub8Shtv15irGk7zA$lvea930VJwKtTSG48Ws2Ruo9bmbGKjUGJq20r+ZpL0s', '[]', true, 1797828539494);
INSERT INTO users VALUES ('01a296ee-74a6-77b7-a282-8033544b1816', 'weiss', 'weiss', 'weiss@example.test', 'weiss@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$muTz4fHw2KQaNIGg4Q7Vjw$QmHMZ4c7emnzRWDsZcdqyO3C83/p//v755+UFdPaC3g', '[]', true, 1797828539558);
INSERT INTO users VALUES ('01a296ee-74f1-7609-85ee-e12840666978', 'Işık', 'işık', 'isik1@example.test', 'isik1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$JKOaMb5GEtddY5dgF6QS9A$+J7TPSsgnEL1YmHqbm5LPKW1GAJRWB0oKTzrkfzbVtk', '[]', true, 1797828539633);
INSERT INTO users VALUES ('01a296ee-752d-72ef-805b-676a8460bdc5', 'ışık', 'ışık', 'isik2@example.test', 'isik2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$91w0uO1bzM6ZLQprrLTScw$F8RqFqG/X2NVTeR09K2EQHMV8q+JJGxKyxi2IZsCK34', '[]', true, 1797828539693);
INSERT INTO users VALUES ('01a296ee-756b-7496-8316-bd1124eeb575', '‍‍', '‍‍', 'blank1@example.test', 'blank1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$ZaHYlrOjtTsXKHEdi2mW4w$+7zU6+p3E+xhlk+HbNgkjutv26fgTO/ldp+dbpDpQpY', '[]', true, 1797828539755);
INSERT INTO users VALUES ('01a296ee-75af-717f-9324-0ac14b15f94b', 'ㅤㅤ', 'ᅠᅠ', 'blank2@example.test', 'blank2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$xczbnLBkWIrT5L64/TETNw$VvwkwRP5jBWXU99+hPlpF6lo6eqlALG/4FIvTyNivqg', '[]', true, 1797828539824);
INSERT INTO users VALUES ('01a296ee-75f8-749d-918b-986dd5d82593', 'max1', 'max1', 'max@xn--mller-kva.test', 'max@xn--mller-kva.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$adannZb97cWZeCMeqiqs/g$y4y3nJHlRxnc28XQhYa7oMEd4ijl2ioDTCjGDYImg1A', '[]', true, 1797828539896);
INSERT INTO users VALUES ('01a296ee-7637-73c6-b4a4-35160703aefc', 'max2', 'max2', 'max@müller.test', 'max@müller.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$/U2MwPUVg1UjRT77XOYFLQ$nrj+PNmxxV9z8hGygD1GadXc1DmpHmGBdfcXfOSUqDg', '[]', true, 1797828539959);
INSERT INTO users VALUES ('1', 'Strauß', 'strauß', 'strauß@example.test', 'strauß@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797828540953);
INSERT INTO users VALUES ('2', 'strauss', 'strauss', 'strauss@example.test', 'strauss@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797828540954);
INSERT INTO users VALUES ('3', 'rооt', 'rооt', 'root@example.test', 'root@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797828540955);
INSERT INTO users VALUES ('01a296ee-7e42-734e-8214-38654dddea2f', 'Groß', 'groß', 'gross@xn--mller-kva.test', 'gross@xn--mller-kva.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797828542033);
INSERT INTO users VALUES ('01a296ee-7e42-734e-8214-3d4d92b6ef1f', 'gross', 'gross', 'gross@müller.test', 'gross@müller.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797828542034);
INSERT INTO users VALUES ('01a296ee-7e45-768b-808d-4840f4d8a9a6', '⠀⠀', '⠀⠀', 'braille@example.test', 'braille@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797828542035);
INSERT INTO users VALUES ('01a296ee-7eac-75cc-ae75-6eadedc6d147', 'una1', 'una1', 'una@müller.test', 'una@müller.test', false, NULL, '$argon2id$v=19$m=19456,t=2,p=1$VT4TuixKMyWaJfmdckvmrg$kdhmRas4437haUEpZWGkLYgRFcYfyraMajT2nM+9Yl8', '[]', true, 1797828542124);
INSERT INTO users VALUES ('01a296ee-7f81-726e-8046-5002aa8eca5b', 'una2', 'una2', 'una@xn--mller-kva.test', 'una@xn--mller-kva.test', false, NULL, '$argon2id$v=19$m=19456,t=2,p=1$sQFyho/3UpSsrZDCn+ZCqQ$mEhy8WnFpKa4c5yX6vkNj3j0SXwehlF7vSENzjJXt7Y', '[]', true, 1797828542337);
INSERT INTO users VALUES ('01a296ee-823a-7228-bc89-9865ba107b5b', 'host', 'host', 'host@example.test', 'host@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$p3AywsOnNzJyTr0ZoyA4hA$gvf/sI/iem6e+xBP69VCVEp7s7k6eLZZ95Bk6D/gZ8Q', '[]', true, 1797828543034);
INSERT INTO users VALUES ('01a296ee-7fd0-70ca-9e2e-546ab8d604cf', 'moved', 'moved', 'elsewhere@example.test', 'elsewhere@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$sbr+sFPY+gD7VF0C+f74rA$v4djMMmLtTX+QJ72pe3AO2Ys7dghEkWpgBXsV56oyLM', '[]', true, 1797828542416);
INSERT INTO users VALUES ('01a296ee-83b0-75ff-8994-b207e736d15f', 'sam', 'sam', 'sam@example.test', 'sam@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$faVkCfaFy11ZRfz3CT65zw$yc7B2ziJ8I+xDgoCxa1hkhQLN3q4a0HYIZXvozVLy4M', '[]', true, 1797828543408);
INSERT INTO users VALUES ('01a296ee-80f4-7110-a428-9a19074925de', 'leaver', 'leaver', 'leaver@example.test', 'leaver@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$w0mx0N1HscHbQRefGHHQMg$Bvx4fFB4qI4uHhbnGP8wO9JcKJYAFUwFEGS6ariTZCw', '[]', true, 1797828542708);
INSERT INTO users VALUES ('01a296ee-81e0-763a-acd8-692cde65f838', 'stayer', 'stayer', 'voss@example.test', 'voss@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$FlFEen175fk3O9PUaLjZ+w$Vhhmf4xMLUzcC4Z8Y5NPdImCpqPiEC0ekNnXJgBlK30', '[]', true, 1797828542944);
INSERT INTO users VALUES ('01a296ee-856b-7615-b185-954786314753', 'tess', 'tess', 'tess@example.test', 'tess@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$KsX+wR8MHQfvCqIFEGP1Mg$ejeEtBldEGoUpxcWzKe9WBuVtInD0fEvBMeeY4w7YtE', '[]', true, 1797828543851);
INSERT INTO users VALUES ('01a296ee-8b7a-72d5-bf6c-86214e052be1', 'vic', 'vic', 'vic@example.test', 'vic@example.test', true, NULL, NULL, '[]', true, 1797828545402);
INSERT INTO users VALUES ('01a296ee-8667-75f3-9439-052a6bf92487', 'olga', 'olga', 'intruder1@example.test', 'intruder1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$QaNB6JxJomDeQW5Xxssr7Q$FoVFfuI2HucbB/zMHd1dTo4EkSLvio/KvuD+S/4DUs8', '[]', true, 1797828544103);
INSERT INTO users VALUES ('01a296ee-8c9c-75ef-bc64-314eea454a3e', 'pia', 'pia', 'pia@example.test', 'pia@example.test', true, NULL, NULL, '[]', true, 1797828545692);
INSERT INTO users VALUES ('01a296ee-8763-77bf-aec4-51b71efcdaa4', 'rita', 'rita', 'intruder2@example.test', 'intruder2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$ZbD6Gy5V52KgsWmOuYdzYg$N1P5nstWCSSbidLDB0owj9pLu9C1ZdeSmGvZs5cw5oI', '[]', true, 1797828544355);
ALTER TABLE ONLY accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY authenticator_setups
    ADD CONSTRAINT authenticator_setups_pkey PRIMARY KEY (session_id);
ALTER TABLE ONLY authenticators
    ADD CONSTRAINT authenticators_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY cards
    ADD CONSTRAINT cards_customer_id_key UNIQUE (customer_id);
ALTER TABLE ONLY cards
    ADD CONSTRAINT cards_pkey PRIMARY KEY (user_id);
ALTER TABLE ONLY counters
    ADD CONSTRAINT counters_pkey PRIMARY KEY (id);
ALTER TABLE ONLY events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);
ALTER TABLE ONLY files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);
ALTER TABLE ONLY identities
    ADD CONSTRAINT identities_issuer_subject_key UNIQUE (issuer, subject);
ALTER TABLE ONLY identities
    ADD CONSTRAINT identities_pkey PRIMARY KEY (id);
ALTER TABLE ONLY invitations
    ADD CONSTRAINT invitations_account_id_email_key_key UNIQUE (account_id, email_key);
ALTER TABLE ONLY invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);
ALTER TABLE ONLY invitations
    ADD CONSTRAINT invitations_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY links
    ADD CONSTRAINT links_pkey PRIMARY KEY (id);
ALTER TABLE ONLY links
    ADD CONSTRAINT links_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY loose_customers
    ADD CONSTRAINT loose_customers_pkey PRIMARY KEY (id);
ALTER TABLE ONLY loose_customers
    ADD CONSTRAINT loose_customers_sign_up_key UNIQUE (sign_up);
ALTER TABLE ONLY loose_files
    ADD CONSTRAINT loose_files_pkey PRIMARY KEY (id);
ALTER TABLE ONLY mails
    ADD CONSTRAINT mails_pkey PRIMARY KEY (id);
ALTER TABLE ONLY memberships
    ADD CONSTRAINT memberships_pkey PRIMARY KEY (account_id, user_id);
ALTER TABLE ONLY migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (name);
ALTER TABLE ONLY passkeys
    ADD CONSTRAINT passkeys_credential_id_key UNIQUE (credential_id);
ALTER TABLE ONLY passkeys
    ADD CONSTRAINT passkeys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY pending_logins
    ADD CONSTRAINT pending_logins_pkey PRIMARY KEY (challenge_hash);
ALTER TABLE ONLY posts
    ADD CONSTRAINT posts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY provider_trips
    ADD CONSTRAINT provider_trips_pkey PRIMARY KEY (id);
ALTER TABLE ONLY recovery_codes
    ADD CONSTRAINT recovery_codes_pkey PRIMARY KEY (user_id, code_hash);
ALTER TABLE ONLY sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (id);
ALTER TABLE ONLY sessions
    ADD CONSTRAINT sessions_secret_hash_key UNIQUE (secret_hash);
ALTER TABLE ONLY signing_keys
    ADD CONSTRAINT signing_keys_pkey PRIMARY KEY (id);
ALTER TABLE ONLY spent_challenges
    ADD CONSTRAINT spent_challenges_pkey PRIMARY KEY (id);
ALTER TABLE ONLY trusted_devices
    ADD CONSTRAINT trusted_devices_pkey PRIMARY KEY (id);
ALTER TABLE ONLY users
    ADD CONSTRAINT users_email_key_key UNIQUE (email_key);
ALTER TABLE ONLY users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);
ALTER TABLE ONLY users
    ADD CONSTRAINT users_username_key_key UNIQUE (username_key);
CREATE INDEX events_by_age ON events USING btree (created_at);
CREATE INDEX events_by_user ON events USING btree (user_id, created_at, id);
CREATE INDEX files_by_account ON files USING btree (account_id, created_at, id);
CREATE INDEX files_by_uploader ON files USING btree (uploader_id);
CREATE INDEX identities_by_user ON identities USING btree (user_id);
CREATE INDEX invitations_by_email ON invitations USING btree (email_key);
CREATE INDEX invitations_by_sender ON invitations USING btree (sender_id);
CREATE INDEX links_by_email ON links USING btree (email_key);
CREATE INDEX links_by_user ON links USING btree (user_id);
CREATE INDEX logins_by_address ON events USING btree (user_id, address) WHERE (type = ANY (ARRAY['registered'::text, 'login_succeeded'::text]));
CREATE INDEX mails_by_turn ON mails USING btree (send_at);
CREATE INDEX memberships_by_user ON memberships USING btree (user_id, account_id);
CREATE INDEX passkeys_by_user ON passkeys USING btree (user_id);
CREATE INDEX pending_logins_by_user ON pending_logins USING btree (user_id);
CREATE INDEX posts_by_age ON posts USING btree (created_at, id);
CREATE INDEX posts_by_user ON posts USING btree (user_id);
CREATE INDEX sessions_by_expiry ON sessions USING btree (expires_at);
CREATE INDEX sessions_by_user ON sessions USING btree (user_id, created_at, id);
CREATE INDEX trusted_devices_by_user ON trusted_devices USING btree (user_id, created_at, id);
CREATE INDEX users_by_age ON users USING btree (created_at, id);
ALTER TABLE ONLY authenticator_setups
    ADD CONSTRAINT authenticator_setups_session_id_fkey FOREIGN KEY (session_id) REFERENCES sessions(id) ON DELETE CASCADE;
ALTER TABLE ONLY authenticators
    ADD CONSTRAINT authenticators_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY cards
    ADD CONSTRAINT cards_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY events
    ADD CONSTRAINT events_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY files
    ADD CONSTRAINT files_account_id_fkey FOREIGN KEY (account_id) REFERENCES accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY files
    ADD CONSTRAINT files_uploader_id_fkey FOREIGN KEY (uploader_id) REFERENCES users(id) ON DELETE SET NULL;
ALTER TABLE ONLY identities
    ADD CONSTRAINT identities_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY invitations
    ADD CONSTRAINT invitations_account_id_fkey FOREIGN KEY (account_id) REFERENCES accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY invitations
    ADD CONSTRAINT invitations_sender_id_fkey FOREIGN KEY (sender_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY links
    ADD CONSTRAINT links_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY memberships
    ADD CONSTRAINT memberships_account_id_fkey FOREIGN KEY (account_id) REFERENCES accounts(id) ON DELETE CASCADE;
ALTER TABLE ONLY memberships
    ADD CONSTRAINT memberships_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY passkeys
    ADD CONSTRAINT passkeys_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY pending_logins
    ADD CONSTRAINT pending_logins_user_id_fkey FOREIGN KEY (user_id) REFERENCES authenticators(user_id) ON DELETE CASCADE;
ALTER TABLE ONLY posts
    ADD CONSTRAINT posts_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY recovery_codes
    ADD CONSTRAINT recovery_codes_user_id_fkey FOREIGN KEY (user_id) REFERENCES authenticators(user_id) ON DELETE CASCADE;
ALTER TABLE ONLY sessions
    ADD CONSTRAINT sessions_user_id_fkey FOREIGN KEY (user_id) REFERENCES users(id) ON DELETE CASCADE;
ALTER TABLE ONLY trusted_devices
    ADD CONSTRAINT trusted_devices_user_id_fkey FOREIGN KEY (user_id) REFERENCES authenticators(user_id) ON DELETE CASCADE;
