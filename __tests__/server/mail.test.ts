import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { transact } from '../../src/server/shared/context.ts';
import { queueMail } from '../../src/server/shared/mail/queue.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../src/server/shared/time.ts';
import { PASSWORD, signUpForm, twice } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { askForReset, askToMove, signUpConfirmed } from '../support/server/recovery.ts';
import { startSmtp } from '../support/server/smtp.ts';
import { eventually } from '../support/server/process.ts';

const ADA = 'ada@example.test';

async function withSmtp(mood, settings = {}) {
  const smtp = Object.assign(await startSmtp(), { mood });
  const foyer = await startFoyer({ SMTP_URL: smtp.url, ...settings }, { realMailer: true });
  return { smtp, foyer, deliver: () => foyer.context.courier.run() };
}

const reset = (foyer, token) =>
  foyer
    .visitor()
    .post('/password/reset/confirm', { token, plainPassword: twice('quiet harbour 7') });
const use = (foyer, action, token) => foyer.visitor().post(`/email/${action}`, { token });

async function move(foyer, user, email) {
  await askToMove(user, email);
  expect((await use(foyer, 'verify', await foyer.tokenSentTo(email))).status).toBe(204);
}

describe('sending', () => {
  test('goes by SMTP as text and HTML, with links from PUBLIC_URL and not from the Host header', async () => {
    const { smtp, foyer, deliver } = await withSmtp('fine', {
      PUBLIC_URL: 'https://example.test/id',
      MAIL_FROM: 'Door <door@example.test>',
    });
    await foyer.visitor().post('/register', signUpForm('ada'), {
      host: 'other.test',
      'x-forwarded-host': 'other.test',
    });
    await deliver();

    const [mail] = smtp.received;
    const [link] = /https:\/\/example\.test\/id\/verify-email#token=[\w-]{43}/.exec(mail.text);
    expect(mail.html).toContain(`href="${link}"`);
    // As text too, for when a filter rewrites the button's link and loses its fragment.
    expect(mail.html.replace(/<[^>]*>/g, '')).toContain(link);
    expect([mail.from.value, mail.recipients]).toEqual([
      [{ name: 'Door', address: 'door@example.test' }],
      [ADA],
    ]);
    expect(await foyer.rows('mails')).toEqual([]);
  });

  test('goes to the outbox and the console without SMTP_URL', async () => {
    const foyer = await startFoyer({}, { realMailer: true });
    await foyer.signUp('ada');
    const token = await foyer.tokenSentTo(ADA);

    const outbox = join(foyer.config.dataDir, 'outbox');
    const [name, ...others] = readdirSync(outbox);
    expect([name.slice(-4), others]).toEqual(['.eml', []]);
    expect((await simpleParser(readFileSync(join(outbox, name)))).text).toContain(token);
    expect(foyer.printed.join()).toContain(token);
    expect(JSON.stringify(foyer.logs)).not.toContain(token);
  });

  test('keeps names as text in the body and the headers', async () => {
    const { smtp, foyer, deliver } = await withSmtp('fine');
    const words = '<script>"x"</script>\r\nBcc: eve@example.test';
    await transact(foyer.context, (tx) =>
      queueMail(tx, { to: ADA, subject: words, paragraphs: [words] }),
    );
    await deliver();

    const [mail] = smtp.received;
    expect([mail.recipients, mail.headers.has('bcc')]).toEqual([[ADA], false]);
    expect(mail.html).not.toContain('<script>');
    expect(mail.text).toContain('<script>"x"</script>');
  });

  test('waits out an outage with back-off, across a restart, with its link encrypted', async () => {
    const { smtp, foyer, deliver } = await withSmtp('down');
    await foyer.signUp('ada');
    const waits = [];
    for (let round = 0; round < 4; round++) {
      foyer.clock.advance(MINUTE);
      await deliver();
      const [{ sendAt }] = await foyer.rows('mails');
      waits.push(sendAt - foyer.clock.now());
    }
    expect(waits[3]).toBeGreaterThan(waits[0] + 10 * SECOND);
    const stored = JSON.stringify([await foyer.rows('mails'), await foyer.rows('links')]);

    await foyer.restart();
    smtp.mood = 'fine';
    foyer.clock.advance(10 * MINUTE);
    const token = await foyer.tokenSentTo(ADA);
    expect(smtp.received).toHaveLength(1);
    expect(stored).not.toContain(token);
  });

  test('does not hold up a sign-up when SMTP hangs', async () => {
    const { smtp, foyer, deliver } = await withSmtp('hanging');
    await foyer.signUp('ada');
    const proceed = await eventually(() => smtp.held[0]);
    expect(smtp.received).toEqual([]);

    proceed();
    await deliver();
    expect(smtp.received).toHaveLength(1);
  });

  test.each([
    ['unknown recipient', 0],
    ['down', 3 * DAY],
  ])('gives up on %s, and logs that', async (mood, wait) => {
    const { foyer, deliver } = await withSmtp(mood);
    await foyer.signUp('ada');
    await deliver();
    foyer.clock.advance(wait);
    await deliver();
    expect(await foyer.rows('mails')).toEqual([]);
    expect(foyer.logs.at(-1).msg).toBe('A mail cannot be sent, and was dropped');
  });

  test('sends nothing for a change that was rolled back', async () => {
    const foyer = await startFoyer();
    const failing = transact(foyer.context, async (tx) => {
      await queueMail(tx, { to: ADA, subject: 'Hello', paragraphs: [] });
      throw new Error('The cause failed');
    });
    await expect(failing).rejects.toThrow('The cause failed');
    expect(await foyer.mailsTo(ADA)).toEqual([]);
  });
});

