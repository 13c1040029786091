// SQLite runs one write at a time, so these bite on PostgreSQL: `npm run test:postgres`.
import { transact } from '../../../src/server/shared/context.ts';
import { features } from '../../../src/server/features.ts';
import { deleteUser, lockUser } from '../../../src/server/features/users/users.queries.ts';
import { createAccount, invite, storedFiles, upload } from '../../support/server/accounts.ts';
import { signUpForm } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';

const ROUNDS = 8;

const statusesOf = async (...requests) =>
  (await Promise.all(requests)).map(({ status }) => status).sort();

async function startThree() {
  const foyer = await startFoyer({ ACCOUNT_MEMBERS: 'open', RATE_LIMITS: 'off' });
  const [ada, bob, cy] = await Promise.all(['ada', 'bob', 'cy'].map((name) => foyer.signUp(name)));
  /** Ada and Bob manage it, and Cy is a member. */
  async function newAccount() {
    const users = [ada, bob, cy].map(({ id }) => ({ id }));
    const account = `/accounts/${(await ada.post('/accounts', { name: 'Acme', users })).body.id}`;
    await ada.patch(`${account}/members/${cy.id}`, { role: 'member' });
    return account;
  }
  const managersOf = async (account) =>
    (await cy.get(`${account}/members`)).body.filter(({ role }) => role === 'manager');
  return { foyer, ada, bob, cy, newAccount, managersOf };
}

/** Without the password check, whose uneven time would keep two deletions apart. */
const deleteAtOnce = (foyer, { id }) =>
  transact(foyer.context, async (tx) => {
    const user = await lockUser(tx, id);
    for (const feature of features) await feature.releaseUser?.(tx, user);
    await deleteUser(tx.db, id);
  });

test.each([
  ['leave', (me, _, at) => me.delete(`${at}/members/${me.id}`), 409],
  ['step down', (me, _, at) => me.patch(`${at}/members/${me.id}`, { role: 'member' }), 409],
  ['remove each other', (me, other, at) => me.delete(`${at}/members/${other.id}`), 403],
  [
    'demote each other',
    (me, other, at) => me.patch(`${at}/members/${other.id}`, { role: 'member' }),
    403,
  ],
])('when two managers %s at once, one stays', async (_, act, refusal) => {
  const { ada, bob, newAccount, managersOf } = await startThree();
  for (let round = 0; round < ROUNDS; round++) {
    const account = await newAccount();
    const statuses = await statusesOf(act(ada, bob, account), act(bob, ada, account));
    expect(statuses).toEqual([204, refusal]);
    expect(await managersOf(account)).toHaveLength(1);
  }
});

test('when both managers are deleted at once, the member inherits every account', async () => {
  const { foyer, ada, bob, cy, newAccount, managersOf } = await startThree();
  const accounts = await Promise.all(Array.from({ length: ROUNDS }, newAccount));
  await Promise.all([deleteAtOnce(foyer, ada), deleteAtOnce(foyer, bob)]);
  for (const account of accounts) expect(await managersOf(account)).toMatchObject([{ id: cy.id }]);
});

test('when all members are deleted at once, no account and no file is left', async () => {
  const { foyer, ada, bob, cy, newAccount } = await startThree();
  for (let round = 0; round < ROUNDS; round++) await upload(cy, await newAccount());
  await Promise.all([ada, bob, cy].map((user) => deleteAtOnce(foyer, user)));
  expect(await foyer.rows('accounts')).toEqual([]);
  expect(storedFiles(foyer)).toEqual([]);
});

test('of two writes with the same ETag, one wins', async () => {
  const { ada, bob, newAccount } = await startThree();
  for (let round = 0; round < ROUNDS; round++) {
    const account = await newAccount();
    const headers = { 'if-match': (await ada.get(account)).headers.etag };
    const rename = (user) => user.patch(account, { name: user.id }, headers);
    expect(await statusesOf(rename(ada), rename(bob))).toEqual([204, 412]);
  }
});

test('two users who add each other at once do not deadlock', async () => {
  const { ada, bob } = await startThree();
  const add = (me, other) => me.post('/accounts', { name: 'Gift', users: [{ id: other.id }] });
  for (let round = 0; round < ROUNDS; round++) {
    expect(await statusesOf(add(ada, bob), add(bob, ada))).toEqual([201, 201]);
  }
});

test('an invitation is either accepted or revoked', async () => {
  const { foyer, ada, bob } = await startThree();
  for (let round = 0; round < ROUNDS; round++) {
    const account = await createAccount(ada);
    const token = await invite(foyer, ada, account, 'bob@example.test');
    const [{ id }] = (await ada.get(`${account}/invitations`)).body;
    const statuses = await statusesOf(
      bob.post('/invitations/accept', { token }),
      ada.delete(`${account}/invitations/${id}`),
    );
    const outcome = [...statuses, (await bob.get(account)).status].join();
    expect(['200,404,200', '204,400,403']).toContain(outcome);
  }
});

test('one invitation signs up one user, however many try at once', async () => {
  const { foyer, ada } = await startThree();
  const account = await createAccount(ada);
  const invitation = await invite(foyer, ada, account, 'new@example.test');
  const signUp = (name) =>
    foyer.visitor().post('/register', signUpForm(name, { email: 'new@example.test', invitation }));
  expect(await statusesOf(...['one', 'two', 'three'].map(signUp))).toEqual([201, 400, 400]);
  expect((await ada.get(account)).body.users).toHaveLength(2);
});
