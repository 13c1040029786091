import { parse } from 'csv-parse/sync';
import { sql } from 'kysely';
import { isSqlite } from '../../../src/server/db/connection.ts';
import { pageStoredEvents } from '../../../src/server/features/audit-log/audit-log.queries.ts';
import { exportEvents } from '../../../src/server/features/audit-log/csv.ts';
import { DAY, timestamp } from '../../../src/server/shared/time.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { send } from '../../support/server/http.ts';
import { followPages, plansOf, seedEvents } from '../../support/server/lists.ts';
import { seedUsers, signUpAs } from '../../support/server/seed.ts';

let foyer, admin;
const EARLIER = Date.now() - 10 * DAY;

beforeEach(async () => {
  foyer = await startFoyer();
  admin = await signUpAs(foyer, 'keeper');
  await foyer.app.pruner.run();
});

const events = async (filter) => (await followPages(admin, '/admin/events', filter)).flat();
const actions = async (filter) => (await events(filter)).map(({ action }) => action);
const seedMany = (length) =>
  seedEvents(
    foyer,
    Array.from({ length }, () => ({ createdAt: EARLIER })),
  );

describe('the list', () => {
  test('finds a user as subject or actor, by id, username or email', async () => {
    const ada = await foyer.signUp('ada');
    const account = (await ada.post('/accounts', { name: 'Acme' })).body;
    await admin.patch(`/admin/users/${ada.id}`, { enabled: false });

    for (const user of [ada.id, ' ADA ', 'ada@example.test']) {
      expect(await actions({ user, limit: 1 })).toEqual([
        'user_deactivated',
        'member_added',
        'account_created',
        'registered',
      ]);
    }
    expect(await events({ user: 'keeper', type: 'user.updated' })).toMatchObject([
      { actor: { type: 'admin', name: 'keeper' }, subject: { id: ada.id, name: 'ada' } },
      { action: 'role_granted', actor: { type: 'command_line' } },
    ]);
    expect(await actions({ user: account.id })).toEqual(['member_added', 'account_created']);
    expect(await actions({ user: 'nobody' })).toEqual([]);
  });

  test('takes an id for its owner, even a deleted one, and not for a user who has it as name', async () => {
    const ada = await foyer.signUp('ada');
    const [copycat] = await seedUsers(foyer, [[ada.id, 'copycat@example.test']]);
    await seedEvents(foyer, [{ userId: copycat.id, createdAt: EARLIER }]);
    expect(await actions({ user: ada.id })).toEqual(['registered']);
    expect((await admin.delete(`/admin/users/${ada.id}`)).status).toBe(204);
    expect(await actions({ user: ada.id })).toEqual(['user_deleted', 'registered']);
    expect(await actions({ user: 'copycat@example.test' })).toEqual(['seeded']);
  });

  test('has each match once for any filters, across equal timestamps', async () => {
    const [{ id }] = await seedUsers(foyer, [['ada']]);
    const parties = [{ userId: id }, { subjectId: id, actorId: id }, { actorId: id }, {}];
    const seeded = await seedEvents(
      foyer,
      Array.from({ length: 48 }, (_, n) => ({
        ...parties[n % 4],
        topic: n % 3 ? 'file.created' : 'file.deleted',
        createdAt: EARLIER + Math.floor(n / 12),
      })),
    );
    for (const user of [undefined, id]) {
      for (const type of [undefined, 'file.created']) {
        const expected = seeded
          .slice(12, 36)
          .filter((row) => !user || row.userId || row.actorId)
          .filter((row) => !type || row.topic === type);
        const [since, until] = [timestamp(EARLIER + 1), timestamp(EARLIER + 3)];
        const found = await events({ user, type, since, until, limit: 5 });
        expect(found.map((event) => event.id)).toEqual(expected.map((row) => row.id).reverse());
      }
    }
  });

  test('reads a day as UTC, a time in its zone, and a blank filter as none', async () => {
    await seedEvents(foyer, [{ createdAt: Date.parse('2020-03-31T23:30:00Z') }]);
    expect(await actions({ since: '2020-03-31', until: '2020-04-01' })).toEqual(['seeded']);
    expect(await actions({ until: '2020-04-01T01:30+02:00' })).toEqual([]);
    expect(await actions({ user: '', type: '', since: '', until: ' ' })).toHaveLength(3);
  });

  test('refuses an unknown type or a bad time, as the export does', async () => {
    const times = [
      'yesterday',
      '2026-02-30',
      '2026-13-01',
      '2026-03-31T09:30',
      '2026-03-31T25:00Z',
    ];
    for (const path of ['/admin/events', '/admin/events/export']) {
      expect((await admin.get(`${path}?type=user.made`)).body).toMatchObject({
        code: 400,
        type: 'unknown_event_type',
        message: expect.stringContaining('user.created'),
      });
      for (const time of times) {
        const { body } = await admin.get(`${path}?since=${time}`);
        expect(body).toMatchObject({ code: 400, type: 'invalid_time' });
      }
    }
    expect((await admin.get('/admin/event-types')).body).toContain('member.added');
  });

  test('walks an index that fits, for every combination of filters', async () => {
    const users = await seedUsers(
      foyer,
      Array.from({ length: 200 }, (_, n) => [`user${n}`]),
    );
    await seedEvents(
      foyer,
      Array.from({ length: 6000 }, (_, n) => ({
        [['userId', 'subjectId', 'actorId'][n % 3]]: users[n % 200].id,
        topic: n % 20 ? 'login.failed' : 'file.created',
        createdAt: EARLIER + n,
      })),
    );
    const periods = [{}, { since: EARLIER }, { since: EARLIER, until: EARLIER + 5000 }];
    for (const partyId of [undefined, users[0].id]) {
      for (const type of [undefined, 'file.created']) {
        const plans = await plansOf(foyer.db, async (db) => {
          for (const period of periods) {
            const criteria = { partyId, type, ...period };
            const { next } = await pageStoredEvents(db, criteria, { limit: 2 });
            await pageStoredEvents(db, criteria, { limit: 2, after: next });
          }
        });
        expect(plans).toHaveLength(partyId ? 24 : 6);
        const index = partyId
          ? /events_by_(user|subject|account|actor)/
          : type
            ? /_by_topic/
            : /_by_age/;
        for (const plan of plans) {
          expect(plan).toMatch(index);
          // PostgreSQL may sort one user's few events.
          if (!partyId || isSqlite(foyer.db)) expect(plan).not.toMatch(/TEMP B-TREE|Sort/);
        }
      }
    }
  });
});

