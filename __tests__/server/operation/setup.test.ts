import { grantRole } from '../../../src/server/features/admin/admin.service.ts';
import { createUser } from '../../../src/server/features/admin/credentials.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { issueSetupLink } from '../../../src/server/features/setup/setup-links.ts';
import { HOUR, MINUTE } from '../../../src/server/shared/time.ts';
import { onCleanUp } from '../../support/server/cleanup.ts';
import { PASSWORD, problemsOf, signUpForm, twice } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { startStripeApi } from '../../support/services/stripe-api.ts';
import { HASH, importInto, lines } from '../import/import-support.ts';

const newToken = async (foyer) => (await issueSetupLink(foyer.context)).split('/setup#token=')[1];
const check = async (foyer, token) =>
  (await foyer.visitor().post('/setup/check', { token })).status;
const setUp = (client, token, name, changes) =>
  client.post('/setup', { token, ...signUpForm(name, changes) });

test('the link makes a signed-in admin, whatever a sign-up would need', async () => {
  const stripe = await startStripeApi();
  onCleanUp(stripe.close);
  const strict = { REGISTRATION: 'closed', EMAIL_VERIFICATION: 'required' };
  const foyer = await startFoyer({ ...stripe.settings, ...strict });
  const [token, ada] = [await newToken(foyer), foyer.visitor()];
  expect(JSON.stringify(await foyer.rows('setupLinks'))).not.toContain(token);
  expect(await check(foyer, token)).toBe(200);

  expect((await setUp(ada, token, 'ada')).status).toBe(201);
  expect((await ada.refresh()).status).toBe(200);
  expect((await ada.get('/admin/users')).body).toMatchObject([
    { username: 'ada', emailVerified: true, roles: ['ROLE_ADMIN', 'ROLE_USER'] },
  ]);
  const actor = { type: 'user', id: ada.id };
  expect((await ada.get('/admin/events')).body).toMatchObject([
    { action: 'role_granted', actor, data: { role: 'ROLE_ADMIN' } },
    { action: 'user_created', actor, type: 'user.created' },
  ]);
  expect((await foyer.visitor().logIn('ada')).status).toBe(200);
  expect(await check(foyer, token)).toBe(400);
  expect(await issueSetupLink(foyer.context)).toBeUndefined();
});

test('a wrong or expired link makes nobody, and tells nothing of who exists', async () => {
  const foyer = await startFoyer();
  const token = await newToken(foyer);
  await foyer.signUp('bob');
  const refusalOf = async (sent) => (await setUp(foyer.visitor(), sent, 'bob')).body.type;
  expect(await refusalOf('')).toBe('missing_token');
  expect(await refusalOf(token.slice(1))).toBe('invalid_link');
  foyer.clock.advance(HOUR - 5 * MINUTE);
  expect(await check(foyer, token)).toBe(200);
  foyer.clock.advance(5 * MINUTE);
  expect(await refusalOf(token)).toBe('invalid_link');
  expect(await foyer.rows('users')).toMatchObject([{ username: 'bob', roles: [] }]);
});

test('the link outlives a sign-up, a mistake in the form, a restart and a newer link', async () => {
  const foyer = await startFoyer();
  const token = await newToken(foyer);
  await foyer.restart();
  const newer = await newToken(foyer);
  expect((await foyer.signUp('bob')).claims.roles).toEqual(['ROLE_USER']);
  const refused = await setUp(foyer.visitor(), token, 'bob', { plainPassword: twice('short') });
  expect(Object.keys(problemsOf(refused))).toEqual(['username', 'email', 'plainPassword.first']);

  expect((await setUp(foyer.visitor(), token, 'ada')).status).toBe(201);
  expect(await check(foyer, newer)).toBe(400);
});

test('several requests at once make one admin', async () => {
  const foyer = await startFoyer();
  const [one, other] = [await newToken(foyer), await newToken(foyer)];
  const replies = await Promise.all(
    [one, one, other, other].map((token, n) => setUp(foyer.visitor(), token, `admin${n}`)),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 400, 400, 400]);
  expect(await foyer.rows('users')).toHaveLength(1);
});

const ADA = { username: 'ada', email: 'ada@example.test', roles: ['ROLE_SUPER_ADMIN'] };

test.each([
  ['a command', ({ context }) => createUser(context, COMMAND_LINE, ADA, async () => PASSWORD)],
  [
    'a promotion',
    async (foyer) =>
      grantRole(foyer.context, COMMAND_LINE, (await foyer.signUp('ada')).id, 'ROLE_ADMIN'),
  ],
  [
    'an import',
    (foyer) =>
      importInto(
        foyer,
        lines('username,email,password,roles', `ada,${ADA.email},${HASH},ROLE_ADMIN`),
      ),
  ],
  [
    'plain SQL',
    async (foyer, token) => {
      await foyer.signUp('ada');
      await foyer.db.updateTable('users').set({ roles: '["ROLE_ADMIN"]' }).execute();
      expect(await check(foyer, token)).toBe(400);
    },
  ],
])('an admin made by %s ends the link for good', async (_means, makeAdmin) => {
  const foyer = await startFoyer();
  const token = await newToken(foyer);
  await makeAdmin(foyer, token);
  await foyer.db.deleteFrom('users').execute();
  expect((await setUp(foyer.visitor(), token, 'eve')).body.type).toBe('invalid_link');
  expect(await foyer.rows('users')).toEqual([]);
});