describe('links', () => {
  test('are limited for each recipient, and the reply does not show it', async () => {
    const foyer = await startFoyer();
    await foyer.signUp('ada');
    const asks = ['ada', 'ADA', ADA, 'ada', ADA].map((login) => askForReset(foyer, login));
    const resends = Array.from({ length: 7 }, () =>
      foyer.visitor().post('/email/resend', { username: 'ada' }),
    );

    expect((await Promise.all(asks)).map(({ status }) => status)).toEqual(Array(5).fill(200));
    expect((await Promise.all(resends)).map(({ status }) => status)).toEqual(Array(7).fill(204));
    expect(await foyer.mailsTo(ADA)).toHaveLength(1 + 3 + 5);
  });

  test('work for one of several uses at once, and for their own purpose only', async () => {
    const foyer = await startFoyer();
    await foyer.signUp('ada');
    expect((await reset(foyer, await foyer.tokenSentTo(ADA))).status).toBe(400);

    await askForReset(foyer);
    const token = await foyer.tokenSentTo(ADA);
    const replies = await Promise.all([1, 2, 3].map(() => reset(foyer, token)));
    expect(replies.map(({ status }) => status).sort()).toEqual([200, 400, 400]);
  });

  test('a reset voids the other reset links and a pending change of email', async () => {
    const foyer = await startFoyer();
    await askToMove(await signUpConfirmed(foyer, 'ada'), 'eve@example.test');
    await askForReset(foyer);
    const earlier = await foyer.tokenSentTo(ADA);
    await askForReset(foyer);
    expect((await reset(foyer, await foyer.tokenSentTo(ADA))).status).toBe(200);

    expect((await reset(foyer, earlier)).status).toBe(400);
    expect((await use(foyer, 'verify', await foyer.tokenSentTo('eve@example.test'))).status).toBe(
      400,
    );
  });

  test('a change of email voids the reset links that the old address holds', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    await askForReset(foyer);
    const token = await foyer.tokenSentTo(ADA);
    await move(foyer, ada, 'new@example.test');
    expect((await reset(foyer, token)).status).toBe(400);
  });

  test('an address that was taken meanwhile is refused', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    await askToMove(ada, 'bob@example.test');
    const token = await foyer.tokenSentTo('bob@example.test');
    await foyer.signUp('bob');

    expect((await use(foyer, 'verify', token)).body.message).toBe('The email is already used.');
    expect((await ada.profile()).body.email).toBe(ADA);
  });

  test('nothing that an intruder does takes away the undo link', async () => {
    const foyer = await startFoyer();
    const intruder = await signUpConfirmed(foyer, 'ada');
    await move(foyer, intruder, 'eve@example.test');
    const undo = await foyer.tokenSentTo(ADA);

    foyer.clock.advance(SECOND);
    await move(foyer, intruder, 'eve2@example.test');
    expect((await use(foyer, 'undo', await foyer.tokenSentTo('eve@example.test'))).status).toBe(
      204,
    );
    await askForReset(foyer);
    expect((await reset(foyer, await foyer.tokenSentTo('eve@example.test'))).status).toBe(200);
    expect(
      (await foyer.visitor().post('/register', signUpForm('squatter', { email: ADA }))).status,
    ).toBe(400);

    expect((await use(foyer, 'undo', undo)).status).toBe(204);
    expect(await foyer.rows('users')).toMatchObject([{ email: ADA }]);
  });

  test("the owner's undo voids those of later changes", async () => {
    const foyer = await startFoyer();
    const intruder = await signUpConfirmed(foyer, 'ada');
    await move(foyer, intruder, 'eve@example.test');
    foyer.clock.advance(SECOND);
    await move(foyer, intruder, 'eve2@example.test');

    expect((await use(foyer, 'undo', await foyer.tokenSentTo(ADA))).status).toBe(204);
    expect((await use(foyer, 'undo', await foyer.tokenSentTo('eve@example.test'))).status).toBe(
      400,
    );
  });
});

