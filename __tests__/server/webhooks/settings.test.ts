import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { requireKnownTypes } from '../../../src/server/features/webhooks/subscription.ts';
import { checkSettings } from '../../../src/server/shared/config/check-settings.ts';
import { loadConfig } from '../../../src/server/shared/config/config.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { scratchFolder } from '../../support/server/storage.ts';
import { newWebhookSecret } from '../../support/server/webhooks.ts';

const WEBHOOK_URL = 'http://127.0.0.1:9/hook?token=hunter2';
const WEBHOOK_SECRET = newWebhookSecret(16);

test.each([
  [{ WEBHOOK_SECRET: '' }, 'WEBHOOK_SECRET is required with WEBHOOK_URL'],
  [{ WEBHOOK_URL: '' }, 'WEBHOOK_URL is required with WEBHOOK_SECRET'],
  [{ WEBHOOK_SECRET: newWebhookSecret(15) }, 'WEBHOOK_SECRET must be whsec_ and then at least 16'],
  [{ WEBHOOK_SECRET: WEBHOOK_SECRET.replace('whsec_', '') }, 'WEBHOOK_SECRET must be'],
  [{ WEBHOOK_SECRET: `${WEBHOOK_SECRET},whsec_hunter2!` }, 'WEBHOOK_SECRET must be'],
  [{ WEBHOOK_SECRET: ',' }, 'WEBHOOK_SECRET must be'],
  [{ WEBHOOK_URL: 'localhost:9/hunter2' }, 'WEBHOOK_URL must be'],
  [{ WEBHOOK_URL: 'http://ada:hunter2%@localhost' }, 'WEBHOOK_URL must be'],
  [{ WEBHOOK_URL: 'http://ada:1#hunter2@localhost' }, 'WEBHOOK_URL must be'],
  [{ WEBHOOK_EVENTS: 'user.created user.deleted' }, 'WEBHOOK_EVENTS must be a comma-separated'],
])('bad settings %# get one sentence, with no secret', (changes, start) => {
  const env = { WEBHOOK_URL, WEBHOOK_SECRET, ...changes };
  expect(() => loadConfig(env)).toThrow(start);
  const { findings } = checkSettings(env);
  expect(findings).toHaveLength(1);
  expect(findings[0].message).not.toMatch(/hunter2|whsec_\w/);
});

test('the URL and the secrets may be in files', () => {
  const [url, secret] = ['url', 'secret'].map((name) => join(scratchFolder(), name));
  writeFileSync(url, `${WEBHOOK_URL}\n`);
  writeFileSync(secret, `${WEBHOOK_SECRET} ${newWebhookSecret()}\n`);
  const config = loadConfig({ WEBHOOK_URL_FILE: url, WEBHOOK_SECRET_FILE: secret });
  expect(config.webhookUrl).toBe(WEBHOOK_URL);
  expect(config.webhookKeys.map(({ length }) => length)).toEqual([16, 32]);
});

test('an unknown type stops start-up, and the error lists its neighbours', async () => {
  await expect(
    startFoyer({ WEBHOOK_URL, WEBHOOK_SECRET, WEBHOOK_EVENTS: 'user.*, member.left' }),
  ).rejects.toThrow(
    'WEBHOOK_EVENTS has member.left, which matches no event type: choose from member.added, member.updated, member.removed.',
  );
});

test("a feature's types count as known", () => {
  const config = loadConfig({ WEBHOOK_EVENTS: 'note.*,note.pinned' });
  expect(() => requireKnownTypes(config, [])).toThrow('has note.*');
  expect(() => requireKnownTypes(config, [{ eventTypes: ['note.pinned'] }])).not.toThrow();
});
