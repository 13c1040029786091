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
INSERT INTO accounts VALUES ('01a2970a-bcd4-7362-83c9-d75504cfb734', 'Acme', 1797830393044);
INSERT INTO accounts VALUES ('01a2970a-bdff-703a-a2f9-8fe99a619401', 'Acme', 1797830393343);
INSERT INTO authenticators VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', 'l0rA0Zmxj8-F7WlwZM2XRK602MSyGpe4CYSuKmoS7Z-8SwsTMTWHyo-48-Raj0oX3dxp8XxVKPXAw4Rl', 59927680, 1797830393641);
INSERT INTO authenticators VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', '_ecIRwX_8QuHl-0m7RvUsEug1gzY7URbZejLEdgY-UtkTyGFN0xkoZq0TGP-zcQafD5wxxQk96zaJvYQ', 59927679, 1797830393998);
INSERT INTO authenticators VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', '9FKb6HIU4RvEnXVkrdZGFeRdxhULj1vDhCHnVdceVQ0c4wHUqjZwQ1vAIWff_-lzLGpaZMrGGrfAyiIX', 59927679, 1797830394084);
INSERT INTO events VALUES ('01a2970a-ac64-7771-b3d1-0ccc9998aebc', '01a2970a-ac61-773d-87c7-7c6f09ed8c8e', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830388836);
INSERT INTO events VALUES ('01a2970a-ad31-77d7-816e-d65308ab5967', '01a2970a-ac61-773d-87c7-7c6f09ed8c8e', 'email_verified', 'İpek@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389041);
INSERT INTO events VALUES ('01a2970a-ada2-7790-a114-7345c25c3cb3', '01a2970a-ad9b-7027-8342-e894099aa67e', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389154);
INSERT INTO events VALUES ('01a2970a-adee-744c-9c1c-41df3d000d28', '01a2970a-ad9b-7027-8342-e894099aa67e', 'email_verified', 'odysseas@xn--bcher-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389230);
INSERT INTO events VALUES ('01a2970a-ae23-729a-8a59-b278c3e7b658', '01a2970a-ae21-7645-8f67-58aca4dafe87', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389283);
INSERT INTO events VALUES ('01a2970a-ae52-7497-8415-5741fceeac11', '01a2970a-ae21-7645-8f67-58aca4dafe87', 'email_verified', 'alice@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389329);
INSERT INTO events VALUES ('01a2970a-ae85-759b-9764-240a46c336a3', '01a2970a-ae83-7675-bb3d-0d4e4064f2ea', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389381);
INSERT INTO events VALUES ('01a2970a-aeb6-713c-9d3f-c87c909ad320', '01a2970a-ae83-7675-bb3d-0d4e4064f2ea', 'email_verified', 'joiner@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389430);
INSERT INTO events VALUES ('01a2970a-aecf-71ba-b514-2e82f9dbf726', '01a2970a-aecd-769c-95cd-1d77596a7eae', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389455);
INSERT INTO events VALUES ('01a2970a-aef5-73e4-9b3d-6ec49e9d8ef3', '01a2970a-aecd-769c-95cd-1d77596a7eae', 'email_verified', 'admin@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389493);
INSERT INTO events VALUES ('01a2970a-af09-752f-8a2d-72aed19e1d2a', '01a2970a-af07-776f-8120-08b63ac29c7f', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389513);
INSERT INTO events VALUES ('01a2970a-af37-75b1-ae81-e3b10e4a5c9b', '01a2970a-af07-776f-8120-08b63ac29c7f', 'email_verified', 'weiß@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389559);
INSERT INTO events VALUES ('01a2970a-afc6-709e-9de0-9586e0e6bbc3', '01a2970a-afbf-75d1-8ed8-eb8c3612fbae', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389702);
INSERT INTO events VALUES ('01a2970a-b006-7558-8ad5-91bde64b1f70', '01a2970a-afbf-75d1-8ed8-eb8c3612fbae', 'email_verified', 'weiss@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389766);
INSERT INTO events VALUES ('01a2970a-b070-7378-ab66-e93975ba4fe8', '01a2970a-b06d-747d-bac4-26aa8afdabdc', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389872);
INSERT INTO events VALUES ('01a2970a-b0b7-7629-b2ac-cb090cda5b8a', '01a2970a-b06d-747d-bac4-26aa8afdabdc', 'email_verified', 'isik1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389943);
INSERT INTO events VALUES ('01a2970a-b0d3-75c9-a3e4-ef9285b7a8ee', '01a2970a-b0d0-7371-9617-2808ab4e3e8c', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389971);
INSERT INTO events VALUES ('01a2970a-b0fd-7477-a85b-f0710086f817', '01a2970a-b0d0-7371-9617-2808ab4e3e8c', 'email_verified', 'isik2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390013);
INSERT INTO events VALUES ('01a2970a-b118-7292-a766-6ea7f318f4b3', '01a2970a-b114-7600-9c40-ef1d288ebc8e', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390040);
INSERT INTO events VALUES ('01a2970a-b14c-7308-950e-cb04d8b66fef', '01a2970a-b114-7600-9c40-ef1d288ebc8e', 'email_verified', 'blank1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390092);
INSERT INTO events VALUES ('01a2970a-b1d3-754b-875d-b1a40fc7dada', '01a2970a-b1d2-7078-bbed-2d51d2193c52', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390227);
INSERT INTO events VALUES ('01a2970a-b22c-7439-8e91-c57252e7cbbe', '01a2970a-b1d2-7078-bbed-2d51d2193c52', 'email_verified', 'blank2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390316);
INSERT INTO events VALUES ('01a2970a-b26b-706c-a198-a1434e4a8007', '01a2970a-b26a-74fb-8f88-64b35914f0ab', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390379);
INSERT INTO events VALUES ('01a2970a-b2b4-72c1-b26f-01c8e61fbc8f', '01a2970a-b26a-74fb-8f88-64b35914f0ab', 'email_verified', 'max@xn--mller-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390452);
INSERT INTO events VALUES ('01a2970a-b331-75b7-8f25-4afab8bf8ace', '01a2970a-b330-77bf-9e90-704f55971497', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390577);
INSERT INTO events VALUES ('01a2970a-b359-714d-8acc-16b94728737e', '01a2970a-b330-77bf-9e90-704f55971497', 'email_verified', 'max@müller.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390617);
INSERT INTO events VALUES ('01a2970a-ba0c-7004-b183-dc04bed70228', '01a2970a-ba0a-754b-8dac-56dced2ac4c4', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392332);
INSERT INTO events VALUES ('01a2970a-ba28-728f-abc4-15fa7345fbbe', '01a2970a-ba27-71cc-9892-39feae433ad6', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392360);
INSERT INTO events VALUES ('01a2970a-ba71-71ce-92f8-d89945ac2377', '01a2970a-ba6f-778f-8a63-c37807042650', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392433);
INSERT INTO events VALUES ('01a2970a-ba99-71fa-a788-d94b8e2e348a', '01a2970a-ba6f-778f-8a63-c37807042650', 'email_verified', 'moved@xn--mller-kva.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392473);
INSERT INTO events VALUES ('01a2970a-bac3-73cd-b871-fb9b5bea6da3', '01a2970a-ba6f-778f-8a63-c37807042650', 'email_change_requested', 'elsewhere@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392515);
INSERT INTO events VALUES ('01a2970a-baf0-71cc-90c6-7a349445d873', '01a2970a-ba6f-778f-8a63-c37807042650', 'email_changed', 'elsewhere@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392560);
INSERT INTO events VALUES ('01a2970a-bb3d-7721-85f0-3d081cab89cb', '01a2970a-bb3a-7005-8cfe-2e0c245266ee', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392637);
INSERT INTO events VALUES ('01a2970a-bb64-7319-91f5-d1836d3b8166', '01a2970a-bb3a-7005-8cfe-2e0c245266ee', 'email_verified', 'voß@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392676);
INSERT INTO events VALUES ('01a2970a-bbdf-736e-ab73-85b3eee1893e', '01a2970a-bb3a-7005-8cfe-2e0c245266ee', 'email_change_requested', 'leaver@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392799);
INSERT INTO events VALUES ('01a2970a-bc14-72de-bd20-667023aeabfe', '01a2970a-bb3a-7005-8cfe-2e0c245266ee', 'email_changed', 'leaver@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392852);
INSERT INTO events VALUES ('01a2970a-bc55-712b-b29c-682738074d20', '01a2970a-bc54-7752-9b70-45c98a647037', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392917);
INSERT INTO events VALUES ('01a2970a-bc81-71ee-b859-2799f5a231bb', '01a2970a-bc54-7752-9b70-45c98a647037', 'email_verified', 'voss@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392961);
INSERT INTO events VALUES ('01a2970a-bc96-709b-8bf8-3a6a66d5e782', '01a2970a-bc94-75e0-ab50-11e15d8aecce', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392982);
INSERT INTO events VALUES ('01a2970a-bcc5-7424-bcd7-98fb12b13d87', '01a2970a-bc94-75e0-ab50-11e15d8aecce', 'email_verified', 'host@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393029);
INSERT INTO events VALUES ('01a2970a-c091-76cf-a84d-edcf675da639', '01a2970a-bf98-7608-bb23-21679a9fa3de', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394001);
INSERT INTO events VALUES ('01a2970a-c0a5-7590-a3b8-9e68f64c62ff', '01a2970a-c0a3-721d-9837-98eea91d0eab', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394021);
INSERT INTO events VALUES ('01a2970a-c0cb-729b-8daf-bb732dce17ce', '01a2970a-c0a3-721d-9837-98eea91d0eab', 'email_verified', 'rita@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394059);
INSERT INTO events VALUES ('01a2970a-c0e7-70c1-a418-56f59dc48aa6', '01a2970a-c0a3-721d-9837-98eea91d0eab', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394087);
INSERT INTO events VALUES ('01a2970a-c1e9-71b5-a53c-c2e92e935692', '01a2970a-c1c0-70da-b64a-34fd4a5c11ca', 'email_verified', 'vic@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394345);
INSERT INTO events VALUES ('01a2970a-c20e-71aa-a25a-f9ae6c695f0e', '01a2970a-c20d-7443-bda7-66b875c23c01', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394382);
INSERT INTO events VALUES ('01a2970a-c239-73e1-99d1-3816cb18047f', '01a2970a-c238-703a-b4fe-546ee5f9a0b2', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394425);
INSERT INTO events VALUES ('01a2970a-bdc6-766c-bf6e-7718da87e4a9', '01a2970a-bdc4-7066-af98-e61370a69a24', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393286);
INSERT INTO events VALUES ('01a2970a-bdf7-717a-aa08-6cde9a6d78a2', '01a2970a-bdc4-7066-af98-e61370a69a24', 'email_verified', 'sam@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393335);
INSERT INTO events VALUES ('01a2970a-beda-766f-8f08-f7d4464ed847', '01a2970a-bed8-722e-af69-3be336f00b19', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393562);
INSERT INTO events VALUES ('01a2970a-befe-7669-957b-784f2525fe5a', '01a2970a-bed8-722e-af69-3be336f00b19', 'email_verified', 'tess@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393598);
INSERT INTO events VALUES ('01a2970a-bf2e-706b-909f-0e68e9b527f5', '01a2970a-bed8-722e-af69-3be336f00b19', 'login_method_added', 'Authenticator app', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393646);
INSERT INTO events VALUES ('01a2970a-bf75-718f-8dc2-fcdda988f38f', '01a2970a-bed8-722e-af69-3be336f00b19', 'device_trusted', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393717);
INSERT INTO events VALUES ('01a2970a-bf76-7306-8181-376c1594abf7', '01a2970a-bed8-722e-af69-3be336f00b19', 'login_succeeded', 'password', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393718);
INSERT INTO events VALUES ('01a2970a-bf9a-74a9-a6c8-1f70d2bd457f', '01a2970a-bf98-7608-bb23-21679a9fa3de', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393754);
INSERT INTO events VALUES ('01a2970a-bfcd-72ee-ba60-45a2262a14d3', '01a2970a-bf98-7608-bb23-21679a9fa3de', 'email_verified', 'olga@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393805);
INSERT INTO events VALUES ('01a2970a-c002-7324-8845-cf9d4292d9e4', '01a2970a-bf98-7608-bb23-21679a9fa3de', 'email_change_requested', 'intruder1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393858);
INSERT INTO events VALUES ('01a2970a-c028-711d-92a4-3de6d9f79a25', '01a2970a-bf98-7608-bb23-21679a9fa3de', 'email_changed', 'intruder1@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393896);
INSERT INTO events VALUES ('01a2970a-c070-775a-9c26-5afa2cc4ae90', '01a2970a-bf98-7608-bb23-21679a9fa3de', 'password_changed', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393968);
INSERT INTO events VALUES ('01a2970a-c103-72f5-8aa3-d49c03460b7d', '01a2970a-c0a3-721d-9837-98eea91d0eab', 'email_change_requested', 'intruder2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394115);
INSERT INTO events VALUES ('01a2970a-c128-76c5-a18e-50c529d23738', '01a2970a-c0a3-721d-9837-98eea91d0eab', 'email_changed', 'intruder2@example.test', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394152);
INSERT INTO events VALUES ('01a2970a-c156-7334-80e5-6950c8c9f1cd', '01a2970a-c0a3-721d-9837-98eea91d0eab', 'recovery_codes_replaced', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394198);
INSERT INTO events VALUES ('01a2970a-c1c1-71b8-86ce-92a365ef5eaf', '01a2970a-c1c0-70da-b64a-34fd4a5c11ca', 'registered', NULL, '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394305);
INSERT INTO files VALUES ('01a2970a-be0f-731f-bdc2-73cb56ca6381', '01a2970a-bdff-703a-a2f9-8fe99a619401', '01a2970a-bdc4-7066-af98-e61370a69a24', 'notes.txt', 'notes.txt', 'txt', 'text/plain', 9, 1797830393427);
INSERT INTO identities VALUES ('01a2970a-c1c1-71b8-86ce-946bf9e71a9a', '01a2970a-c1c0-70da-b64a-34fd4a5c11ca', 'http://127.0.0.1:44049', 'vic', 'http://127.0.0.1:44049/', 'vic@example.test', 1797830394305);
INSERT INTO identities VALUES ('01a2970a-c20e-71aa-a25a-fe2bf7ece57f', '01a2970a-c20d-7443-bda7-66b875c23c01', 'http://127.0.0.1:44049', 'una', 'http://127.0.0.1:44049/', 'una@example.test', 1797830394382);
INSERT INTO identities VALUES ('01a2970a-c239-73e1-99d1-3e1bf48c045a', '01a2970a-c238-703a-b4fe-546ee5f9a0b2', 'http://127.0.0.1:44049', 'pia', 'http://127.0.0.1:44049/', 'pia@example.test', 1797830394425);
INSERT INTO invitations VALUES ('01a2970a-bcf3-742a-9796-a47b1b7d4286', '01a2970a-bcd4-7362-83c9-d75504cfb734', '01a2970a-bc94-75e0-ab50-11e15d8aecce', 'zfUxBMrhYKhqo6mkL4YGHyUyP0RlE4gTSOFLo3BkxSY', 'new@müller.test', 'new@müller.test', 'member', false, 1797830393075, 1798435193075);
INSERT INTO invitations VALUES ('01a2970a-bd35-756d-958c-d9caafb3b6c8', '01a2970a-bcd4-7362-83c9-d75504cfb734', '01a2970a-bc94-75e0-ab50-11e15d8aecce', 'rJ-vkSAY3l2AfojuFoRhk2MaLKbHoipfe69jqllQ9Jg', 'new@xn--mller-kva.test', 'new@xn--mller-kva.test', 'member', false, 1797830393141, 1798435193142);
INSERT INTO invitations VALUES ('01a2970a-bd74-77ac-9fe0-b70a9f2eaf54', '01a2970a-bcd4-7362-83c9-d75504cfb734', '01a2970a-bc94-75e0-ab50-11e15d8aecce', 'GHsMnZ1FJdpryTYnt4wWNpMyF03aJ7Bg51waQF7Egrs', 'weiß@example.test', 'weiß@example.test', 'member', false, 1797830393204, 1798435193204);
INSERT INTO invitations VALUES ('01a2970a-be9c-769f-b655-8a290de5d15e', '01a2970a-bdff-703a-a2f9-8fe99a619401', '01a2970a-bdc4-7066-af98-e61370a69a24', 'e89-1M7p7p9lUNRd2CFfSQdD3dKbsyalRqywXUiyOB8', 'guest@example.test', 'guest@example.test', 'member', false, 1797830393500, 1798435193500);
INSERT INTO links VALUES ('01a2970a-ba0c-7004-b183-e031399c3557', 'G6byWjeapXouPlruapghikhFwr721SlTkUnquNeFEWE', '01a2970a-ba0a-754b-8dac-56dced2ac4c4', 'verify_email', 'una@müller.test', 'una@müller.test', 1797830392332, 1797916792332);
INSERT INTO links VALUES ('01a2970a-ba29-77b7-a78f-04534836d320', '5HG89eWuGlZhU9J81sdjzu59lQV0jvEH51hC--6mvIY', '01a2970a-ba27-71cc-9892-39feae433ad6', 'verify_email', 'una@xn--mller-kva.test', 'una@xn--mller-kva.test', 1797830392361, 1797916792361);
INSERT INTO links VALUES ('01a2970a-baee-746d-86bd-a4bf074f7cd7', 'jdnZ5yhvTi_hAuMJ5Yi8CVpiH-LCIEwMp-u3QgzDC1A', '01a2970a-ba6f-778f-8a63-c37807042650', 'undo_email_change', 'moved@xn--mller-kva.test', 'moved@xn--mller-kva.test', 1797830392558, 1798435192558);
INSERT INTO links VALUES ('01a2970a-bc11-70c8-8c9f-c9022324cac1', 'Hb1CDAWwZQ62n3-Vlrgq5TJhy4x02vB1r904YGji9UE', '01a2970a-bb3a-7005-8cfe-2e0c245266ee', 'undo_email_change', 'voß@example.test', 'voß@example.test', 1797830392849, 1798435192849);
INSERT INTO links VALUES ('01a2970a-c027-70fb-8e01-8bbb55b13168', 'toNhBkAVORlwXcZNUErm-7NAqOcOPINoxIeNHe1LSME', '01a2970a-bf98-7608-bb23-21679a9fa3de', 'undo_email_change', 'olga@example.test', 'olga@example.test', 1797830393895, 1798435193895);
INSERT INTO links VALUES ('01a2970a-c127-70cf-b084-3d6e1ccbdf18', '-5FgNAYjr1FlJXBpxYUSGRblddz4RmXSZW9JRzAAefg', '01a2970a-c0a3-721d-9837-98eea91d0eab', 'undo_email_change', 'rita@example.test', 'rita@example.test', 1797830394151, 1798435194151);
INSERT INTO links VALUES ('01a2970a-c20f-73be-90cb-70c7c22632c9', 'SeWeyUqrsRgMQbDF0vkm_L1aEnCzJqkpasH2Pow64jk', '01a2970a-c20d-7443-bda7-66b875c23c01', 'verify_email', 'una@example.test', 'una@example.test', 1797830394383, 1797916794383);
INSERT INTO memberships VALUES ('01a2970a-bcd4-7362-83c9-d75504cfb734', '01a2970a-bc94-75e0-ab50-11e15d8aecce', 'manager', 1797830393048);
INSERT INTO memberships VALUES ('01a2970a-bdff-703a-a2f9-8fe99a619401', '01a2970a-bdc4-7066-af98-e61370a69a24', 'manager', 1797830393345);
INSERT INTO migrations VALUES ('001-users');
INSERT INTO migrations VALUES ('002-mail-and-activity');
INSERT INTO migrations VALUES ('003-accounts');
INSERT INTO migrations VALUES ('004-posts');
INSERT INTO migrations VALUES ('005-login-methods');
INSERT INTO migrations VALUES ('006-cards');
INSERT INTO migrations VALUES ('007-identities');
INSERT INTO pending_logins VALUES ('3UGIYVpccqTQMyfpL4yQTl_3SlWnK6k3obmHrew8tMw', '01a2970a-bed8-722e-af69-3be336f00b19', 'password', 1797830993737);
INSERT INTO posts VALUES ('01a2970a-be86-775a-9223-be51b41c6e29', '01a2970a-bdc4-7066-af98-e61370a69a24', 'Hello', 'Before the upgrade', 1797830393478, 1797830393478);
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', '6lRl2bDDnH_yAA0nsHe1-8ubZwD9471_PEW8UnXaYMo');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', 'mwT2BIVM54VMEU02qK9t_lE-JGyWZ9Tn7hnyHsDptH0');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', 'z-kTptLZQY7dUNVEWuwBDTdgQRPOZYOVUtgQ7MphQJ0');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', '2ZYIvusAFIZEqRe_ruZ7RYc0NdDyVU7ZR_CecNT_dnA');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', 'RIG679azI0cwSFE-sKpqAz7GWn1s07H3R_cvg5nJ3CY');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', '7qAVhCjXr6Q38GzVHJCSWLriDBap9jpDUkbHQeAwF8A');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', 'HxSt-AUTvh5cQ8utmgo4pxRM6WQK_ekmTmkaGaBnZAo');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', 'bQyOEL1jk-OU2LQLYPwJay-yofcEwAbhDKFSn9wThXE');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', '0gtX3-YS2ky-QuxcyU09WEzXAyLJ44t_oKogyG12i9c');
INSERT INTO recovery_codes VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', 'CfgDPULr21UmuWyiz3mzEtZrQx3SlJQopnNzVledoRI');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'Wxlf6gB4_X5H3T0Nspn1MQA8s-xd7ae4hntwS8KcHBQ');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', '6eaPnoqaGjThtfwbgRrvZQmcGsXRa5kDb6ET8biy65k');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'YvJyjcuD8xn0XtltDRlwV9jeWCHy2Q6fNK2KapXiRHg');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'iGDwyZAKzhgKqCER6fy8tF4Ne65ysLYGGWcYQV5zzOE');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'YGF-LBWdAmDsDZRk3MSt4fAWmbbhnJipIEBQHjzi2iI');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'S09_IvLsM9Oen8m9ushySOdTZVkPChyzACrDVtxPpIw');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'FL5WhzWsmsUKuU3nlX8Xer_aYgOkWwq8TmwRJ2wFD8c');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'sxGuoDKG_ki7ta2mUL7sQvQg6SOze4LUQCBCz1UF_O4');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', '8wP64oOBeKAd9krByM4X7cpDXR0pDroaOmgRa6N4L-8');
INSERT INTO recovery_codes VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'k_IMg6SUio1TgsNgHYpSS9UcyE7D6l3y39pMO-h497o');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', '2THoc2N9ATKzzsjSGv036PwgJHcLzCIy1GVTTnCXrj4');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', '6dTowMv6O57Nk8OI5hP-zZYaYf9uXKd7zaU7xrdfsBQ');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', 'VHuO1Gz4QQH36nt83myIbJUbKPglNh8VUbsk4ig8wjI');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', '59E8eF6kKCyYkPkdQuwxywfkD8u9eTkUnEvDV3q-Jgc');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', 'BYMs6vSTC-bSbUCy8mwcuk-rNhT43UXsCfMVOzUrB8Q');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', 'V8JOXs198EwlOEU8V_Bq1o094b_wC49IwJGH8ttk6pE');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', 'xAISNiF3WIxqiw4_ArAi2QXEzjRT2TCEAr-FNLWVux4');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', 'k7-9fdoUtOePkZ8-EKp4NQdEGqa2Ip3PHkHGkU5-vPU');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', 'SQHKMo7IR9MqTChqOtMMQb4QwD-DmSRbYHktCxmj_-o');
INSERT INTO recovery_codes VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', 'lRHz9GQKDhodrDO3wSdOPeEsR7CnN3viipaTLUGWA6k');
INSERT INTO sessions VALUES ('01a2970a-ac6f-764b-849e-73c8638ef322', '01a2970a-ac61-773d-87c7-7c6f09ed8c8e', '3gCYTFZw1qEeMoDhuC3f3Y3TTuBgCUoc6eb7xZgmCSo', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830388847, 1797830388847, 1800422388847);
INSERT INTO sessions VALUES ('01a2970a-ada7-7072-bd4b-cde3f63cc9d4', '01a2970a-ad9b-7027-8342-e894099aa67e', 'bJvz7KBPNyX7wtdd9cCzl4H-LQxcKPudcMU9KrSOFG8', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389159, 1797830389159, 1800422389159);
INSERT INTO sessions VALUES ('01a2970a-ae26-7700-9b06-9a8084db0472', '01a2970a-ae21-7645-8f67-58aca4dafe87', 'NRtDVhsI4XDAqEc-1mhdkCXjpygPUXsuCKus28RUE3M', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389286, 1797830389286, 1800422389286);
INSERT INTO sessions VALUES ('01a2970a-ae87-70e6-b0ca-5155cad37697', '01a2970a-ae83-7675-bb3d-0d4e4064f2ea', 'Uhjy3ENoQN7SNkY0V4J7k5LxcRrNHpwaglY4GzRNbvY', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389383, 1797830389383, 1800422389383);
INSERT INTO sessions VALUES ('01a2970a-aed1-714d-b116-e16a3f765f9c', '01a2970a-aecd-769c-95cd-1d77596a7eae', 'lZ38grrY-mNJQ9MF2g8928-LdFAxQEnUX0uiqDQ8cXM', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389457, 1797830389457, 1800422389457);
INSERT INTO sessions VALUES ('01a2970a-af0d-736f-960a-eed00d7dfa1b', '01a2970a-af07-776f-8120-08b63ac29c7f', 'cv6y985Q0Iw0xRFNXVi2ZXB3zaNleoxZFtMVq3zntz8', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389517, 1797830389517, 1800422389517);
INSERT INTO sessions VALUES ('01a2970a-afcf-703d-b869-23f692cceb40', '01a2970a-afbf-75d1-8ed8-eb8c3612fbae', '-_VDiJ-E8Ubp--GBzT5_8oibr0UY9dfqc7RvVxPgfnI', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389711, 1797830389711, 1800422389711);
INSERT INTO sessions VALUES ('01a2970a-b07f-702a-8a66-aa8a5640d49f', '01a2970a-b06d-747d-bac4-26aa8afdabdc', 'a7_fHz7jj04XfdkymlLdnU4UnLenNZrGmWyveQnr94M', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389887, 1797830389887, 1800422389887);
INSERT INTO sessions VALUES ('01a2970a-b0d5-72a9-ad6e-5883693d07d8', '01a2970a-b0d0-7371-9617-2808ab4e3e8c', '9O_l7QXCZuJzCcUXIZCElHv5o3BP1mJpm9iwIHvuZ_k', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830389973, 1797830389973, 1800422389973);
INSERT INTO sessions VALUES ('01a2970a-b11b-76fc-9473-61950ef6bacc', '01a2970a-b114-7600-9c40-ef1d288ebc8e', 'getCQnGlEzkSBB_B4hpisrXr7YVOFCu6wMsj7q0I3L0', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390043, 1797830390043, 1800422390043);
INSERT INTO sessions VALUES ('01a2970a-b1db-73da-86cf-754f50236f6f', '01a2970a-b1d2-7078-bbed-2d51d2193c52', 'F7Asc0396iDmUR766k3KkRUGwx4jNMkBuA3nsIbr--4', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390235, 1797830390235, 1800422390235);
INSERT INTO sessions VALUES ('01a2970a-b26d-70dd-8992-b8ea82c78bc7', '01a2970a-b26a-74fb-8f88-64b35914f0ab', 'UZnTXNziBhEBEzMG-GiAJWVnobp9Y7NgYwuKMgRrhvg', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390381, 1797830390381, 1800422390381);
INSERT INTO sessions VALUES ('01a2970a-b334-74cb-b69d-c5a55d5b7db0', '01a2970a-b330-77bf-9e90-704f55971497', '8NqRHYNhRPDoRkrePMbAfK03vT__bJPvjZUhQXt6jDM', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830390580, 1797830390580, 1800422390580);
INSERT INTO sessions VALUES ('01a2970a-ba0e-767d-b6fb-7c01f253c125', '01a2970a-ba0a-754b-8dac-56dced2ac4c4', '2vwZGqdXcb4VyGxbq5aYyRs-3H72tB6UGvQvTXhk2do', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392334, 1797830392334, 1800422392334);
INSERT INTO sessions VALUES ('01a2970a-ba2a-755f-8dee-d224be85b433', '01a2970a-ba27-71cc-9892-39feae433ad6', 'TZDvlw8TTgSb78Z2L1HboIuDkxi9l-pnWelaKeS-YeQ', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392362, 1797830392362, 1800422392362);
INSERT INTO sessions VALUES ('01a2970a-ba76-757b-9688-d6f46c368b17', '01a2970a-ba6f-778f-8a63-c37807042650', '-mrUCLsRQ3RunmKLG_5NJvUWmqxS4ky87Qt0ivYKCnk', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392438, 1797830392438, 1800422392438);
INSERT INTO sessions VALUES ('01a2970a-bb3f-73bd-8028-ea6086477ac1', '01a2970a-bb3a-7005-8cfe-2e0c245266ee', 's2PCcEks716p-Zeeo2tcvRb1Ti8tiSUBNwvtOxAExKc', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392639, 1797830392639, 1800422392639);
INSERT INTO sessions VALUES ('01a2970a-bc57-74ad-80bc-0f3c4d936dc8', '01a2970a-bc54-7752-9b70-45c98a647037', 'Ix-wi_lJMOQ9HrzIY1Psv5dYE_qoDKVRRBozHBi4p9g', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392919, 1797830392919, 1800422392919);
INSERT INTO sessions VALUES ('01a2970a-bc99-72d1-93ed-e7d4f766cfeb', '01a2970a-bc94-75e0-ab50-11e15d8aecce', 'ETVh5NazEttUnG7x-Kch0NN4ZxCLtW8Tlyws0vZ8Iao', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830392985, 1797830392985, 1800422392985);
INSERT INTO sessions VALUES ('01a2970a-bdca-75bd-89d0-2c9952f7a511', '01a2970a-bdc4-7066-af98-e61370a69a24', 'QMqDegmSohWnrCn4QLwLSYfBLgNiAmkFEQFoWaBUyAM', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393290, 1797830393290, 1800422393290);
INSERT INTO sessions VALUES ('01a2970a-bedc-7318-9e1d-9f46181bf48f', '01a2970a-bed8-722e-af69-3be336f00b19', 'KOpKujUf9kOMiXLtu1Q0hZTC8Gc8v2SH_54Cimmp720', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393564, 1797830393564, 1800422393564);
INSERT INTO sessions VALUES ('01a2970a-bf76-7306-8181-3a1920d96597', '01a2970a-bed8-722e-af69-3be336f00b19', '7kLqO1fEAAhUYSUYcJFTfCoOPsVnnSidypPp4hRzQOM', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393718, 1797830393718, 1800422393718);
INSERT INTO sessions VALUES ('01a2970a-bf9b-73b4-8d25-a4165885bce1', '01a2970a-bf98-7608-bb23-21679a9fa3de', 'ZVN5esFNsLbsg-UiI2BAk4p5yZM0Ak-U7aDiziXRxIE', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393755, 1797830393755, 1800422393755);
INSERT INTO sessions VALUES ('01a2970a-c0a7-708d-a45c-7e426ae56955', '01a2970a-c0a3-721d-9837-98eea91d0eab', 'ZdOpcxjPVapWChAEFPzpOJhmtrGFU--o8GmrEykWXTQ', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394023, 1797830394023, 1800422394023);
INSERT INTO sessions VALUES ('01a2970a-c1c3-74cc-8688-ac2441f0e4b6', '01a2970a-c1c0-70da-b64a-34fd4a5c11ca', 'AwVCc7IownFzf15JvES2181N2pUp_e3D6Ef1tCJsw1g', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394307, 1797830394307, 1800422394307);
INSERT INTO sessions VALUES ('01a2970a-c210-718d-9796-d137584b7788', '01a2970a-c20d-7443-bda7-66b875c23c01', 'W384LSzJnQr3NV36xsf1NbWVEEr-B3mZwI9HE4djgIQ', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394384, 1797830394384, 1800422394384);
INSERT INTO sessions VALUES ('01a2970a-c23c-7274-8e16-2b6ac6a35e89', '01a2970a-c238-703a-b4fe-546ee5f9a0b2', '0c3bmnohEmBGFJfzw7gn31E1htggZno6GCHf1EYyZks', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830394428, 1797830394428, 1800422394428);
INSERT INTO signing_keys VALUES ('fsNSlUONWtzykYH9', '-----BEGIN PUBLIC KEY-----
MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE0C9K4SnX0qlMn3/bVTLRHqQhsPVe
QJj3+VQAybRvCJeIyAuvuhRTd3UpWgSipEvtL03Re0EjgHEbQ5UcrURPPA==
-----END PUBLIC KEY-----
', 'b87WH9XTbrEFdXASYNCsghXCaOLqm-cg3L5Ldujrm5pp2cel3ikzer42b7jOdmbNdGMR-2QgXE-hMb7WqkIHLo96t1tXBPvyDCgpOWEeOiTh7UzbvJHl0BRiuDBg2YT1zAGN8IEzcDYVk9WwSJRDAPtQeYxR-b9ozut-z9IKvpnQUyrVkcTPgtrbo4YJGne5eOpZiwdDN0soQl3PCjGpZTrob8jA578t5CCi0YX9mIQFL11Uz5a3JViEcmM0k5l09-uIA4cL9jeRPYg4shySbXqkKtdKqcmrgfQYKyevpG4ohbRAQQqTCUj5BXkwaYFrk7_FE_HclqGcA5p76JoEwy1-93tFciEbkmEkU9o', 1797830388133, NULL);
INSERT INTO trusted_devices VALUES ('01a2970a-bf74-76ff-8754-bf7d1bb5630b', '01a2970a-bed8-722e-af69-3be336f00b19', 'I6Fdl0J_gTX55_Afpuo7Tu9n1Fabk2RYz6kq7PzxfhI', '127.0.0.1', 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0', 1797830393715, 1800422393715);
INSERT INTO users VALUES ('01a2970a-ac61-773d-87c7-7c6f09ed8c8e', 'İpek', 'i̇pek', 'İpek@example.test', 'i̇pek@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$pZa8CtY/h70fpispU0IcBg$QNxwqN/E3zNsoaxtlw1mHwqp+JZT9ObDLwheFZM1j0Q', '[]', true, 1797830388833);
INSERT INTO users VALUES ('01a2970a-ad9b-7027-8342-e894099aa67e', 'Οδυσσέας', 'οδυσσέας', 'odysseas@xn--bcher-kva.test', 'odysseas@xn--bcher-kva.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$aN8Wf32fdwd0OgczOTzgRw$hNsWsz9SeGo/0z4D7XdPJgdHub4jIz8EhEH5uKebC/A', '[]', true, 1797830389147);
INSERT INTO users VALUES ('01a2970a-ae21-7645-8f67-58aca4dafe87', 'аlice', 'аlice', 'alice@example.test', 'alice@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$5lZLwXBdzlVvnGof+EHkGA$4Xv/wrkXRxkMU5ahlBUN/IwCUVWz2Jx49Gsm2sW0WW4', '[]', true, 1797830389281);
INSERT INTO users VALUES ('01a2970a-ae83-7675-bb3d-0d4e4064f2ea', 'admin‍', 'admin‍', 'joiner@example.test', 'joiner@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$gw2xmA7iiXzYLbDr+9fULw$cptzyFXrTtBg4YgEOCN92Jly92BZVDIL8AB9/8d1048', '[]', true, 1797830389379);
INSERT INTO users VALUES ('01a2970a-aecd-769c-95cd-1d77596a7eae', 'admin', 'admin', 'admin@example.test', 'admin@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$Nbfag1SvP6KDdxfQJUF4nw$4vHPc7ArKYxZURESbpVNQYkXTCySv60/Gy3TzjcpBvE', '[]', true, 1797830389453);
INSERT INTO users VALUES ('01a2970a-af07-776f-8120-08b63ac29c7f', 'Weiß', 'weiß', 'weiß@example.test', 'weiß@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$xC7ZGY3Y/KnipbcFz57/kA$D0AlVWKVFyjA9rsWCSMhfJR9fA0B/BCXx1OGCvB1h2Q', '[]', true, 1797830389511);
INSERT INTO users VALUES ('01a2970a-afbf-75d1-8ed8-eb8c3612fbae', 'weiss', 'weiss', 'weiss@example.test', 'weiss@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$zn7jsN1m128dmRS1qit9AQ$Ik0e1z+kBKTlRbiUMM20AQybk6CNcJz/wS9FcqoympM', '[]', true, 1797830389695);
INSERT INTO users VALUES ('01a2970a-b06d-747d-bac4-26aa8afdabdc', 'Işık', 'işık', 'isik1@example.test', 'isik1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$9pG94wPrUzGu0CHIUVZMVw$9oT7ltSJ8MoNltdo3pTjygHybheZ9gH4uUeHAEfRLXk', '[]', true, 1797830389869);
INSERT INTO users VALUES ('01a2970a-b0d0-7371-9617-2808ab4e3e8c', 'ışık', 'ışık', 'isik2@example.test', 'isik2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$hmfThXccOy28srIzkrWn6A$8gj2DyFXFIKjF1SSKC+YE8/l39YaoKkK2KDCaEyESjc', '[]', true, 1797830389968);
INSERT INTO users VALUES ('01a2970a-b114-7600-9c40-ef1d288ebc8e', '‍‍', '‍‍', 'blank1@example.test', 'blank1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$M2LQB7H9LaHHVuyZiq0eEg$6lh1wBJ+hXYfQkfUJgkX137wbq72tK81h6+dq6vinx0', '[]', true, 1797830390036);
INSERT INTO users VALUES ('01a2970a-b1d2-7078-bbed-2d51d2193c52', 'ㅤㅤ', 'ᅠᅠ', 'blank2@example.test', 'blank2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$nW4VGnJWSDvabuaMwxoIYw$GvvuoKzLmVK/rLNQtrTzuwYz4sQHuOV10Mdh07UMx68', '[]', true, 1797830390226);
INSERT INTO users VALUES ('01a2970a-b26a-74fb-8f88-64b35914f0ab', 'max1', 'max1', 'max@xn--mller-kva.test', 'max@xn--mller-kva.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$CKrvhDM2jrTcEE8tGW4aMg$9JhZSPk2N8rn9r/oTWjkXXfUJ/dBZn9kbsT+WnaaUw4', '[]', true, 1797830390378);
INSERT INTO users VALUES ('01a2970a-b330-77bf-9e90-704f55971497', 'max2', 'max2', 'max@müller.test', 'max@müller.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$AdMNNyi6yj8x8Z4e8yKovQ$c5L05iHU0TE2Az2imrLasOdG36mZ2G2SOEgsRQuA+yw', '[]', true, 1797830390576);
INSERT INTO users VALUES ('1', 'Strauß', 'strauß', 'strauß@example.test', 'strauß@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797830391206);
INSERT INTO users VALUES ('2', 'strauss', 'strauss', 'strauss@example.test', 'strauss@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797830391207);
INSERT INTO users VALUES ('3', 'rооt', 'rооt', 'root@example.test', 'root@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797830391208);
INSERT INTO users VALUES ('01a2970a-b9ae-7349-bc09-6e518815dc63', 'Groß', 'groß', 'gross@xn--mller-kva.test', 'gross@xn--mller-kva.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797830392261);
INSERT INTO users VALUES ('01a2970a-b9ae-7349-bc09-722cb3a960d1', 'gross', 'gross', 'gross@müller.test', 'gross@müller.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797830392262);
INSERT INTO users VALUES ('01a2970a-b9b1-70cc-b1b9-051d55b76ddf', '⠀⠀', '⠀⠀', 'braille@example.test', 'braille@example.test', true, NULL, '$2y$10$6vUnTKE/Oj0.2GpGzHbQ4.iE4oHJ8ddjD1m9OdlBG2LYAR7Z0sydm', '[]', true, 1797830392263);
INSERT INTO users VALUES ('01a2970a-ba0a-754b-8dac-56dced2ac4c4', 'una1', 'una1', 'una@müller.test', 'una@müller.test', false, NULL, '$argon2id$v=19$m=19456,t=2,p=1$ZmSHmsUJHJYGFfAAVn/0JA$ZOy4Ri149Sg4y7ee0kLd1x5GBq+u29hKxeu373MQMVM', '[]', true, 1797830392330);
INSERT INTO users VALUES ('01a2970a-ba27-71cc-9892-39feae433ad6', 'una2', 'una2', 'una@xn--mller-kva.test', 'una@xn--mller-kva.test', false, NULL, '$argon2id$v=19$m=19456,t=2,p=1$5zAQq6d9lJSJcfn8F0WVLw$3/rdqFXmmnJkx2feCZPm99WTsxG4FIIUqC3Iq/SR1Lw', '[]', true, 1797830392359);
INSERT INTO users VALUES ('01a2970a-bc94-75e0-ab50-11e15d8aecce', 'host', 'host', 'host@example.test', 'host@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$nmIOFXr2/gPqtNkdWmfRyg$bfWo9rDwA/G9cDlFlORBU6/JHRcaHBZZvLOramBvnlY', '[]', true, 1797830392980);
INSERT INTO users VALUES ('01a2970a-ba6f-778f-8a63-c37807042650', 'moved', 'moved', 'elsewhere@example.test', 'elsewhere@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$TuuoinfMOJpVR5S1+XnJyQ$/ytgCUHjY9+iWsxs3Yb2dNDyNYM6WeknnWnnXK8LEJs', '[]', true, 1797830392431);
INSERT INTO users VALUES ('01a2970a-bdc4-7066-af98-e61370a69a24', 'sam', 'sam', 'sam@example.test', 'sam@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$sNNXO2zItyLSBREt5K0pXQ$QwrkGjPGr8eAvj+K8Y1QEen1LN1WXfmtCDgtFfKlfWk', '[]', true, 1797830393284);
INSERT INTO users VALUES ('01a2970a-bb3a-7005-8cfe-2e0c245266ee', 'leaver', 'leaver', 'leaver@example.test', 'leaver@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$cctiAUSYCOkXIewAdqPQBw$Cog954zH0UkjyBGsLgKgCRpxRpjv7GMShzg4NF9/+Qs', '[]', true, 1797830392634);
INSERT INTO users VALUES ('01a2970a-bc54-7752-9b70-45c98a647037', 'stayer', 'stayer', 'voss@example.test', 'voss@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$fSKRQyZP/0pluMsehL/DWw$j3zAe4a01agWdhPN0YNH+u8B/wB6vZVoEwVNJRpL42g', '[]', true, 1797830392916);
INSERT INTO users VALUES ('01a2970a-bed8-722e-af69-3be336f00b19', 'tess', 'tess', 'tess@example.test', 'tess@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$V5+RoAla0Ksx8UGr0l3Mww$TtVDFmAePqEo4lVI4hwG9MVubvZaRdO5AcUr6PnzLfs', '[]', true, 1797830393560);
INSERT INTO users VALUES ('01a2970a-c1c0-70da-b64a-34fd4a5c11ca', 'vic', 'vic', 'vic@example.test', 'vic@example.test', true, NULL, NULL, '[]', true, 1797830394304);
INSERT INTO users VALUES ('01a2970a-bf98-7608-bb23-21679a9fa3de', 'olga', 'olga', 'intruder1@example.test', 'intruder1@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$Ty1tfs8697iFeHYmnHgmvg$PRf65N+RWiHBgtFX9byXGJYU0ykbdlmZ7K9ZBqMSDrA', '[]', true, 1797830393752);
INSERT INTO users VALUES ('01a2970a-c20d-7443-bda7-66b875c23c01', 'una', 'una', 'una@example.test', 'una@example.test', false, NULL, NULL, '[]', true, 1797830394381);
INSERT INTO users VALUES ('01a2970a-c0a3-721d-9837-98eea91d0eab', 'rita', 'rita', 'intruder2@example.test', 'intruder2@example.test', true, NULL, '$argon2id$v=19$m=19456,t=2,p=1$EzVAdY2Mdwgg4w2bONgHJQ$BuEq3ZLyb97e/D6/nhy4+osYZRoZXRyj1wndMgmMKy4', '[]', true, 1797830394019);
INSERT INTO users VALUES ('01a2970a-c238-703a-b4fe-546ee5f9a0b2', 'pia', 'pia', 'pia@example.test', 'pia@example.test', true, NULL, NULL, '[]', true, 1797830394424);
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
