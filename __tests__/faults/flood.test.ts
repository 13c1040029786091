import { freePort } from '../../scripts/free-port.js';
import { MINUTE } from '../../src/server/shared/time.ts';
import { atOnce, printCounts, tally } from '../support/faults/counts.ts';
import { signUp } from '../support/faults/databases.ts';
import { send } from '../support/server/http.ts';
import { startServer } from '../support/server/process.ts';

/** With two threads in the pool, one hashes, and so many wait for it. */
const QUEUE = 64;
const MOST_LOGINS = 3000;
const [GUESSED, SHED] = ['401 bad_credentials', '503 overloaded, retry after 2'];

test(
  'a login flood fills a bounded queue, the excess gets 503, and signed-in users are served',
  async () => {
    const METRICS_PORT = await freePort();
    const settings = { UV_THREADPOOL_SIZE: '2', TRUST_PROXY: 'loopback', METRICS_PORT };
    const server = await startServer(settings);
    const ada = await signUp(server, 'ada');
    const [logins, queues] = [[], []];
    let [sent, served] = [0, 0];
    const goesOn = () => sent < MOST_LOGINS && (served < 5 || !queues.some((n) => n > QUEUE / 2));

    // Each guess has a name and an address of its own, so that no rate limit stops it.
    async function guess() {
      const n = sent++;
      const { status, body, headers } = await server
        .visitor()
        .post(
          '/login',
          { username: `nobody${n}`, password: 'wrong' },
          { 'x-forwarded-for': `2001:db8:${n}::1` },
        );
      const retry = headers['retry-after'] ? `, retry after ${headers['retry-after']}` : '';
      logins.push(`${status} ${body.type}${retry}`);
    }
    async function read() {
      const isOverloaded = logins.includes(SHED);
      const [profile, refresh, metrics] = await Promise.all([
        ada.profile(),
        ada.refresh(),
        send(`http://127.0.0.1:${METRICS_PORT}/metrics`),
      ]);
      expect([profile.status, refresh.status]).toEqual([200, 200]);
      queues.push(Number(/^foyer_password_hashes_waiting (\d+)/m.exec(metrics.text)[1]));
      if (isOverloaded) served += 1;
    }
    await atOnce(2 * QUEUE, async (worker) => {
      while (goesOn()) await (worker === 0 ? read() : guess());
    });

    const counts = tally(logins);
    printCounts('A login flood', {
      logins: sent,
      checked: counts[GUESSED],
      'refused with 503': counts[SHED],
      'waiting at most': Math.max(...queues),
      'signed-in requests served meanwhile': 2 * served,
    });
    expect(Object.keys(counts).sort()).toEqual([GUESSED, SHED]);
    expect(served).toBeGreaterThanOrEqual(5);
    expect(Math.max(...queues)).toBeLessThanOrEqual(QUEUE);
    expect((await server.visitor().logIn('ada')).status).toBe(200);
  },
  3 * MINUTE,
);
