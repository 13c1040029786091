import { insertAccount } from '../../../src/server/features/accounts/accounts.queries.ts';
import { searchAccounts } from '../../../src/server/features/admin-accounts/admin-accounts.queries.ts';
import { accountData, addMember, createAccount } from '../../support/server/accounts.ts';
import { problemsOf } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { followPages, insertRows, plansOf } from '../../support/server/lists.ts';
import { seedUsers, signUpAs, signUpProven } from '../../support/server/seed.ts';

let foyer, admin, ada, acme;

beforeEach(async () => {
  foyer = await startFoyer();
  admin = await signUpProven(foyer, 'keeper');
  ada = await foyer.signUp('ada');
  acme = await createAccount(ada);
});

const list = async (query) => (await followPages(admin, '/admin/accounts', query)).flat();
const names = async (query) => (await list(query)).map(({ name }) => name);
const setEnabled = ({ id }, enabled) => admin.patch(`/admin/users/${id}`, { enabled });
const appoint = (user, by = admin) => by.post(`/admin${acme}/manager`, { user });

describe('the list', () => {
  test('pages newest first, or by name, across equal times and names', async () => {
    const seeded = ['Straße', 'STRASSE', 'strasse 2', 'Main Straße', 's%'];
    for (const [n, name] of seeded.entries()) {
      await insertAccount(foyer.db, { id: `a${n}`, name, createdAt: 1 });
    }
    expect(await names({ limit: 2 })).toEqual(['Acme', ...seeded.toReversed()]);
    expect(await names({ search: ' ｓtraß', limit: 1 })).toEqual(seeded.slice(0, 3));
    expect(await names({ search: 's%' })).toEqual(['s%']);
    expect(await names({ search: 'a3' })).toEqual(['Main Straße']);
    expect(await names({ userId: ada.id })).toEqual(['Acme']);
    expect(await names({ userId: ada.id, search: 'a3' })).toEqual([]);
    expect((await admin.get('/admin/accounts?search=s&after=x')).body.type).toBe('invalid_page');
  });

  test('finds an account by its new name, however long its key', async () => {
    const name = Array.from({ length: 255 }, (_, n) => String.fromCodePoint(0x3300 + (n % 87)));
    for (const account of [acme, await createAccount(ada)]) {
      expect((await ada.patch(account, { name: name.join('') })).status).toBe(204);
    }
    expect(await names({ search: 'acme' })).toEqual([]);
    expect(await names({ search: name.join(''), limit: 1 })).toHaveLength(2);
  });

  test('follows whether an account has an active manager', async () => {
    const bob = await foyer.signUp('bob');
    await addMember(foyer, ada, acme, bob);
    await setEnabled(ada, false);
    expect(await names({ filter: 'unmanaged' })).toEqual([]);

    await setEnabled(bob, false);
    expect(await list({ filter: 'unmanaged', search: 'ac' })).toMatchObject([
      { name: 'Acme', memberCount: 2, hasActiveManager: false },
    ]);
    expect((await admin.get(`/admin${acme}`)).body).toMatchObject({
      hasActiveManager: false,
      members: [
        { username: 'ada', enabled: false },
        { username: 'bob', enabled: false },
      ],
    });

    await setEnabled(ada, true);
    expect(await list()).toMatchObject([{ hasActiveManager: true }]);
    await admin.delete(`/admin/users/${ada.id}`);
    expect(await list({ filter: 'unmanaged' })).toMatchObject([{ memberCount: 1 }]);
  });

  test('walks an index that fits, for every combination of filters', async () => {
    const users = await seedUsers(
      foyer,
      Array.from({ length: 500 }, (_, n) => [`user${n}`]),
    );
    const accounts = Array.from({ length: 5000 }, (_, n) => ({
      ...{ id: `a${n}`, name: `team ${n}`, nameKey: `team ${n}` },
      ...{ unmanaged: n % 10 === 0, createdAt: n },
    }));
    await insertRows(foyer.db, 'accounts', accounts);
    const memberships = accounts.map(({ id }, n) => ({ accountId: id, userId: users[n % 500].id }));
    await insertRows(
      foyer.db,
      'memberships',
      memberships.map((row) => ({ ...row, role: 'manager', createdAt: 0 })),
    );

    for (const userId of [undefined, users[0].id]) {
      for (const filter of [undefined, 'unmanaged']) {
        for (const search of ['', 'team']) {
          const plans = await plansOf(foyer.db, async (db) => {
            const query = { userId, filter, search, limit: 5 };
            await searchAccounts(db, { ...query, after: (await searchAccounts(db, query)).next });
          });
          const order = `${filter ? 'unmanaged_' : ''}accounts_by_${search ? 'name' : 'age'}`;
          for (const plan of search ? [plans[1], plans[3]] : plans) {
            expect(plan).toContain(userId ? 'memberships_by_user' : order);
            // One user's few accounts may be sorted.
            expect(plan).not.toMatch(
              userId ? /INDEX \w*accounts_by_/ : /TEMP B-TREE|Sort|Seq Scan/,
            );
          }
        }
      }
    }
  });
});

