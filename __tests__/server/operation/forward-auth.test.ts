import { revokeRole, setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { seedAccounts, signUpAs } from '../../support/server/seed.ts';

const COOKIE_ONLY = { authorization: undefined };
const remoteHeaders = ({ headers }) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => name.startsWith('remote-')));

test('a cookie or a token names its user, with their roles and account ids', async () => {
  const foyer = await startFoyer();
  const ada = await signUpAs(foyer, 'ada');
  const [account] = await seedAccounts(foyer, ada.id, ['ROLE_SUPER_ADMIN']);

  const replies = [
    await ada.get('/forward-auth', COOKIE_ONLY),
    await ada.get('/forward-auth', { authorization: "Bearer the app's own" }),
    await foyer.visitor().get('/forward-auth', { authorization: `Bearer ${ada.token}` }),
  ];
  for (const reply of replies) {
    expect(reply).toMatchObject({ status: 200, headers: { 'cache-control': 'no-store' } });
    expect(remoteHeaders(reply)).toEqual({
      'remote-user': ada.id,
      'remote-name': 'ada',
      'remote-email': 'ada@example.test',
      'remote-email-verified': 'false',
      'remote-groups': `ROLE_ADMIN,ROLE_USER,${account}`,
    });
  }
});

test.each(['Zoë Ødegård', '山田 太郎', 'محمد', '🦊🦊', 'a,ROLE_ADMIN', '100%41 + "x"'])(
  'the username %s arrives as ASCII that decodes to it',
  async (username) => {
    const foyer = await startFoyer();
    const user = await foyer.signUp(username, { email: 'zoë+app@example.test' });
    const headers = remoteHeaders(await user.get('/forward-auth'));
    expect(headers['remote-name']).toMatch(/^[!-+\--~]+$/);
    expect(decodeURIComponent(headers['remote-name'])).toBe(username);
    expect(headers['remote-email']).toBe('zo%C3%AB+app@example.test');
  },
);

test('a role and an account each narrow who gets in, from the next request on', async () => {
  const foyer = await startFoyer();
  const [ada, bob] = [await signUpAs(foyer, 'ada', 'ROLE_SUPER_ADMIN'), await foyer.signUp('bob')];
  const [adas] = await seedAccounts(foyer, ada.id, ['Hers']);
  const [bobs] = await seedAccounts(foyer, bob.id, ['His']);
  const status = async (user, query) => (await user.get(`/forward-auth?${query}`)).status;

  expect(await status(ada, `role=ROLE_ADMIN&account=${adas}`)).toBe(200);
  expect(await status(ada, `role=ROLE_ADMIN&account=${bobs}`)).toBe(403);
  expect(await status(bob, `account=${bobs}`)).toBe(200);
  expect(await status(bob, `role=${bobs}`)).toBe(403);
  expect(await status(bob, 'account=ROLE_USER')).toBe(403);
  expect(await status(foyer.visitor(), 'role=ROLE_ADMIN')).toBe(401);
  const refusal = await bob.get('/forward-auth?role=ROLE_ADMIN');
  expect([refusal.status, remoteHeaders(refusal)]).toEqual([403, {}]);

  await revokeRole(foyer.context, COMMAND_LINE, ada.id, 'ROLE_SUPER_ADMIN');
  expect(await status(ada, 'role=ROLE_ADMIN')).toBe(403);
  await setEnabled(foyer.context, COMMAND_LINE, ada.id, false);
  expect(await status(ada, '')).toBe(401);
  const [cookies, token] = [{ ...bob.cookies }, bob.token];
  await bob.post('/logout');
  expect(await status(Object.assign(bob, { cookies, token }), '')).toBe(401);
});

test('a misspelt, empty or repeated condition lets nobody in', async () => {
  const ada = await (await startFoyer()).signUp('ada');
  for (const query of ['roles=ROLE_ADMIN', 'role=', 'account', 'role=ROLE_ADMIN&role=ROLE_USER']) {
    expect([query, (await ada.get(`/forward-auth?${query}`)).status]).toEqual([query, 400]);
  }
});

test('a member of very many accounts gets a header that a proxy accepts', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const ids = await seedAccounts(foyer, ada.id, Array(150).fill('Team'));
  const { headers } = await ada.get(`/forward-auth?account=${ids[149]}`);
  expect(headers['remote-groups'].split(',')).toEqual([
    'ROLE_USER',
    ...ids.slice(0, 100),
    ids[149],
  ]);
});

describe('a visitor', () => {
  const LOGIN = 'https://id.example.test/login';
  const SETTINGS = {
    PUBLIC_URL: 'https://id.example.test',
    COOKIE_DOMAIN: 'example.test',
    RETURN_ORIGINS: 'https://app.example.test, http://app.example.test, https://notexample.test',
  };

  async function loginAddress(foyer, proto, host, uri = '/') {
    const { status, headers } = await foyer.visitor().get('/forward-auth', {
      'x-forwarded-proto': proto,
      'x-forwarded-host': host,
      'x-forwarded-uri': uri,
    });
    expect(status).toBe(401);
    return headers.location;
  }
  const returnOf = (address) => new URL(address).searchParams.get('redirect');

  test('is told where to log in, and how to come back', async () => {
    const foyer = await startFoyer(SETTINGS);
    const back = async (host, uri) => returnOf(await loginAddress(foyer, 'https', host, uri));
    expect(await back('app.example.test', '/a%2Fb?q=a%26b&r=1+2')).toBe(
      'https://app.example.test/a%2Fb?q=a%26b&r=1+2',
    );
    expect(await back('id.example.test', '//other.test')).toBe(
      'https://id.example.test//other.test',
    );
    expect(await back('app.example.test', `/?${'&'.repeat(4000)}`)).toBe(
      'https://app.example.test',
    );
    expect(await loginAddress(foyer)).toBe(LOGIN);
    expect(await loginAddress(foyer, 'javascript', 'app.example.test')).toBe(LOGIN);
    expect(await loginAddress(foyer, 'https', 'app.example.test', '@other.test')).toBe(LOGIN);
    expect(await loginAddress(foyer, 'https', 'no such host')).toBe(LOGIN);
  });

  test.each([
    ['https', 'other.example.test', 'it is not in RETURN_ORIGINS'],
    ['https', 'notexample.test', 'COOKIE_DOMAIN does not cover it'],
    ['http', 'app.example.test', 'the session cookie needs https'],
  ])('is not sent back to %s://%s, and the log says why', async (proto, host, reason) => {
    const foyer = await startFoyer(SETTINGS);
    expect(await loginAddress(foyer, proto, host)).toBe(LOGIN);
    expect(foyer.logs).toContainEqual(
      expect.objectContaining({ app: `${proto}://${host}`, msg: expect.stringContaining(reason) }),
    );
  });

  test('gets a session cookie for the whole domain, and loses it at logout', async () => {
    const foyer = await startFoyer(SETTINGS);
    await foyer.signUp('ada');
    const ada = foyer.visitor();
    const spanning = ({ headers }) =>
      [headers['set-cookie']].flat().filter((line) => line.includes('Domain=example.test'));
    expect(spanning(await ada.logIn('ada'))).toEqual([
      expect.stringMatching(/^__Secure-foyer_session=[\w-]+;.*HttpOnly; Secure/),
    ]);
    expect(spanning(await ada.post('/logout'))).toEqual([
      expect.stringMatching(/^__Secure-foyer_session=; Max-Age=0/),
    ]);
  });
});
