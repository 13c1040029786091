import { hash } from 'node:crypto';
import { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { jest } from '@jest/globals';
import { listChecks } from '../../../src/server/commands/doctor/checks.ts';
import { readClients } from '../../../src/server/features/oauth/clients/file/read-clients.ts';
import {
  getClient,
  listOperatorClients,
} from '../../../src/server/features/oauth/clients/find-clients.ts';
import { hashSecret } from '../../../src/server/shared/secrets.ts';
import { MINUTE } from '../../../src/server/shared/time.ts';
import { createAccount } from '../../support/server/accounts.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { scratchFolder } from '../../support/server/storage.ts';
import { CALLBACK, save, startWithAdmin } from './clients-support.ts';

const SECRET = 'hunter2-hunter2-hunter2-hunter2-hunter2';
const WIKI = { clientId: 'wiki', name: 'Wiki', redirectUris: [CALLBACK], clientSecret: SECRET };
const withSecretIn = (keys) => ({ ...WIKI, clientSecret: undefined, ...keys });

function refusalOf(path) {
  try {
    readClients(path);
  } catch ({ message }) {
    expect(message).not.toMatch(/hunter2|\n/);
    return message;
  }
  return 'accepted';
}

afterEach(() => jest.restoreAllMocks());

describe('reading', () => {
  const text = JSON.stringify([{ ...WIKI, name: 'Café' }], null, 2);

  test.each([
    ['a list', text],
    ['a list under "clients"', `{"clients": ${text}}`],
    ['Windows text', `\ufeff${text.replaceAll('\n', '\r\n')}\r\n`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['null for an unset key', [{ ...WIKI, name: 'Café', role: null, clientSecretFile: null }]],
  ])('accepts %s', (_what, content) => {
    expect([...readClients(save(content)).values()]).toEqual([
      {
        id: 'wiki',
        name: 'Café',
        source: 'file',
        secretHash: hashSecret(SECRET),
        redirectUris: [CALLBACK],
        postLogoutRedirectUris: [],
        backchannelLogoutUri: null,
        homeUrl: null,
        role: null,
        account: null,
        grantTypes: [],
        scopes: [],
        resources: [],
        requireSecondFactor: false,
      },
    ]);
  });

  test.each([
    [{ clientSecretHash: hashSecret(SECRET) }, hashSecret(SECRET)],
    [{ clientSecretHash: hash('sha256', SECRET, 'hex') }, hashSecret(SECRET)],
    [{ clientSecretFile: 'secret' }, hashSecret(SECRET)],
    [{ public: true }, null],
  ])('takes the secret from %j', (keys, secretHash) => {
    const path = save([withSecretIn(keys)]);
    save(`${SECRET}\r\n`, join(dirname(path), 'secret'));
    expect(readClients(path).get('wiki')).toMatchObject({ secretHash });
  });

  test.each([
    [{ redirect_uris: [] }, '"wiki", "redirect_uris": There is no such key, only clientId, name'],
    [{ [SECRET]: '' }, '"wiki", one of its keys: There is no such key'],
    [{ clientId: undefined }, '1, clientId: It must be'],
    [{ clientId: '-wiki' }, '1, clientId: It must be'],
    [{ clientId: 'a:b' }, '1, clientId: It must be'],
    [{ name: undefined }, '"wiki", name: This value should not be blank.'],
    [{ name: 7 }, '"wiki", name: It must be text'],
    [{ account: 'a\0' }, '"wiki", account: This value holds characters'],
    [{ public: 'false' }, '"wiki", public: It must be true or false'],
    [{ redirectUris: CALLBACK }, '"wiki", redirectUris: It must be a list'],
    [{ redirectUris: ['https://me:hunter2@a.test'] }, '"wiki", redirectUris: This URI must not'],
    [{ role: 'admin' }, '"wiki", role: A role is ROLE_'],
    [{ public: true }, '"wiki", clientSecret: A public client has no secret.'],
    [{ clientSecret: 'hunter2' }, '"wiki", clientSecret: The secret must have 32 characters'],
    [{ clientSecret: `${SECRET}+` }, '"wiki", clientSecret: The secret must be one line'],
    [{ clientSecretFile: 'secret' }, '"wiki", clientSecret: Set either this or clientSecretFile.'],
    [withSecretIn({}), '"wiki", clientSecretHash: Set it, or'],
    [withSecretIn({ clientSecretHash: SECRET }), '"wiki", clientSecretHash: It must be a SHA-256'],
    [withSecretIn({ clientSecretFile: SECRET }), '"wiki", clientSecretFile: This file does not'],
  ])('names the client and the key for %j', (keys, message) => {
    expect(refusalOf(save([{ ...WIKI, ...keys }]))).toMatch(
      `OAUTH_CLIENTS_FILE, client ${message}`,
    );
  });

  test.each([
    ['', 'is empty'],
    [WIKI, 'must hold a list of clients'],
    [{ clients: [], client: [WIKI] }, 'must hold a list of clients'],
    [[WIKI, SECRET], 'client 2: It must be an object'],
    [[WIKI, WIKI], 'client "wiki", clientId: An earlier client has the same id.'],
    [`[\n{"clientSecret": ${SECRET}}\n]`, 'broken or cut off on line 2'],
    ['[\n{"name": "Wiki"},\n]\n', 'broken or cut off on line 3'],
    ['[\n{"name": "Wiki"}\n', 'broken or cut off on line 2'],
    ['[{\n"role": "ROLE_A",\n"role": "ROLE_B"\n}]', 'repeats a key on line 3'],
    [Buffer.from(text, 'latin1'), 'name: It is not valid UTF-8'],
  ])('explains bad file %#', (content, message) => {
    expect(refusalOf(save(content))).toMatch(message);
  });
});

test('a bad file stops start-up', async () => {
  const OAUTH_CLIENTS_FILE = save([{ ...WIKI, role: 'admin' }]);
  await expect(startFoyer({ OAUTH_CLIENTS_FILE })).rejects.toThrow('client "wiki", role: ');
});

test("the file's clients are listed first, across pages, and cannot be changed", async () => {
  const path = save([]);
  const { foyer, admin } = await startWithAdmin({ OAUTH_CLIENTS_FILE: path });
  const ids = [];
  for (const name of ['Hidden', 'D', 'E']) {
    ids.push((await admin.post('/admin/clients', { name })).body.clientId);
  }
  const entries = Object.entries({ C: 'wiki', A: ids[0], B: 'forge' });
  save(
    entries.map(([name, clientId]) => ({ ...WIKI, name, clientId })),
    path,
  );

  for (const limit of [1, 2, 3, 5]) {
    let names = '';
    for (let url = `/admin/clients?limit=${limit}`; url;) {
      const { body, headers } = await admin.get(url);
      expect(body.length).toBeLessThanOrEqual(limit);
      names += body.map(({ name }) => name).join('');
      url = /\/api(.+)>/.exec(headers.link ?? '')?.[1];
    }
    expect(names).toBe('ABCDE');
  }
  expect((await listOperatorClients(foyer.context)).map(({ name }) => name).join('')).toBe('CABDE');

  const before = await foyer.rows('oauthClients');
  const url = `/admin/clients/${ids[0]}`;
  expect((await admin.get(url)).body).toMatchObject({ name: 'A', source: 'file' });
  for (const { status, body } of [
    await admin.patch(url, { name: 'Mine' }),
    await admin.post(`${url}/secret`),
    await admin.delete(url),
  ]) {
    expect([status, body.type]).toEqual([409, 'client_in_file']);
  }
  expect(await foyer.rows('oauthClients')).toEqual(before);
});

// A file that has just changed is read at every look-up, and an older one only if `stat` differs.
describe.each([
  ['at once', 0],
  ['a minute later', MINUTE],
])('looked up %s', (_when, delay) => {
  async function follow(OAUTH_CLIENTS_FILE) {
    const { now } = Date;
    jest.spyOn(Date, 'now').mockImplementation(() => now() + delay);
    const foyer = await startFoyer({ OAUTH_CLIENTS_FILE });
    const errors = () => foyer.logs.filter(({ level }) => level >= 50);
    return { wiki: () => getClient(foyer.context, 'wiki'), errors };
  }

  test('an edit, a rename, a swapped link and a new secret each hold', async () => {
    const folder = scratchFolder();
    const at = (name) => join(folder, name);
    const named = (name) => [withSecretIn({ name, clientSecretFile: 'secret' })];
    for (const version of ['v1', 'v2']) {
      mkdirSync(at(version));
      save(named(version), at(`${version}/clients.json`));
    }
    save(SECRET, at('secret'));
    symlinkSync('v1', at('..data'));
    symlinkSync('..data/clients.json', at('clients.json'));
    const { wiki, errors } = await follow(at('clients.json'));
    expect((await wiki()).name).toBe('v1');

    symlinkSync('v2', at('next'));
    renameSync(at('next'), at('..data'));
    expect((await wiki()).name).toBe('v2');
    renameSync(save(named('v3'), at('next')), at('clients.json'));
    expect((await wiki()).name).toBe('v3');
    save(`${SECRET}!`, at('secret'));
    expect((await wiki()).secretHash).toBe(hashSecret(`${SECRET}!`));
    save([], at('clients.json'));
    expect(await wiki()).toBeUndefined();
    expect(errors()).toEqual([]);
  });

  test('a bad edit keeps the last good version, and is logged once', async () => {
    const path = save([WIKI]);
    const { wiki, errors } = await follow(path);
    const good = await wiki();
    // Only a file that was not read again gives the same object.
    if (delay) expect(await wiki()).toBe(good);

    rmSync(path);
    expect([await wiki(), await wiki()]).toEqual([good, good]);
    save([withSecretIn({ name: 'Docs', clientSecretFile: 'secret' })], path);
    expect([await wiki(), await wiki()]).toEqual([good, good]);
    save(SECRET, join(dirname(path), 'secret'));
    expect((await wiki()).name).toBe('Docs');
    expect(errors().map(({ problem }) => problem)).toEqual([
      expect.stringContaining('OAUTH_CLIENTS_FILE names does not exist'),
      expect.stringContaining('client "wiki", clientSecretFile: This file does not exist'),
    ]);
  });
});

test('the doctor counts the clients, and warns of a scope or an account that does not exist', async () => {
  const foyer = await startFoyer();
  const account = (await createAccount(await foyer.signUp('ada'))).split('/').at(-1);
  const oauthClientsFile = save([
    { ...WIKI, account, scopes: ['email', 'emial'], requireSecondFactor: true },
    { ...WIKI, clientId: 'forge', account: 'gone' },
  ]);
  const checksFor = (config) =>
    listChecks(config).filter(({ setting }) => setting === 'OAUTH_CLIENTS_FILE');

  expect(checksFor(foyer.config)).toEqual([]);
  const checks = checksFor({ ...foyer.config, oauthClientsFile });
  expect((await Promise.all(checks.map(({ run }) => run()))).flat()).toMatchObject([
    { status: 'ok', message: 'The file is valid, and has 2 clients.' },
    {
      status: 'warning',
      message: expect.stringContaining('"wiki", scopes: There is no scope "emial"'),
    },
    { status: 'warning', message: expect.stringContaining('"forge"') },
  ]);
});