describe('appointing a manager', () => {
  test('makes an outsider the manager, who is told and can leave', async () => {
    const bob = await foyer.signUp('bob');
    await setEnabled(ada, false);
    expect((await appoint('BOB@example.test')).status).toBe(204);

    expect((await bob.patch(acme, { name: 'Ours' })).status).toBe(204);
    expect((await foyer.mailsTo('bob@example.test')).at(-1)).toMatchObject({
      subject: 'You now manage an account',
      text: expect.stringContaining('an administrator made you its manager'),
    });
    expect((await admin.get('/admin/events?user=bob&type=member.added')).body).toMatchObject([
      { action: 'manager_appointed', actor: { id: admin.id }, data: { role: 'manager' } },
    ]);
    expect(await names({ filter: 'unmanaged' })).toEqual([]);
    expect((await admin.get(`${acme}/files`)).status).toBe(403);

    expect((await bob.delete(`${acme}/members/${bob.id}`)).status).toBe(204);
    expect(await names({ filter: 'unmanaged' })).toEqual(['Ours']);
  });

  test('promotes a member', async () => {
    await foyer.db.updateTable('memberships').set({ role: 'member' }).execute();
    expect((await appoint(ada.id)).status).toBe(204);
    expect(await foyer.rows('memberships')).toMatchObject([{ userId: ada.id, role: 'manager' }]);
  });

  test('is refused, and changes nothing, unless everything is in order', async () => {
    expect((await appoint('keeper')).body).toMatchObject({ code: 409, type: 'has_manager' });
    await signUpAs(foyer, 'root', 'ROLE_SUPER_ADMIN');
    await seedUsers(foyer, [[admin.id, 'copycat@example.test']]);
    await setEnabled(ada, false);
    const before = await accountData(foyer);

    for (const [user, message] of [
      [' ', /blank/],
      ['nobody', /No user/],
      ['ada', /deactivated/],
      [admin.id, /another's username/],
    ]) {
      expect(problemsOf(await appoint(user))).toEqual({ user: [expect.stringMatching(message)] });
    }
    expect((await appoint('root')).body.type).toBe('forbidden');
    expect((await appoint('keeper', await foyer.logIn('keeper'))).body.type).toBe('proof_required');
    expect((await admin.post('/admin/accounts/none/manager', { user: 'keeper' })).status).toBe(404);
    await foyer.restart({ MAX_MEMBERS_PER_ACCOUNT: '1' });
    expect((await appoint('keeper')).body).toMatchObject({
      type: 'too_many_members',
      message: expect.stringContaining('MAX_MEMBERS_PER_ACCOUNT'),
    });
    expect(await accountData(foyer)).toEqual(before);
  });

  test('succeeds for only one of two at once', async () => {
    await seedUsers(foyer, [['bob'], ['eve']]);
    const other = await signUpProven(foyer, 'other');
    await setEnabled(ada, false);
    const replies = await Promise.all([appoint('bob'), appoint('eve', other)]);
    expect(replies.map(({ status }) => status).sort()).toEqual([204, 409]);
    expect(await foyer.rows('memberships')).toHaveLength(2);
  });
});