describe('the export', () => {
  const rowsOf = ({ bytes }) => parse(bytes, { bom: true, columns: true });

  test('is a download for Excel, with every matching event once', async () => {
    const seeded = await seedMany(1200);
    const reply = await admin.get('/admin/events/export?type=login.failed');
    expect(reply.headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': expect.stringMatching(/^attachment; filename="audit-log-.*\.csv"$/),
    });
    const text = reply.bytes.toString();
    expect(text).toMatch(/^\ufefftime,type,action,/);
    expect(text.split('\r\n')).toHaveLength(1202);
    expect(rowsOf(reply).map(({ id }) => id)).toEqual(seeded.map(({ id }) => id).reverse());
    expect(rowsOf(await admin.get('/admin/events/export?user=nobody'))).toEqual([]);
  });

  test('keeps text as text', async () => {
    const formulas = ['=1+1', '+1', '-1', '@A1', '\tx', '\rx', '  =1', '\u200b=1', '＝1', '＠A1'];
    const plain = ['a-b', 'Zoë, "Z"', 'two\nlines', 'Firefox; Linux'];
    const texts = [...formulas, ...plain, 'x;=1', 'x\n"=1'];
    await seedEvents(
      foyer,
      texts.map((text, n) => ({ detail: text, actorName: text, createdAt: EARLIER - n })),
    );
    const rows = rowsOf(await admin.get('/admin/events/export?type=login.failed'));
    const expected = [...formulas.map((text) => `'${text}`), ...plain, "x;'=1", `x\n'"=1`];
    expect(rows.map((row) => row.detail)).toEqual(expected);
    expect(rows.map((row) => row.actor_name)).toEqual(expected);
  });

  test('reads a page only when it is asked for, and lets other work run in between', async () => {
    await seedMany(1600);
    const chunks = (await exportEvents(foyer.context, {}))[Symbol.asyncIterator]();
    await chunks.next();
    await chunks.next();
    await foyer.db.deleteFrom('events').execute();
    let hasYielded = false;
    setImmediate(() => (hasYielded = true));
    expect([(await chunks.next()).done, hasYielded]).toEqual([true, true]);
  });

  test('fails the download if the database fails half-way, or at once', async () => {
    await seedMany(600);
    await seedEvents(foyer, [{ createdAt: EARLIER - 1, data: 'damaged' }]);
    const url = `${await foyer.app.listen({ host: '127.0.0.1', port: 0 })}/api/admin/events/export`;
    const headers = { authorization: `Bearer ${admin.token}` };
    await expect(send(url, { headers })).rejects.toMatchObject({ code: 'ECONNRESET' });

    await sql`alter table events rename to lost_events`.execute(foyer.db);
    const reply = await send(url, { headers });
    expect([reply.status, reply.headers['content-disposition']]).toEqual([500, undefined]);
  });
});
