// Rules 4 and 5 of docs/security.md.
import { setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import {
  accountData,
  addMember,
  createAccount,
  invite,
  upload,
} from '../../support/server/accounts.ts';
import { signUpForm, twice } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { outcome, PROOF } from '../../support/server/providers.ts';
import { NEW_PASSWORD } from '../../support/server/recovery.ts';

/** Ada manages the account, and Bob and then Cy joined it as members. */
async function startTeam(settings) {
  const foyer = await startFoyer(settings);
  const [ada, bob, cy] = [
    await foyer.signUp('ada'),
    await foyer.signUp('bob'),
    await foyer.signUp('cy'),
  ];
  const account = await createAccount(ada);
  for (const user of [bob, cy]) await addMember(foyer, ada, account, user);
  const switchOn = (user, enabled) => setEnabled(foyer.context, COMMAND_LINE, user.id, enabled);
  return { foyer, ada, bob, cy, account, switchOn };
}

const leave = (user, account) => user.delete(`${account}/members/${user.id}`);
const setRole = (by, account, user, role) => by.patch(`${account}/members/${user.id}`, { role });
const managersOf = async (user, account) =>
  (await user.get(`${account}/members`)).body
    .filter(({ role }) => role === 'manager')
    .map(({ username }) => username);

/** As an import or an earlier release left it: no hook has run. */
const storeDeactivated = ({ db }, user) =>
  db.updateTable('users').set({ enabled: false }).where('id', '=', user.id).execute();

describe('a deactivated user', () => {
  test('leaves no invitation behind, and an activation revives none', async () => {
    const { foyer, ada, account, switchOn } = await startTeam();
    const invitation = await invite(foyer, ada, account, 'again@example.test', 'manager');
    const comeBack = () => foyer.visitor().post('/register', signUpForm('again', { invitation }));

    await storeDeactivated(foyer, ada);
    expect(outcome(await comeBack())).toEqual([400, 'invalid_link']);
    await switchOn(ada, true);
    expect(outcome(await comeBack())).toEqual([400, 'invalid_link']);
  });

  test('is succeeded as the last manager, and is one again after an activation', async () => {
    const { foyer, ada, bob, account, switchOn } = await startTeam();
    await switchOn(ada, false);
    expect(await managersOf(bob, account)).toEqual(['ada', 'bob']);
    expect((await foyer.mailsTo('bob@example.test')).at(-1).subject).toBe(
      'You now manage an account',
    );

    await switchOn(ada, true);
    expect((await setRole(await foyer.logIn('ada'), account, bob, 'member')).status).toBe(204);
  });

  test('is not the manager that an account must keep', async () => {
    const { foyer, ada, bob, cy, account, switchOn } = await startTeam();
    await setRole(ada, account, bob, 'manager');
    await switchOn(bob, false);
    const before = await accountData(foyer);
    expect(outcome(await leave(ada, account))).toEqual([409, 'last_manager']);
    expect(outcome(await setRole(ada, account, ada, 'member'))).toEqual([409, 'last_manager']);
    expect(await accountData(foyer)).toEqual(before);

    await ada.post(`/profile/${ada.id}/delete`, PROOF);
    expect(await managersOf(cy, account)).toEqual(['bob', 'cy']);
  });

  test('inherits an account only once they are active again', async () => {
    const { foyer, ada, bob, cy, account, switchOn } = await startTeam();
    for (const user of [bob, cy]) await switchOn(user, false);
    await ada.post(`/profile/${ada.id}/delete`, PROOF);
    await switchOn(cy, true);
    expect(await managersOf(await foyer.logIn('cy'), account)).toEqual(['cy']);
  });

  test('does not make the last active member delete the account to leave it', async () => {
    const { foyer, ada, bob, cy, account, switchOn } = await startTeam();
    for (const user of [ada, cy]) await switchOn(user, false);
    expect((await leave(bob, account)).status).toBe(204);
    await switchOn(ada, true);
    expect(await managersOf(await foyer.logIn('ada'), account)).toEqual(['ada']);
  });

  test('keeps no member from leaving', async () => {
    const { foyer, ada, bob, cy, account } = await startTeam();
    await storeDeactivated(foyer, ada);
    expect((await leave(bob, account)).status).toBe(204);
    expect(await managersOf(cy, account)).toEqual(['ada', 'cy']);
  });

  test('cannot be added to an account, but may stay in one', async () => {
    const { ada, bob, account, switchOn } = await startTeam();
    await switchOn(bob, false);
    const users = [{ id: ada.id }, { id: bob.id }];
    expect((await ada.post('/accounts', { name: 'Side', users })).status).toBe(403);
    expect((await ada.patch(account, { users })).status).toBe(204);
  });

  test('is told so by a reset link, and not that it has expired', async () => {
    const { foyer, bob, switchOn } = await startTeam();
    await bob.post('/password/reset/request', { username: 'bob' });
    const token = await foyer.tokenSentTo('bob@example.test');
    await switchOn(bob, false);
    const reply = await bob.post('/password/reset/confirm', {
      token,
      plainPassword: twice(NEW_PASSWORD),
    });
    expect(outcome(reply)).toEqual([400, 'user_deactivated']);
  });
});

describe('somebody who is added by id', () => {
  const create = async (by, name, ...users) =>
    `/accounts/${(await by.post('/accounts', { name, users: users.map(({ id }) => ({ id })) })).body.id}`;

  test('is told by mail and in their activity, with the names as text', async () => {
    const { foyer, ada, bob, cy } = await startTeam();
    const side = await create(ada, '<b>Side</b>', ada, bob);
    await ada.patch(side, { name: 'Renamed', users: [ada, bob, cy].map(({ id }) => ({ id })) });

    const mail = (await foyer.mailsTo('bob@example.test')).at(-1);
    expect(mail.text).toContain('"ada" added you to the account "<b>Side</b>"');
    expect(mail.html).not.toContain('<b>');
    expect(mail.link).toBe(`http://localhost:3000${side}/settings`);
    expect((await cy.get('/activity')).body[0]).toMatchObject({
      type: 'added_to_account',
      detail: 'Renamed, by ada',
      address: '',
    });
    expect(await foyer.mailsTo('ada@example.test')).toHaveLength(1);
  });

  test('gets ten such mails an hour from one user, and every event', async () => {
    const { foyer, ada, bob } = await startTeam();
    for (let n = 0; n < 12; n++) await create(ada, `Spam ${n}`, bob);
    const mails = await foyer.mailsTo('bob@example.test');
    const events = (await bob.get('/activity')).body;
    expect(mails.filter(({ subject }) => subject.includes('added'))).toHaveLength(10);
    expect(events.filter(({ type }) => type === 'added_to_account')).toHaveLength(12);
  });

  test('can leave as the only member, which deletes the account', async () => {
    const { foyer, ada, bob } = await startTeam();
    expect((await leave(bob, await create(ada, 'Gift', bob))).status).toBe(204);
    expect(await foyer.rows('accounts')).toMatchObject([{ name: 'Acme' }]);
  });

  test('does not lose files by leaving as the only member', async () => {
    const { foyer, ada, bob } = await startTeam();
    const gift = await create(ada, 'Gift', bob);
    await upload(bob, gift);
    expect(outcome(await leave(bob, gift))).toEqual([409, 'last_member']);
    expect(await foyer.rows('files')).toHaveLength(1);
  });

  test('can leave as the last manager, which gives the account back', async () => {
    const { ada, bob, cy } = await startTeam();
    const trap = await create(ada, 'Trap', ada, bob, cy);
    for (const user of [cy, ada]) await setRole(ada, trap, user, 'member');

    expect((await leave(bob, trap)).status).toBe(204);
    expect(await managersOf(ada, trap)).toEqual(['ada']);
  });
});
