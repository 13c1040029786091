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
INSERT INTO accounts VALUES ('01a2a8d7-7276-7147-a7ab-ace42f259792', 'Acme', 1798129021558);
INSERT INTO accounts VALUES ('01a2a8d7-742a-70fb-8c28-8ef54af400cf', 'Acme', 1798129021994);
INSERT INTO authenticators VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'YzBWSlRYKPAE7AHCQM2rxhNAaSwMM4133B3VBCvfibx0ONXYOOZupD2kcW_ktdnC-0d4p09pFPZp-9Fm', 59937635, 1798129022759);
INSERT INTO authenticators VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'FjTtsppz7h_64wFimUYYLFqmQCKv0rFb_Wyc7-IL3PRGQC-3RKYKUaxb_FV8zQ0tkJ1GpwP2jceqYfx1', 59937634, 1798129023673);
INSERT INTO authenticators VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', '4vwOe7yXWJqzDAoDTaL989kkq3Gpv_z4YOphb2-U8D0-lWzcQzMsP_sta3gKcVQPvNCNchsxBdC68F5Z', 59937634, 1798129023938);
INSERT INTO events VALUES ('01a2a8d7-4f3d-733c-8db1-9360d1206605', '01a2a8d7-4f37-759d-bb35-fc0f8994d13f', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129012541);
INSERT INTO events VALUES ('01a2a8d7-5140-730f-933c-641a3dd402dc', '01a2a8d7-4f37-759d-bb35-fc0f8994d13f', 'email_verified', 'İpek@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013056);
INSERT INTO events VALUES ('01a2a8d7-522f-764e-becb-9731a234d6cb', '01a2a8d7-522c-714c-8b4c-5c389e620ea2', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013295);
INSERT INTO events VALUES ('01a2a8d7-5286-753a-a031-1795f62d45cc', '01a2a8d7-522c-714c-8b4c-5c389e620ea2', 'email_verified', 'odysseas@xn--bcher-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013382);
INSERT INTO events VALUES ('01a2a8d7-531b-720f-8025-b75c2e77404b', '01a2a8d7-5312-7108-b449-c3d9887b9419', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013531);
INSERT INTO events VALUES ('01a2a8d7-5373-7308-8a8e-1f713670456e', '01a2a8d7-5312-7108-b449-c3d9887b9419', 'email_verified', 'alice@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013619);
INSERT INTO events VALUES ('01a2a8d7-53de-7404-919b-17f1a6a38f68', '01a2a8d7-53d4-7570-9f0b-8c5a2718d337', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013726);
INSERT INTO events VALUES ('01a2a8d7-5421-730e-a9ea-06812e0d6186', '01a2a8d7-53d4-7570-9f0b-8c5a2718d337', 'email_verified', 'joiner@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013793);
INSERT INTO events VALUES ('01a2a8d7-5476-718e-ad63-817ecdb056de', '01a2a8d7-546d-7360-a439-b6d0b3a42c8c', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013878);
INSERT INTO events VALUES ('01a2a8d7-54c5-73ec-9b1b-e9de15595bf5', '01a2a8d7-546d-7360-a439-b6d0b3a42c8c', 'email_verified', 'admin@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013957);
INSERT INTO events VALUES ('01a2a8d7-5528-779d-84a4-5f9256bf1573', '01a2a8d7-5524-73aa-9e85-0f0a2a178a1c', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014056);
INSERT INTO events VALUES ('01a2a8d7-5568-702c-b17f-5449b19bf28c', '01a2a8d7-5524-73aa-9e85-0f0a2a178a1c', 'email_verified', 'weiß@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014120);
INSERT INTO events VALUES ('01a2a8d7-55c1-7513-bfce-fd81e550a313', '01a2a8d7-55be-701e-83ea-0ba8edc2e83d', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014209);
INSERT INTO events VALUES ('01a2a8d7-5621-745f-b934-cd503acd1319', '01a2a8d7-55be-701e-83ea-0ba8edc2e83d', 'email_verified', 'weiss@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014305);
INSERT INTO events VALUES ('01a2a8d7-5697-741a-9353-adf8880aca55', '01a2a8d7-5692-761a-b15b-98bb887eef67', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014423);
INSERT INTO events VALUES ('01a2a8d7-56da-7671-9606-a8ab69fbd773', '01a2a8d7-5692-761a-b15b-98bb887eef67', 'email_verified', 'isik1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014490);
INSERT INTO events VALUES ('01a2a8d7-5728-7752-9948-20f92ffb0afe', '01a2a8d7-5725-7561-881f-dc32467c6ff2', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014568);
INSERT INTO events VALUES ('01a2a8d7-576c-72a6-9b8c-78f3a7246d26', '01a2a8d7-5725-7561-881f-dc32467c6ff2', 'email_verified', 'isik2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014636);
INSERT INTO events VALUES ('01a2a8d7-57db-703c-aeba-eaa3a62b6b0d', '01a2a8d7-57d7-77b3-b394-25acefa7350d', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014747);
INSERT INTO events VALUES ('01a2a8d7-581f-74da-86a0-d57fb968ca99', '01a2a8d7-57d7-77b3-b394-25acefa7350d', 'email_verified', 'blank1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014815);
INSERT INTO events VALUES ('01a2a8d7-587d-75a8-aa86-c25531770e1e', '01a2a8d7-587c-74ad-9481-6bfa5aa526c4', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014909);
INSERT INTO events VALUES ('01a2a8d7-58d4-7039-86ad-b7ec661c0ecd', '01a2a8d7-587c-74ad-9481-6bfa5aa526c4', 'email_verified', 'blank2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014996);
INSERT INTO events VALUES ('01a2a8d7-5957-7639-a355-c46c0522fb14', '01a2a8d7-5954-7560-9e32-35764f2756ef', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129015127);
INSERT INTO events VALUES ('01a2a8d7-59b0-71fb-a0ac-601926a6c3cb', '01a2a8d7-5954-7560-9e32-35764f2756ef', 'email_verified', 'max@xn--mller-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129015216);
INSERT INTO events VALUES ('01a2a8d7-5a2a-7721-b99c-f584fde2390d', '01a2a8d7-5a24-746e-b148-523b8871dd4d', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129015338);
INSERT INTO events VALUES ('01a2a8d7-5aa2-710f-804e-99e9d6e34537', '01a2a8d7-5a24-746e-b148-523b8871dd4d', 'email_verified', 'max@müller.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129015458);
INSERT INTO events VALUES ('01a2a8d7-6dbc-7718-b74d-eed2cdbdb533', '01a2a8d7-6dba-77ce-b8ae-db6e0d1c2bf7', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020348);
INSERT INTO events VALUES ('01a2a8d7-6dff-719e-900d-052596f9902c', '01a2a8d7-6dfc-7517-a416-364b61849f3d', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020415);
INSERT INTO events VALUES ('01a2a8d7-6e7e-77c4-8b63-18e336abd53d', '01a2a8d7-6e76-767e-8330-f08a855ac581', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020542);
INSERT INTO events VALUES ('01a2a8d7-6ebb-77ea-a703-454972dce357', '01a2a8d7-6e76-767e-8330-f08a855ac581', 'email_verified', 'moved@xn--mller-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020603);
INSERT INTO events VALUES ('01a2a8d7-6f6f-7348-b2a6-094edb0b5165', '01a2a8d7-6e76-767e-8330-f08a855ac581', 'email_change_requested', 'elsewhere@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020783);
INSERT INTO events VALUES ('01a2a8d7-6fba-7448-bf63-b48efe37dddc', '01a2a8d7-6e76-767e-8330-f08a855ac581', 'email_changed', 'elsewhere@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020858);
INSERT INTO events VALUES ('01a2a8d7-7026-7205-9386-bed89ae2cd22', '01a2a8d7-7021-742a-802d-182262097f14', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020966);
INSERT INTO events VALUES ('01a2a8d7-7061-73fc-be82-e1a0af7072a0', '01a2a8d7-7021-742a-802d-182262097f14', 'email_verified', 'voß@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021025);
INSERT INTO events VALUES ('01a2a8d7-70be-718b-8dd4-5f7d065efe1c', '01a2a8d7-7021-742a-802d-182262097f14', 'email_change_requested', 'leaver@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021118);
INSERT INTO events VALUES ('01a2a8d7-70f2-7505-8150-53dd806abc00', '01a2a8d7-7021-742a-802d-182262097f14', 'email_changed', 'leaver@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021170);
INSERT INTO events VALUES ('01a2a8d7-7157-751c-9c53-fb6968d38f5f', '01a2a8d7-7147-731c-8b01-c15c80624ae1', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021271);
INSERT INTO events VALUES ('01a2a8d7-71a0-722a-bb10-8a7feb96c1a9', '01a2a8d7-7147-731c-8b01-c15c80624ae1', 'email_verified', 'voss@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021344);
INSERT INTO events VALUES ('01a2a8d7-71fa-72fa-83d4-18d3e32933b2', '01a2a8d7-71f2-7795-8e52-1e74c2104e4e', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021434);
INSERT INTO events VALUES ('01a2a8d7-724a-73c9-ba82-e25d91daee2a', '01a2a8d7-71f2-7795-8e52-1e74c2104e4e', 'email_verified', 'host@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021514);
INSERT INTO events VALUES ('01a2a8d7-73cf-7061-9bd2-468a9bd8d2e4', '01a2a8d7-73c7-72da-b107-031aa5867d30', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021903);
INSERT INTO events VALUES ('01a2a8d7-7816-71ef-a933-30d83b97c084', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'device_trusted', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129022997);
INSERT INTO events VALUES ('01a2a8d7-7817-76c9-8694-ec66af167860', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'login_succeeded', 'password', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129022999);
INSERT INTO events VALUES ('01a2a8d7-78a4-712a-a469-1775052bce42', '01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023140);
INSERT INTO events VALUES ('01a2a8d7-7930-772c-88c9-6a837ea923bb', '01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'email_verified', 'olga@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023280);
INSERT INTO events VALUES ('01a2a8d7-798d-70ca-bf0f-5992dae5899d', '01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'email_change_requested', 'intruder1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023373);
INSERT INTO events VALUES ('01a2a8d7-79d6-74b5-b7e1-ac94dcc1473f', '01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'email_changed', 'intruder1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023446);
INSERT INTO events VALUES ('01a2a8d7-7a5c-7367-81ee-dd2dde61fd20', '01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'password_changed', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023580);
INSERT INTO events VALUES ('01a2a8d7-7abf-73b8-a624-6fc31cd7c13e', '01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023679);
INSERT INTO events VALUES ('01a2a8d7-7b21-72b9-be79-d3578ecda8b0', '01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023777);
INSERT INTO events VALUES ('01a2a8d7-7b52-70a8-b501-b348683b9225', '01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'email_verified', 'rita@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023826);
INSERT INTO events VALUES ('01a2a8d7-7bca-739d-878a-d8bd32c5f36c', '01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023946);
INSERT INTO events VALUES ('01a2a8d7-740e-715b-9ab3-ddfbd5c491c9', '01a2a8d7-73c7-72da-b107-031aa5867d30', 'email_verified', 'sam@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021966);
INSERT INTO events VALUES ('01a2a8d7-768a-7299-b4c4-4091a4539a79', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129022602);
INSERT INTO events VALUES ('01a2a8d7-76c0-718f-a7ad-b1c429b3f9be', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'email_verified', 'tess@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129022656);
INSERT INTO events VALUES ('01a2a8d7-7739-703a-96ce-6579cea838f0', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129022777);
INSERT INTO events VALUES ('01a2a8d7-7c33-753e-b565-30afa57eb7f5', '01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'email_change_requested', 'intruder2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129024051);
INSERT INTO events VALUES ('01a2a8d7-7c82-729c-bbcd-e8c66151c1f0', '01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'email_changed', 'intruder2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129024130);
INSERT INTO events VALUES ('01a2a8d7-7ce3-760a-bfec-6f771d5a17b7', '01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'recovery_codes_replaced', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129024227);
INSERT INTO events VALUES ('01a2a8d7-7ef0-715c-a707-6de2796e0c50', '01a2a8d7-7eef-7346-824c-3d7ed5c75e55', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129024752);
INSERT INTO events VALUES ('01a2a8d7-7f7f-74fa-a945-909b668c692d', '01a2a8d7-7eef-7346-824c-3d7ed5c75e55', 'email_verified', 'vic@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129024895);
INSERT INTO events VALUES ('01a2a8d7-8071-76ad-9019-2fdb77853bfb', '01a2a8d7-8068-75f8-b872-5ada588b6873', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129025137);
INSERT INTO events VALUES ('01a2a8d7-8146-720a-867d-7a7ab77744bf', '01a2a8d7-813d-7754-b5d7-b83ccc7832c7', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129025350);
INSERT INTO events VALUES ('01a2a8d7-8186-750a-8ca1-f419337a0c4b', '01a2a8d7-8184-703d-833d-5cc541b37870', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129025414);
INSERT INTO events VALUES ('01a2a8d7-81cc-7332-9a24-b50d62913948', '01a2a8d7-81ca-762b-ad7f-99c0adcb4beb', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129025484);
INSERT INTO events VALUES ('01a2a8d7-8a3f-71ae-80d3-5d6db82e3909', '01a2a8d7-8184-703d-833d-5cc541b37870', 'role_granted', 'ROLE_ADMIN, from the command line', '', '', 1798129027647);
INSERT INTO events VALUES ('01a2a8d7-8ab7-7338-8eef-1daf141db9d8', '01a2a8d7-81ca-762b-ad7f-99c0adcb4beb', 'user_deactivated', 'by admin Warden', '', '', 1798129027767);
INSERT INTO events VALUES ('01a2a8d7-8abd-72f6-8a34-1555a57ead7b', '01a2a8d7-8184-703d-833d-5cc541b37870', 'user_administered', 'deactivated Lodger', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129027773);
INSERT INTO events VALUES ('01a2a8d7-8b05-7552-a2b2-a11189f62b4f', '01a2a8d7-81ca-762b-ad7f-99c0adcb4beb', 'user_activated', 'by admin Warden', '', '', 1798129027845);
INSERT INTO events VALUES ('01a2a8d7-8b06-716e-953b-58bd48218a48', '01a2a8d7-8184-703d-833d-5cc541b37870', 'user_administered', 'activated Lodger', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129027846);
INSERT INTO events VALUES ('01a2a8d7-8b41-717a-8420-2629d8b5f94a', '01a2a8d7-81ca-762b-ad7f-99c0adcb4beb', 'all_sessions_ended', 'by admin Warden', '', '', 1798129027905);
INSERT INTO events VALUES ('01a2a8d7-8b41-717a-8420-28299f8f21c7', '01a2a8d7-8184-703d-833d-5cc541b37870', 'user_administered', 'ended the sessions of Lodger', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129027905);
INSERT INTO events VALUES ('01a2a8d7-8bb7-74d2-9bbe-249b3c92bbd3', '01a2a8d7-81ca-762b-ad7f-99c0adcb4beb', 'login_failed', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129028023);
INSERT INTO files VALUES ('01a2a8d7-7454-72a0-b662-4cc33f1f8cd0', '01a2a8d7-742a-70fb-8c28-8ef54af400cf', '01a2a8d7-73c7-72da-b107-031aa5867d30', 'notes.txt', 'notes.txt', 'txt', 'text/plain', 9, 1798129022282);
INSERT INTO identities VALUES ('01a2a8d7-7ef1-711f-a7fd-38f72d670760', '01a2a8d7-7eef-7346-824c-3d7ed5c75e55', 'http://127.0.0.1:44637', 'vic', 'http://127.0.0.1:44637/', 'vic@example.test', 1798129024753);
INSERT INTO identities VALUES ('01a2a8d7-8072-746e-b288-3765eba11472', '01a2a8d7-8068-75f8-b872-5ada588b6873', 'http://127.0.0.1:44637', 'una', 'http://127.0.0.1:44637/', 'una@example.test', 1798129025138);
INSERT INTO identities VALUES ('01a2a8d7-8147-7054-a397-68a20b1a55fa', '01a2a8d7-813d-7754-b5d7-b83ccc7832c7', 'http://127.0.0.1:44637', 'pia', 'http://127.0.0.1:44637/', 'pia@example.test', 1798129025351);
INSERT INTO invitations VALUES ('01a2a8d7-72de-72ea-a78a-5bc3f3081e0f', '01a2a8d7-7276-7147-a7ab-ace42f259792', '01a2a8d7-71f2-7795-8e52-1e74c2104e4e', '6IKbtQgjCVn_gtqY3EcIcwTe1hwxqqzxnLnFIYaKVkE', 'new@müller.test', 'new@müller.test', 'member', false, 1798129021662, 1798733821663);
INSERT INTO invitations VALUES ('01a2a8d7-7313-71ba-a42e-1ebe8f69ca89', '01a2a8d7-7276-7147-a7ab-ace42f259792', '01a2a8d7-71f2-7795-8e52-1e74c2104e4e', 'JNhmla32PrPq5_KoFUoA1xrx9eWwiVNrHFExHc4IejE', 'new@xn--mller-kva.test', 'new@xn--mller-kva.test', 'member', false, 1798129021715, 1798733821716);
INSERT INTO invitations VALUES ('01a2a8d7-7356-7318-b4ba-ed2f3ed8285b', '01a2a8d7-7276-7147-a7ab-ace42f259792', '01a2a8d7-71f2-7795-8e52-1e74c2104e4e', 'guQvMYqTu3QeLpuUESKW1C1Qk1rXZlkhKTzSfbTKSFo', 'weiß@example.test', 'weiß@example.test', 'member', false, 1798129021782, 1798733821782);
INSERT INTO invitations VALUES ('01a2a8d7-75ba-7151-93df-14f9ef0dbad9', '01a2a8d7-742a-70fb-8c28-8ef54af400cf', '01a2a8d7-73c7-72da-b107-031aa5867d30', 'cS6zOjcxdf5HNMndKLeX7ffK7KxmTLuuE63Ruy30udc', 'guest@example.test', 'guest@example.test', 'member', false, 1798129022394, 1798733822395);
INSERT INTO links VALUES ('01a2a8d7-6dbc-7718-b74d-f0cb92512496', 'Bwl55F08WoRQqio265I2UcqXS0nnsmC5yNahYvOnPds', '01a2a8d7-6dba-77ce-b8ae-db6e0d1c2bf7', 'verify_email', 'una@müller.test', 'una@müller.test', 1798129020348, 1798215420348);
INSERT INTO links VALUES ('01a2a8d7-6e00-7369-a07a-f3e70a104c71', 'TaLgyxdTL_OgGtQrG63SdGnzVjYp9HJw0hJSCKn3sa0', '01a2a8d7-6dfc-7517-a416-364b61849f3d', 'verify_email', 'una@xn--mller-kva.test', 'una@xn--mller-kva.test', 1798129020416, 1798215420416);
INSERT INTO links VALUES ('01a2a8d7-6fb2-75cb-b783-d2640590472d', 'VwYMGqLm8JY9CScWT0_3yVtP8jWbS64vp9BTt-Bl0ww', '01a2a8d7-6e76-767e-8330-f08a855ac581', 'undo_email_change', 'moved@xn--mller-kva.test', 'moved@xn--mller-kva.test', 1798129020850, 1798733820850);
INSERT INTO links VALUES ('01a2a8d7-70ef-727a-89a7-1b83ff7ef4d6', 'rrUj_aGrqZz5WHYqSC4Y2hG8oVu2IU2AKzTfNz4mhC4', '01a2a8d7-7021-742a-802d-182262097f14', 'undo_email_change', 'voß@example.test', 'voß@example.test', 1798129021167, 1798733821167);
INSERT INTO links VALUES ('01a2a8d7-79d4-7331-b4a4-50924b7f2ebe', 'Q9qPOYkbdrMVGbQKFTZ3gsEcTWMzc0QJDPZKA42alk4', '01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'undo_email_change', 'olga@example.test', 'olga@example.test', 1798129023444, 1798733823444);
INSERT INTO links VALUES ('01a2a8d7-7c7d-72e3-921d-3e5276050a00', 'Ag8mo59YJvArL_CyRasK6oxxVAzvlReoOmWxK-OkpAM', '01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'undo_email_change', 'rita@example.test', 'rita@example.test', 1798129024125, 1798733824125);
INSERT INTO links VALUES ('01a2a8d7-8074-761e-b465-e4126d4510b0', 'mIb851icQjLI4xgcKHBpwn9xHJ5h38w0uxvgIexKPYs', '01a2a8d7-8068-75f8-b872-5ada588b6873', 'verify_email', 'una@example.test', 'una@example.test', 1798129025140, 1798215425140);
INSERT INTO links VALUES ('01a2a8d7-8186-750a-8ca1-fa295be58e9c', '8Ht3G22xdvn9EXkcoZNe0PdkGWDUkrIesHwZvfmgrTg', '01a2a8d7-8184-703d-833d-5cc541b37870', 'verify_email', 'Warden@example.test', 'warden@example.test', 1798129025414, 1798215425414);
INSERT INTO links VALUES ('01a2a8d7-81cd-728d-9207-ae5f2ace9877', 'ED-Ilf31AGqb1syslzQazSLVTMCNMh1KbubKS4DawGA', '01a2a8d7-81ca-762b-ad7f-99c0adcb4beb', 'verify_email', 'Lodger@example.test', 'lodger@example.test', 1798129025485, 1798215425485);
INSERT INTO memberships VALUES ('01a2a8d7-7276-7147-a7ab-ace42f259792', '01a2a8d7-71f2-7795-8e52-1e74c2104e4e', 'manager', 1798129021567);
INSERT INTO memberships VALUES ('01a2a8d7-742a-70fb-8c28-8ef54af400cf', '01a2a8d7-73c7-72da-b107-031aa5867d30', 'manager', 1798129022001);
INSERT INTO migrations VALUES ('001-users');
INSERT INTO migrations VALUES ('002-mail-and-activity');
INSERT INTO migrations VALUES ('003-accounts');
INSERT INTO migrations VALUES ('004-posts');
INSERT INTO migrations VALUES ('005-login-methods');
INSERT INTO migrations VALUES ('006-cards');
INSERT INTO migrations VALUES ('007-identities');
INSERT INTO pending_logins VALUES ('6gW5XRBqIGNfe1alWKFQVb_ULJsbUQY0m7tzQpG5UYE', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'password', 1798129623068);
INSERT INTO posts VALUES ('01a2a8d7-7582-72ea-8e2b-2839f2aa865b', '01a2a8d7-73c7-72da-b107-031aa5867d30', 'Hello', 'Before the upgrade', 1798129022338, 1798129022338);
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'bc5GVUJXHxi2-nJuQ7hqHnAO9ZxU-fDR5gAeGMOBIZQ');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'ZB43RW6JDuavVRO28XuGxqMO3DHsoc41rbYabw_IejU');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'nvYZSMUQdJl7Uc6f-rP4DlaxtDt1MzWOJ7cDJkaNeR8');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', '4Cgy_J5EJp_b_4D1Fpb8WnwG-kde_e6YM5xMi8PWiKE');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'FhLRYFNptpTryGHN3O11w_BNLHP5vA0QYMxcZLX2mQo');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'QlSWQp9D7dYvXLBd1fui3EKRzqc1WsWiuVT3dPPQLnQ');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', '1fJBiuvSqFBLFwleJXyQKAcl0ABA_o4milk4vKHPDCU');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'nyeOgFi196hbzPh5zSTXsIqUxz978bd8FMgzlsHKGYs');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'McngJZghoDW5QpQN88JfRN8vonRmxOZNNNq9PCX1U28');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', '-p2lsDxODapQYznaQIfBSLOVaS-tyu59V-r8HUgyKcM');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'kyymVH3sGbfKOpRz39Idihx7QGY5z9lkLhiQpjhPHBo');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'D3NtmYO8a9b8oBDzD4JLWvPp9cNYeJf18sOJj_1IqEc');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'SZdOd9UZc2YfgPFC-Y11nqvRVkPNFFb3Wse6o9ClsQE');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'szeqoQ3u30pFvXSK5oblakbZBaGJa-4xYerlKig7u34');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'Gvkj_1xQ4tqD3KC-BAbcfb1-DpO-VK4zYo0OBSWuj3E');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'pA5TKInHlT0TgreGMIjDqtdHbf7vdLKKi37a3JlHqXY');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'Lm6IuS9jAIe7Tq3Mc2cqfBeUWVoMaJoAe92cb0nmePI');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'uUz3-axv5C_9H_J38l7-3gLDaiJhDLaLgXC5VuPp0-w');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'HEa56oNq-laKThEy_tN6SQug1Uyxxk8_z_KTHokmuaM');
INSERT INTO recovery_codes VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', '0O4EGkRx6UwF7uwkX7_Yu4ZcS1WRni7avK3rlY2qiS8');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'bqCHvqwoc1nqkAV7xK5X3GmaDHkIs-bscQ7d8_qydJ8');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'j-ZQPsDbCO_EzT_G-ka6QyjKpfPNoOQPUz-_dR16KsQ');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'v4eDPVecyu7stkVim__FB3uCyo_1JSAD0It_Af_DU-4');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'nEAxXbv8zIVbZ3EEbRF9Ng3_tAA_Nl-z08JS-FXx4mU');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'zp6R4up1dcABpFHaY8cF7m956y4vQ_2AJBpGdfobegA');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'F37kg9plh4vZx13k42D_LniGlGls5z1mz0QpSsPy1qU');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'YNlK2-j_V3HZJyoRf8OgbbPwYIMdoxa-Gw6AisiuL8k');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'epqkiEVzvXAzbJLWhAfiSOQbK_ANkKJBeekTWOB8Svc');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'xmXKzSy8mlWXIt_DakrIofdUESCY01aHLus8GSXedDk');
INSERT INTO recovery_codes VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'C-o2zZyyNQnfXuQ_VgnX3zI0C1AX41am6pSYeDYVkmM');
INSERT INTO sessions VALUES ('01a2a8d7-4f4c-7389-b5f2-cdaca1893c9f', '01a2a8d7-4f37-759d-bb35-fc0f8994d13f', 'QXOoxNdrNzwfS0Uz30Xjiij130UYR6YwI4I04-O9_O0', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129012556, 1798129012556, 1800721012556);
INSERT INTO sessions VALUES ('01a2a8d7-5237-72bd-9426-cfc12b2bd316', '01a2a8d7-522c-714c-8b4c-5c389e620ea2', 'zRqBDcS_HDcBuBAZNt-6IK-lmC4i5ZBhA1Hg9yOupqE', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013303, 1798129013303, 1800721013303);
INSERT INTO sessions VALUES ('01a2a8d7-5324-731e-9df8-d1730ad1a62f', '01a2a8d7-5312-7108-b449-c3d9887b9419', 'hT4sQJV2NbYar6dfHXTbLzuusi0vFE6BbT7pgOj9_DU', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013540, 1798129013540, 1800721013540);
INSERT INTO sessions VALUES ('01a2a8d7-53e4-71aa-90fa-59200d633ab7', '01a2a8d7-53d4-7570-9f0b-8c5a2718d337', 'cD4zhfbmFNToUcCxuELqduVbvfDqwc_U5EPq_1vsDWQ', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013732, 1798129013732, 1800721013732);
INSERT INTO sessions VALUES ('01a2a8d7-5478-7029-a109-757b09bd4449', '01a2a8d7-546d-7360-a439-b6d0b3a42c8c', 'uahjPqMoUEbnpUWBXeioZvn_Q-HjsotBHqN0eLzGvlU', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129013880, 1798129013880, 1800721013880);
INSERT INTO sessions VALUES ('01a2a8d7-5530-7678-bca5-31e65c58324a', '01a2a8d7-5524-73aa-9e85-0f0a2a178a1c', 'UWfLvenOifTmhLgFTvUZ4IfwYsQFeSwAczeY0WKg0xg', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014064, 1798129014064, 1800721014064);
INSERT INTO sessions VALUES ('01a2a8d7-55c6-711f-83e3-7262213daa5e', '01a2a8d7-55be-701e-83ea-0ba8edc2e83d', 'Elou7enSTzS6iug0yRyWLeXduasksnGAy5MrLTJdygw', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014214, 1798129014214, 1800721014214);
INSERT INTO sessions VALUES ('01a2a8d7-56a2-73ee-bb6c-3eb7c0ec4cb5', '01a2a8d7-5692-761a-b15b-98bb887eef67', 'YMMQ0hhZLlmr8vxTuQnMWhdSc-yqHiEcAwNl52pywWc', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014434, 1798129014434, 1800721014434);
INSERT INTO sessions VALUES ('01a2a8d7-572a-760b-9612-b6408557c43a', '01a2a8d7-5725-7561-881f-dc32467c6ff2', 'vCqLNWlachqs1HedUxtNZwyc64wPppYJKd_xZ7b5AmU', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014570, 1798129014570, 1800721014570);
INSERT INTO sessions VALUES ('01a2a8d7-57e2-73b8-9f94-a82f11f181a9', '01a2a8d7-57d7-77b3-b394-25acefa7350d', 'jwlFP184daOvqUaSTuWA4qbW0jfm1oo5e1CGIt4RTJQ', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014754, 1798129014754, 1800721014754);
INSERT INTO sessions VALUES ('01a2a8d7-5888-745c-a453-bc307d2cdc46', '01a2a8d7-587c-74ad-9481-6bfa5aa526c4', '80XXaCMWjJUdPDZ7T7az6IYSGBHDRrGwM87Hh-jBrSc', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129014921, 1798129014921, 1800721014921);
INSERT INTO sessions VALUES ('01a2a8d7-5962-761e-a79e-c33bedd32464', '01a2a8d7-5954-7560-9e32-35764f2756ef', 'Fk4NzlNfoEHQ0lC1x7-NJr_9X1hjaF2oJZkD4pjssAY', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129015138, 1798129015138, 1800721015138);
INSERT INTO sessions VALUES ('01a2a8d7-5a3a-73b8-8b03-8efa855102ad', '01a2a8d7-5a24-746e-b148-523b8871dd4d', 'ayef7-k3T0-xMQ-0h1V0PbdzY8ZnOWe1GSLupN6XWMg', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129015354, 1798129015354, 1800721015354);
INSERT INTO sessions VALUES ('01a2a8d7-6dbe-74d9-aff9-412658a0cdb2', '01a2a8d7-6dba-77ce-b8ae-db6e0d1c2bf7', 'RxpZIwOBC4l3AqhxJGGr6VKjATla1qN7W8Ef8uyVaJ4', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020350, 1798129020350, 1800721020350);
INSERT INTO sessions VALUES ('01a2a8d7-6e05-7526-924a-0e969d3fa96a', '01a2a8d7-6dfc-7517-a416-364b61849f3d', 'sgDKy9YLX7WaY1VDoTbYvayhtf1vXixUPSESqCn_egA', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020421, 1798129020421, 1800721020421);
INSERT INTO sessions VALUES ('01a2a8d7-6e80-70eb-9b2a-03f5be112ec4', '01a2a8d7-6e76-767e-8330-f08a855ac581', '3NOewBWuqz0cRmoGcw3p26QDnzispeqo9xfQjVqa1sQ', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020544, 1798129020544, 1800721020544);
INSERT INTO sessions VALUES ('01a2a8d7-7030-772b-8865-eb9e27c3c046', '01a2a8d7-7021-742a-802d-182262097f14', 'KWEXsTKgze9anPJr-s-ZlCrtUn451h49vxCId31jW_E', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129020976, 1798129020976, 1800721020976);
INSERT INTO sessions VALUES ('01a2a8d7-7164-7140-a37e-db593df7f32b', '01a2a8d7-7147-731c-8b01-c15c80624ae1', 'sjdhBNF8yrMP2P4XQLLYmg7NXIQiXAEUuxP2VIbpCvY', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021284, 1798129021284, 1800721021284);
INSERT INTO sessions VALUES ('01a2a8d7-7208-72ff-bf57-35d4d2a0e4a9', '01a2a8d7-71f2-7795-8e52-1e74c2104e4e', 'bSzXkDBULGIYj8LWyD0zS6E8AVrQIWM7iofGtbows-k', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021448, 1798129021448, 1800721021448);
INSERT INTO sessions VALUES ('01a2a8d7-73d4-7166-966a-7fabbb04df8f', '01a2a8d7-73c7-72da-b107-031aa5867d30', 'gqz3vpR4lRaGvMgNc2pAdmYFaON6FCLtwIDIXPiKixE', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129021908, 1798129021908, 1800721021908);
INSERT INTO sessions VALUES ('01a2a8d7-768c-72ae-8e56-831e43cd654a', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', '2DvNNgLAaJqh715fS_0hxX5MRWeiFyAJYJpiX8EB7SY', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129022604, 1798129022604, 1800721022604);
INSERT INTO sessions VALUES ('01a2a8d7-7819-756a-9fb8-e8cacd331d56', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'gK1392OCn0TDgXkD-OX5Y3E610gniyU0EBXCZKOMdVA', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023001, 1798129023001, 1800721023001);
INSERT INTO sessions VALUES ('01a2a8d7-78a7-717a-a6fc-e00f25377f20', '01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'Ow9shrpFYFjtBqDi5kp71eW_DHXTItuKONK3H9Qhk2s', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023143, 1798129023143, 1800721023143);
INSERT INTO sessions VALUES ('01a2a8d7-7b28-722a-b339-278a2b2515f4', '01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'GzjzjXuu0PeRRZoUHE-jt7VH23Cd7XR-oNE0MfANSYU', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129023784, 1798129023784, 1800721023784);
INSERT INTO sessions VALUES ('01a2a8d7-7f10-767f-a11d-0a8bdc2f7c20', '01a2a8d7-7eef-7346-824c-3d7ed5c75e55', 'pmRi-ssQksKysNLZfe29PmvecBz1iiaZIyy20JyGS60', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129024784, 1798129024784, 1800721024784);
INSERT INTO sessions VALUES ('01a2a8d7-807c-74e9-b8cc-2b03fcc6fdb9', '01a2a8d7-8068-75f8-b872-5ada588b6873', 'hVl3g_mYpRIG_uxApTvFhqm3JM6YI0ClKYbLm_3MRqw', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129025148, 1798129025148, 1800721025148);
INSERT INTO sessions VALUES ('01a2a8d7-8148-7500-8c42-2bbfffc3d810', '01a2a8d7-813d-7754-b5d7-b83ccc7832c7', 'EdFmY4wmLUYp16DVHBFQJLtt6dab1969LhvbSBOWNt0', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129025352, 1798129025352, 1800721025352);
INSERT INTO sessions VALUES ('01a2a8d7-8187-743f-a7ef-4025bbf5d526', '01a2a8d7-8184-703d-833d-5cc541b37870', 'Wzh3gX6sN_3HosteRTXHOubhjErQq3zmYQ40CkO4JyQ', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129025415, 1798129025415, 1800721025415);
INSERT INTO signing_keys VALUES ('5xPvvzqfvzknncT_', '-----BEGIN PUBLIC KEY-----
MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEZhkIR8YufaL03x52JutpNOlCVwUA
EMkoEj8Jm4858+td8WsaYCuE9UIEg02yGzFQkPi5sqJrJb8RlDSfDigWJQ==
-----END PUBLIC KEY-----
', 'tzuRM_Zk7bEn2_6LmwDWi_4L5xFq1cPVf0Pe8JTBbKsv074SCxyy_E5t2HVq_c7_ruZ3CqIWBUhJViBMyKqdI8lZOuD5quzsIYb7I6Hs6tuDrO7P9h1zzMwJssw3voKpmA1umNjIbiL5EDppTDlt5OauqEjJ8VcRXA1EyZSoFbF22LXOib0o4temuTARW-eFcvKdWt6xnp6_OuZ0w1VYPYfUNw1jeRiezqQADO1R0TPKB68wmku1_wLH0c3LFv119OZIfQ4EBdbHap1wvjxoTinkrR-7RxQIrN7_ZGx8Ep1CmhSzuTSGxbXF78R5lQrcvdQmmqDrzaMAdE5XdDg9P7LJorKXytKLrZdoP1U', 1798129011893, NULL);
INSERT INTO trusted_devices VALUES ('01a2a8d7-7814-70d0-9da5-e90f814c0d76', '01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'kq1Y3tfj1mjZDSV9I9I5pDZsZ-9DZ6f3ODHvwpfN_6s', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1798129022993, 1800721022993);
INSERT INTO users VALUES ('01a2a8d7-4f37-759d-bb35-fc0f8994d13f', 'İpek', 'i̇pek', 'İpek@example.test', 'i̇pek@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$7FEvfkkD6libQr6lAIn0HQ$kpBr9BmI1jlOnEjF8q3pVzkq6+a06MypixYIZuNOE0s', '[]', true, 1798129012535);
INSERT INTO users VALUES ('01a2a8d7-522c-714c-8b4c-5c389e620ea2', 'Οδυσσέας', 'οδυσσέας', 'odysseas@xn--bcher-kva.test', 'odysseas@xn--bcher-kva.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$5fGa3IcI4CQvRN/XSIn8xg$FisrINn50S4RgamcDqf7tJ294z8BZAp4MSucfDCq2jM', '[]', true, 1798129013292);
INSERT INTO users VALUES ('01a2a8d7-5312-7108-b449-c3d9887b9419', 'аlice', 'аlice', 'alice@example.test', 'alice@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$TZTwiuoKdCuXUZz9K8IZHQ$UYnzKqVo6vgp/aW61EUrysqRs8f0T6AzgtBBKYjFeoQ', '[]', true, 1798129013522);
INSERT INTO users VALUES ('01a2a8d7-53d4-7570-9f0b-8c5a2718d337', 'admin‍', 'admin‍', 'joiner@example.test', 'joiner@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$2M1gnZ31l527sgBeg3oyYQ$6DElxCgm//QYMYTWCoWSVwp2AG1aV4hoIKTHFBbhuEM', '[]', true, 1798129013716);
INSERT INTO users VALUES ('01a2a8d7-546d-7360-a439-b6d0b3a42c8c', 'admin', 'admin', 'admin@example.test', 'admin@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$exQ1iO4380o8IOPkPqGglw$GPGD+TtbhrbxOcHFHVRMObGIK5LBZ1Ads468xrNl93c', '[]', true, 1798129013869);
INSERT INTO users VALUES ('01a2a8d7-5524-73aa-9e85-0f0a2a178a1c', 'Weiß', 'weiß', 'weiß@example.test', 'weiß@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$An4ytdVbxCzT3gB3xH0Kxg$Atf5PS0s/IZmf0jQ8eAXUhxtr52YOzYfNDaAoo/PR8k', '[]', true, 1798129014052);
INSERT INTO users VALUES ('01a2a8d7-55be-701e-83ea-0ba8edc2e83d', 'weiss', 'weiss', 'weiss@example.test', 'weiss@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$sNxWO1VdHZmlQ1TYZqukIA$uEDBO7dxA0dR94g+DFFkoIagPDMdzRG0Qjr2Yv4uB2U', '[]', true, 1798129014206);
INSERT INTO users VALUES ('01a2a8d7-5692-761a-b15b-98bb887eef67', 'Işık', 'işık', 'isik1@example.test', 'isik1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$qJDnI6saR0tr+H+Vmqp/KQ$FLIp47bF/zS3pa68KE5kfHosW8Ishi/wWDiUiq0MndE', '[]', true, 1798129014418);
INSERT INTO users VALUES ('01a2a8d7-5725-7561-881f-dc32467c6ff2', 'ışık', 'ışık', 'isik2@example.test', 'isik2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$Kl4xaPvgeKMw2Wh3pvQrvQ$dm+xd6mitFZPIn5gY0qYuES/BNvn00xjCxKCttbs2EM', '[]', true, 1798129014565);
INSERT INTO users VALUES ('01a2a8d7-57d7-77b3-b394-25acefa7350d', '‍‍', '‍‍', 'blank1@example.test', 'blank1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$3OJXdSsrSxt0ap5l/WKHgg$qkemkGH5xQ67a1Os12PqeJHYNKoVS2sOq3mxBwahEpc', '[]', true, 1798129014743);
INSERT INTO users VALUES ('01a2a8d7-587c-74ad-9481-6bfa5aa526c4', 'ㅤㅤ', 'ᅠᅠ', 'blank2@example.test', 'blank2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$zRhqMT/5dkgtoaKRlA3AzQ$JVFBxQdtv/snlQGPYuSe/zVoFaqakeH9uAeL7jbZcUM', '[]', true, 1798129014908);
INSERT INTO users VALUES ('01a2a8d7-5954-7560-9e32-35764f2756ef', 'max1', 'max1', 'max@xn--mller-kva.test', 'max@xn--mller-kva.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$HpN1LRSx/JSG0DMVnHjkVQ$lK6A2H1hbIUgzBq748Ih/o6m1S9ax+LhJR3Wj5Auwds', '[]', true, 1798129015124);
INSERT INTO users VALUES ('01a2a8d7-5a24-746e-b148-523b8871dd4d', 'max2', 'max2', 'max@müller.test', 'max@müller.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$uyGDAHFVJSaE9c9sQzoukw$b7KxB0vFEI7gjZdN3aQoTtxsYs/KRCBbwAXkeG4N0ww', '[]', true, 1798129015332);
INSERT INTO users VALUES ('1', 'Strauß', 'strauß', 'strauß@example.test', 'strauß@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1798129017960);
INSERT INTO users VALUES ('2', 'strauss', 'strauss', 'strauss@example.test', 'strauss@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1798129017961);
INSERT INTO users VALUES ('3', 'rооt', 'rооt', 'root@example.test', 'root@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1798129017962);
INSERT INTO users VALUES ('01a2a8d7-6ccb-76d9-ab90-361ab30f823f', 'Groß', 'groß', 'gross@xn--mller-kva.test', 'gross@xn--mller-kva.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1798129020151);
INSERT INTO users VALUES ('01a2a8d7-6ccc-75bf-9d1c-147d6ed42931', 'gross', 'gross', 'gross@müller.test', 'gross@müller.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1798129020152);
INSERT INTO users VALUES ('01a2a8d7-6cd2-768a-ad63-978670b923ec', '⠀⠀', '⠀⠀', 'braille@example.test', 'braille@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1798129020153);
INSERT INTO users VALUES ('01a2a8d7-6dba-77ce-b8ae-db6e0d1c2bf7', 'una1', 'una1', 'una@müller.test', 'una@müller.test', false, NULL, '$argon2id$v=19$m=19456,t=2,p=1$d3pYufxTxdTeajYPYyKA5Q$uYjPkIBDLPbEiufRcWO8HmV3RyEktl/+c4mZaI4wOqw', '[]', true, 1798129020346);
INSERT INTO users VALUES ('01a2a8d7-6dfc-7517-a416-364b61849f3d', 'una2', 'una2', 'una@xn--mller-kva.test', 'una@xn--mller-kva.test', false, NULL, '$argon2id$v=19$m=19456,t=2,p=1$1jKn6b5ldmvKLBCkLjFHdg$vFqQx5vPGfzVUbzytPYWqSvPO8gAwZYrtYSnsFYr+N8', '[]', true, 1798129020412);
INSERT INTO users VALUES ('01a2a8d7-71f2-7795-8e52-1e74c2104e4e', 'host', 'host', 'host@example.test', 'host@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$VA/RyDURH3FDkPsvzo56qw$ZMPEVtY4bIMMbPiMpRhZigNpnjFuzwpwVIFG68w9IjQ', '[]', true, 1798129021427);
INSERT INTO users VALUES ('01a2a8d7-6e76-767e-8330-f08a855ac581', 'moved', 'moved', 'elsewhere@example.test', 'elsewhere@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$pZROcppf9zwdWGuObyswng$4LJFrzljZO00Ob+9g+aDlbLzhhm4vlrzPhxziHC6yEU', '[]', true, 1798129020534);
INSERT INTO users VALUES ('01a2a8d7-73c7-72da-b107-031aa5867d30', 'sam', 'sam', 'sam@example.test', 'sam@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$3e+HeLiPBHzn29TPb2iCbw$pbrsErNoeJkmYoR9aw21YjfmYNYXGewm3mXloN7kzHE', '[]', true, 1798129021895);
INSERT INTO users VALUES ('01a2a8d7-7021-742a-802d-182262097f14', 'leaver', 'leaver', 'leaver@example.test', 'leaver@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$xbe6Fzb5GzRd7CNG4RngqA$N4TYgFj4t00BbNVoXhGvXJtNX59ks02BlK593ibqpyE', '[]', true, 1798129020961);
INSERT INTO users VALUES ('01a2a8d7-7147-731c-8b01-c15c80624ae1', 'stayer', 'stayer', 'voss@example.test', 'voss@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$IQ3HnTZk9dn7YWk0YnQu0Q$irvXUiEc+Lx9PTOSxFT3U/dVntPPE5uj9AI0uSReKKQ', '[]', true, 1798129021256);
INSERT INTO users VALUES ('01a2a8d7-7686-7527-94da-8ef168ef2a5c', 'tess', 'tess', 'tess@example.test', 'tess@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$vS6wDJOA+SNMcgTQeZ42Pg$QR7+XGc6FWD+zKgMQcc28UQnuNXCVZywN+HVKXurjko', '[]', true, 1798129022598);
INSERT INTO users VALUES ('01a2a8d7-7eef-7346-824c-3d7ed5c75e55', 'vic', 'vic', 'vic@example.test', 'vic@example.test', true, NULL, NULL, '[]', true, 1798129024751);
INSERT INTO users VALUES ('01a2a8d7-78a2-731e-bdc2-e44ff53acf60', 'olga', 'olga', 'intruder1@example.test', 'intruder1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$0remK7FjGEBcTu5gssisbg$zAc6RUF48olVtCOid76DWjK7mfsADKIhPJZuxDbVVpU', '[]', true, 1798129023138);
INSERT INTO users VALUES ('01a2a8d7-8068-75f8-b872-5ada588b6873', 'una', 'una', 'una@example.test', 'una@example.test', false, NULL, NULL, '[]', true, 1798129025128);
INSERT INTO users VALUES ('01a2a8d7-7b20-7763-9d04-7c5d9eb32eb8', 'rita', 'rita', 'intruder2@example.test', 'intruder2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$R1ycFqbQ0NJhWoh7yipAJw$ozo1KUvm4570bTFH2mB5fjhAepo84/6d9RPnbHabthg', '[]', true, 1798129023776);
INSERT INTO users VALUES ('01a2a8d7-813d-7754-b5d7-b83ccc7832c7', 'pia', 'pia', 'pia@example.test', 'pia@example.test', true, NULL, NULL, '[]', true, 1798129025341);
INSERT INTO users VALUES ('01a2a8d7-8184-703d-833d-5cc541b37870', 'Warden', 'warden', 'Warden@example.test', 'warden@example.test', false, NULL, '$argon2id$v=19$m=19456,t=2,p=1$dSz7dSNQEpZPIFo2prTRHg$1ndV+jfyELJnVuXUJFE6eje03sCnq4x/hyHeK508k98', '["ROLE_ADMIN"]', true, 1798129025412);
INSERT INTO users VALUES ('01a2a8d7-81ca-762b-ad7f-99c0adcb4beb', 'Lodger', 'lodger', 'Lodger@example.test', 'lodger@example.test', false, NULL, '$argon2id$v=19$m=19456,t=2,p=1$8FvUMDww8pK2SOTaCMbEXQ$g0Le3yP7AdWOdfWJXw42dqIdoGO0cL5kETIyNbO8oMg', '[]', true, 1798129025483);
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
