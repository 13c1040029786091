import { DAY, HOUR, MINUTE } from '../../src/server/shared/time.ts';
import { IPHONE, PASSWORD, problemsOf, signUpForm, twice } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';

const statuses = async (count, attempt) => {
  const seen = [];
  for (let n = 0; n < count; n++) seen.push((await attempt(n)).status);
  return seen;
};

describe('registration', () => {
  test('stores an Argon2id hash of the password and only a hash of the cookie', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');

    const [user] = await foyer.rows('users');
    expect(user.passwordHash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    expect(JSON.stringify(await foyer.rows('sessions'))).not.toContain(ada.cookies.foyer_session);
    expect(JSON.stringify(await foyer.rows('signingKeys'))).not.toContain('PRIVATE KEY');
  });

  test('treats spellings of a name as one, and shows the one that was typed', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp(' Äda ', { email: 'New@Example.test ' });

    expect((await ada.profile()).body).toMatchObject({
      username: 'Äda',
      email: 'New@Example.test',
    });
    for (const login of ['äDA ', 'A\u0308ｄa', ' new@example.TEST']) {
      expect((await foyer.visitor().logIn(login)).status).toBe(200);
    }
    const again = signUpForm('ÄDA', { email: 'new@example.test' });
    expect(Object.keys(problemsOf(await foyer.visitor().post('/register', again)))).toEqual([
      'username',
      'email',
    ]);
  });

  test('refuses what is not fit for a field, on that field', async () => {
    const foyer = await startFoyer({ RATE_LIMITS: 'off' });
    const unfit = {
      username: [
        '',
        ' ',
        'a',
        'x'.repeat(181),
        'a@example.test',
        'a＠b',
        'a\nb',
        'a\u202eb',
        'a\0b',
        'a\ud800',
        7,
        {},
        null,
      ],
      email: [
        '',
        'ada',
        'a@b',
        'a b@example.test',
        'a@example.test,b@example.test',
        'a@example.test\r\nBcc: b@example.test',
        `${'a'.repeat(250)}@example.test`,
        [],
      ],
      plainPassword: [
        twice('short'),
        twice('Password123'),
        twice('aaaaaaaaaaaa'),
        twice('ab'.repeat(513)),
        { first: PASSWORD },
        twice(12345678),
        'text',
      ],
    };
    for (const [field, values] of Object.entries(unfit)) {
      for (const value of values) {
        const reply = await foyer
          .visitor()
          .post('/register', signUpForm('ada', { [field]: value }));
        const fields = new Set(Object.keys(problemsOf(reply)).map((path) => path.split('.')[0]));
        expect([value, reply.status, ...fields]).toEqual([value, 400, field]);
      }
    }
    expect(await foyer.rows('users')).toEqual([]);
  });

  test('follows the password settings', async () => {
    const foyer = await startFoyer({ PASSWORD_MIN_LENGTH: '4', PASSWORD_BLOCKLIST: 'off' });
    await foyer.signUp('ada', { plainPassword: twice('1234') });
    expect((await foyer.visitor().logIn('ada', '1234')).status).toBe(200);
  });

  test('makes one user and one mail of ten identical sign-ups at once', async () => {
    const foyer = await startFoyer();
    const replies = await Promise.all(
      Array.from({ length: 10 }, () => foyer.visitor().post('/register', signUpForm('ada'))),
    );

    const refused = replies.filter(({ status }) => status !== 201);
    // One that checks the username just before the winner commits is told of the email alone.
    expect(refused.map((reply) => problemsOf(reply).email)).toEqual(
      Array(9).fill(['The email is already used.']),
    );
    expect(await foyer.rows('users')).toHaveLength(1);
    expect(await foyer.mailsTo('ada@example.test')).toHaveLength(1);
  });

  test('ignores keys that a newcomer may not set', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada', { id: '1', roles: ['ROLE_ADMIN'], emailVerified: true });
    expect((await ada.profile()).body).toMatchObject({
      roles: ['ROLE_USER'],
      emailVerified: false,
    });
    expect(ada.id).not.toBe('1');
  });
});

