import { countEvents, timeOfEvent } from '../../../src/server/features/overview/totals.queries.ts';
import { storeTotals } from '../../../src/server/features/overview/totals.ts';
import { DAY, HOUR, MINUTE, timestamp } from '../../../src/server/shared/time.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { plansOf, seedEvents } from '../../support/server/lists.ts';
import { signUpAs } from '../../support/server/seed.ts';
import { startSmtp } from '../../support/server/smtp.ts';

let foyer, admin, today;

/** Starts at noon in UTC, so that no test runs into the next day. */
async function start(...options) {
  foyer = await startFoyer(...options);
  await foyer.app.pruner.run();
  today = (Math.floor(Date.now() / DAY) + 1) * DAY;
  foyer.clock.advance(today + 12 * HOUR - Date.now());
  admin = await signUpAs(foyer, 'keeper');
}

async function overview() {
  await admin.refresh();
  return (await admin.get('/admin/overview')).body;
}

/** The days that have any events, as `[days ago, sign-ups, logins, failures]`. */
const totals = async () =>
  (await overview()).days
    .map(({ signUps, logins, failures }, index) => [29 - index, signUps, logins, failures])
    .filter(([, ...counts]) => counts.some(Boolean));

describe('the totals', () => {
  test('are the same before and after they are stored, and after the user is deleted', async () => {
    await start();
    const ada = await foyer.signUp('ada');
    await foyer.logIn('ada');
    await foyer.visitor().logIn('ada', 'wrong');
    await foyer.visitor().logIn('nobody');
    const { days } = await overview();
    expect([days.length, days[0].day]).toEqual([30, timestamp(today - 29 * DAY).slice(0, 10)]);
    expect(await totals()).toEqual([[0, 2, 1, 2]]);
    expect(await foyer.rows('dailyTotals')).toEqual([]);

    expect((await admin.delete(`/admin/users/${ada.id}`)).status).toBe(204);
    foyer.clock.advance(10 * MINUTE);
    await foyer.app.pruner.run();
    expect(await foyer.rows('dailyTotals')).toMatchObject([{ signUps: 2, failures: 2 }]);
    await foyer.logIn('keeper');
    expect(await totals()).toEqual([[0, 2, 2, 2]]);
  });

  test('split at midnight in UTC, and outlive the events', async () => {
    await start({ EVENT_RETENTION_DAYS: '1' });
    const times = [-29 * DAY - 1, -29 * DAY, -5 * DAY - 1, -5 * DAY, -5 * DAY];
    await seedEvents(
      foyer,
      times.map((time) => ({ createdAt: today + time })),
    );
    await foyer.app.pruner.run();
    expect((await admin.get('/admin/events?type=login.failed')).body).toEqual([]);
    expect(await totals()).toEqual([
      [29, 0, 0, 1],
      [6, 0, 0, 1],
      [5, 0, 0, 2],
      [0, 1, 0, 0],
    ]);
  });

  test('count each event once, with instances at work at once and an event committed late', async () => {
    await start();
    await seedEvents(
      foyer,
      Array.from({ length: 10_500 }, (_, n) => ({ createdAt: today + Math.floor(n / 300) })),
    );
    await Promise.all([1, 2, 3].map(() => storeTotals(foyer.context)));
    await seedEvents(foyer, [{ createdAt: foyer.clock.now() - MINUTE / 2 }]);
    expect(await foyer.rows('dailyTotals')).toMatchObject([{ failures: 10_500 }]);
    expect(await totals()).toEqual([[0, 1, 0, 10_501]]);

    const plans = await plansOf(foyer.db, async (db) => {
      await countEvents(db, today + HOUR, today + DAY);
      await timeOfEvent(db, today + HOUR);
    });
    for (const plan of plans) expect(plan).toMatch(/SEARCH events .*created_at>|Index Cond/);
  });
});

describe('the problems', () => {
  async function startWithSmtp(mood) {
    const smtp = Object.assign(await startSmtp(), { mood });
    await start({ SMTP_URL: smtp.url }, { realMailer: true });
    await foyer.context.courier.run();
    return smtp;
  }
  const problems = async () => (await overview()).problems;

  test('say that no mail server is set', async () => {
    await start();
    expect(await problems()).toEqual([{ code: 'mail_not_configured' }]);
  });

  test('have a delayed mail, through a restart, until it is sent', async () => {
    const smtp = await startWithSmtp('down');
    await foyer.restart();
    const since = timestamp((await foyer.rows('mails'))[0].createdAt);
    expect(await problems()).toEqual([
      { code: 'mail_delayed', count: 1, since, reason: expect.stringMatching(/^[a-z]+$/) },
    ]);
    await foyer.context.courier.run();
    smtp.mood = 'fine';
    foyer.clock.advance(HOUR);
    await foyer.context.courier.run();
    expect(await problems()).toEqual([]);
  });

  test('have a dropped mail for three days, without its recipient', async () => {
    await startWithSmtp('unknown recipient');
    await foyer.restart();
    expect(await problems()).toEqual([
      { code: 'mail_dropped', count: 1, since: expect.any(String), reason: 'recipient_refused' },
    ]);
    expect(JSON.stringify(await foyer.rows('droppedMails'))).not.toContain('keeper');
    foyer.clock.advance(3 * DAY);
    admin = await foyer.logIn('keeper');
    await foyer.context.courier.run();
    await foyer.app.pruner.run();
    expect([await problems(), await foyer.rows('droppedMails')]).toEqual([[], []]);
  });

  test('leave out a mail that was dropped because its link had died', async () => {
    await startWithSmtp('down');
    await foyer.db.deleteFrom('links').execute();
    foyer.clock.advance(HOUR);
    await foyer.context.courier.run();
    expect(foyer.context.courier.counts.dropped.link_dead).toBe(1);
    expect(await problems()).toEqual([]);
  });
});
