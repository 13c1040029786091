import {
  listOf,
  matching,
  type Reader,
  type Setting,
  setting,
} from '../../shared/config/readers.ts';
import { secretSetting } from '../../shared/config/secret-setting.ts';
import { OperatorError } from '../../shared/errors.ts';
import { defineManifest } from '../../shared/manifest.ts';
import { createWebhookDeliveries } from './webhooks.tables.ts';

const MIN_KEY_BYTES = 16;
const NEW_SECRET = 'echo "whsec_$(openssl rand -base64 32)"';

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

const receiverUrl: Reader<string> = {
  expected:
    'an http or https URL with no #, and with any punctuation in a password percent-encoded',
  parse(text) {
    const url = /^https?:\/\/[^#\s]+$/i.test(text) ? URL.parse(text) : null;
    return url && isDecodable(`${url.username}:${url.password}`) ? url.href : undefined;
  },
};

const signingKeys: Reader<Buffer[]> = {
  expected: `whsec_ and then at least ${MIN_KEY_BYTES} bytes in base64, as from ${NEW_SECRET}`,
  parse(text) {
    const keys = (text.match(/[^\s,]+/g) ?? []).map((secret) =>
      Buffer.from(/^whsec_([A-Za-z\d+/]+={0,2})$/.exec(secret)?.[1] ?? '', 'base64'),
    );
    return keys.length > 0 && keys.every((key) => key.length >= MIN_KEY_BYTES) ? keys : undefined;
  },
};

const eventPattern = matching(
  /^(\*|([\w-]+\.)+([\w-]+|\*))$/,
  'an event type such as user.created, or a group such as user.*',
);

const url = secretSetting('WEBHOOK_URL', receiverUrl);
const secret = secretSetting('WEBHOOK_SECRET', signingKeys);

const requiredWith = <T>(own: Setting<T>, other: Setting<unknown>, mend: string): Setting<T> => ({
  ...own,
  read(env) {
    const value = own.read(env);
    if (value !== undefined || other.read(env) === undefined) return value;
    throw new OperatorError(`${own.name} is required with ${other.name}: ${mend}`);
  },
});

export const webhooks = defineManifest({
  name: 'webhooks',
  settings: {
    webhookUrl: requiredWith(url, secret, 'set it, or unset both to turn webhooks off.'),
    webhookKeys: requiredWith(secret, url, NEW_SECRET),
    webhookEvents: setting('WEBHOOK_EVENTS', listOf(eventPattern), []),
  },
  migrations: { '001-create-webhook-deliveries': createWebhookDeliveries },
  load: async () => (await import('./webhooks.routes.ts')).webhooks,
});