describe('passwords', () => {
  test('match in either Unicode form, and count every space and character', async () => {
    const foyer = await startFoyer();
    const password = ` ma\u00f1ana ${'x'.repeat(1015)} `;
    await foyer.signUp('ada', { plainPassword: twice(password) });
    const logIn = async (typed) => (await foyer.visitor().logIn('ada', typed)).status;

    expect(await logIn(password.replace('\u00f1', 'n\u0303'))).toBe(200);
    expect(await logIn(password.trimStart())).toBe(401);
    expect(await logIn(password.trimEnd())).toBe(401);
  });
});

describe('sessions', () => {
  test('outlive a restart and an expired token, and end after 30 days', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    await foyer.restart();
    expect((await ada.profile()).status).toBe(200);

    foyer.clock.advance(2 * HOUR);
    expect((await ada.profile()).body.message).toBe('Expired JWT Token');
    const tabs = await Promise.all(Array.from({ length: 5 }, ada.refresh));
    expect(tabs.map(({ status, headers }) => [status, headers['set-cookie']])).toEqual(
      Array(5).fill([200, undefined]),
    );
    expect((await ada.profile()).status).toBe(200);

    foyer.clock.advance(30 * DAY);
    expect((await ada.refresh()).status).toBe(401);
  });

  test('a new login replaces the session that the browser held', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const first = ada.claims.sid;
    await ada.logIn('ada');
    expect((await foyer.rows('sessions')).map(({ id }) => id)).toEqual([ada.claims.sid]);
    expect(ada.claims.sid).not.toBe(first);
  });

  test('a token counts only with a signature of this server', async () => {
    const [foyer, other] = [await startFoyer(), await startFoyer()];
    const [ada, foreigner] = [await foyer.signUp('ada'), await other.signUp('ada')];
    const [header, payload, signature] = ada.token.split('.');
    const encode = (part) => Buffer.from(JSON.stringify(part)).toString('base64url');
    const { kid } = JSON.parse(Buffer.from(header, 'base64url').toString());

    for (const token of [
      foreigner.token,
      `${encode({ alg: 'none', kid })}.${payload}.`,
      `${encode({ alg: 'HS256', kid })}.${payload}.${signature}`,
      `${header}.${encode({ ...ada.claims, exp: 9e9 })}.${signature}`,
      `${encode(null)}.${payload}.${signature}`,
    ]) {
      const reply = await ada.get(`/profile/${ada.id}`, { authorization: `Bearer ${token}` });
      expect(reply.body.message).toBe('Invalid JWT Token');
    }
  });

  test.each([
    [
      'http://foyer.lan:3000',
      /^foyer_session=[\w-]{43}; Max-Age=2592000; Path=\/; HttpOnly; SameSite=Lax$/,
    ],
    [
      'https://example.test/id/',
      /^__Host-foyer_session=.*; Path=\/; HttpOnly; Secure; SameSite=Lax$/,
    ],
  ])('the cookie suits %s', async (PUBLIC_URL, cookie) => {
    const ada = (await startFoyer({ PUBLIC_URL })).visitor();
    const { headers } = await ada.post('/register', signUpForm('ada'));
    expect(headers['set-cookie'][0]).toMatch(cookie);
    expect((await ada.refresh()).status).toBe(200);
  });

  test('the cookie works only for pages of allowed origins', async () => {
    const foyer = await startFoyer({ CORS_ORIGINS: 'https://app.example.test' });
    const ada = await foyer.signUp('ada');
    const from = async (path, headers) => (await ada.post(path, undefined, headers)).status;

    for (const headers of [
      { origin: 'http://localhost:4000' },
      { origin: 'null' },
      { 'sec-fetch-site': 'cross-site' },
    ]) {
      expect([await from('/token/refresh', headers), await from('/logout', headers)]).toEqual([
        403, 403,
      ]);
    }
    for (const origin of [
      'http://localhost:3000',
      'http://127.0.0.1:3000',
      'https://app.example.test',
    ]) {
      expect(await from('/token/refresh', { origin, host: '127.0.0.1:3000' })).toBe(200);
    }
  });
});