describe('what is kept about a user', () => {
  const TABLES = ['counters', 'links', 'sessions', 'events'];

  test('is pruned when it has expired, and no sooner', async () => {
    const foyer = await startFoyer();
    await foyer.signUp('ada');
    const left = [];
    for (const wait of [0, 2 * HOUR, DAY, 30 * DAY, 60 * DAY]) {
      foyer.clock.advance(wait);
      await foyer.app.pruner.run();
      const rows = await Promise.all(TABLES.map(foyer.rows));
      left.push(TABLES.filter((_, index) => rows[index].length > 0));
    }
    expect(left).toEqual([0, 1, 2, 3, 4].map((gone) => TABLES.slice(gone)));
  });

  test('is exported without secrets, and is gone with the user', async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    const { body, headers } = await ada.get(`/profile/${ada.id}/export`);

    expect(headers['content-disposition']).toMatch(/^attachment/);
    expect(body).toMatchObject({
      profile: { email: ADA },
      sessions: [{ current: true }],
      activity: [{ type: 'registered' }, { type: 'data_exported' }],
    });
    expect(JSON.stringify(body)).not.toMatch(/argon2|hash/i);

    await ada.post(`/profile/${ada.id}/delete`, { current_password: PASSWORD });
    for (const table of ['users', 'links', 'sessions']) expect(await foyer.rows(table)).toEqual([]);
    expect(JSON.stringify(await foyer.rows('events'))).not.toMatch(/"ada|127\.0|Firefox/);
  });

  test("shows a session's last use", async () => {
    const foyer = await startFoyer();
    const ada = await foyer.signUp('ada');
    foyer.clock.advance(HOUR);
    await ada.refresh();
    // The reply does not wait for this write.
    await eventually(async () =>
      (await foyer.rows('sessions')).some((s) => s.lastUsedAt > s.createdAt),
    );
    const [{ createdAt, lastUsedAt }] = (await ada.get('/sessions')).body;
    expect(Date.parse(lastUsedAt) - Date.parse(createdAt)).toBeGreaterThanOrEqual(HOUR);
  });
});