describe('rate limits', () => {
  test.each(['ada', 'nobody'])(
    'ten wrong guesses at %s make a client wait, also after a restart',
    async (name) => {
      const foyer = await startFoyer();
      await foyer.signUp('ada');
      const stranger = foyer.visitor({ address: '192.0.2.1' });
      const guesses = await Promise.all(
        Array.from({ length: 14 }, () => stranger.logIn(name, 'wrong')),
      );
      expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);

      await foyer.restart();
      const { status, headers } = await stranger.logIn(name.toUpperCase());
      expect(status).toBe(429);
      expect(Number(headers['retry-after'])).toBeGreaterThan(800);
      foyer.clock.advance(15 * MINUTE);
      expect((await stranger.logIn(name, 'wrong')).status).toBe(401);
    },
  );

  test('guesses from many addresses are throttled, and the user still logs in', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const guesses = await statuses(52, (n) =>
      foyer.visitor({ address: `192.0.2.${n}` }).logIn('ada', 'wrong'),
    );
    expect(guesses.slice(49)).toEqual([401, 429, 429]);

    const travelling = Object.assign(foyer.visitor({ address: '192.0.2.1' }), {
      cookies: ada.cookies,
    });
    expect((await travelling.logIn('ada')).status).toBe(200);
    expect((await foyer.visitor().logIn('ada')).status).toBe(200);
  });

  test('right passwords use up nothing', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    expect(await statuses(12, () => ada.logIn('ada'))).toEqual(Array(12).fill(200));
  });

  test.each([
    ['a trusted proxy names the client', { TRUST_PROXY: '127.0.0.1' }, 401],
    ['nobody else does', {}, 429],
  ])('%s', async (_name, settings, forAnother) => {
    const proxy = (await startFoyer(settings)).visitor();
    const guess = (address) =>
      proxy.post('/login', { username: 'ada', password: 'wrong' }, { 'x-forwarded-for': address });
    expect((await statuses(11, (n) => guess(`2001:db8::${n + 1}`))).at(-1)).toBe(429);
    expect((await guess('192.0.2.2')).status).toBe(forAnother);
  });

  test.each([
    ['on', 429],
    ['off', 400],
  ])('registration with RATE_LIMITS=%s', async (RATE_LIMITS, last) => {
    const visitor = (await startFoyer({ RATE_LIMITS })).visitor();
    expect((await statuses(31, () => visitor.post('/register', {}))).slice(29)).toEqual([
      400,
      last,
    ]);
  });

  test('every route that checks the current password shares one limit', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const body = { current_password: 'wrong' };
    const routes = [
      () => ada.patch(`/profile/${ada.id}`, body),
      () => ada.post(`/password/${ada.id}/change`, body),
      () => ada.post(`/profile/${ada.id}/delete`, body),
    ];
    expect((await statuses(13, (n) => routes[n % 3]())).slice(9)).toEqual([400, 429, 429, 429]);
  });
});

describe('a login from a new device', () => {
  test('sends a mail, and one from a known device does not', async () => {
    const foyer = await startFoyer({ EMAIL_VERIFICATION: 'off' });
    const ada = await foyer.signUp('ada');
    await Object.assign(foyer.visitor({ address: '192.0.2.9' }), { cookies: ada.cookies }).logIn(
      'ada',
    );
    await foyer.logIn('ada');
    expect(await foyer.mailsTo('ada@example.test')).toEqual([]);

    await foyer.logIn('ada', { address: '192.0.2.1', userAgent: IPHONE });
    const mails = await foyer.mailsTo('ada@example.test');
    expect(mails).toHaveLength(1);
    expect(mails[0].text).toContain('Safari on iOS, from the address 192.0.2.1');
  });
});
