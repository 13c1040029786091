import type { TrustedDevice } from '../../../contract/totp.ts';
import type { User } from '../../db/schema.ts';
import { describeBrowser } from '../../shared/browsers.ts';
import { type Context, type Transaction, transact } from '../../shared/context.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { hashSecret, newSecret } from '../../shared/secrets.ts';
import { timestamp } from '../../shared/time.ts';
import { recordEvent } from '../activity/activity.service.ts';
import { TRUST_LIFETIME } from '../auth/browser.ts';
import {
  deleteTrustedDevice,
  insertTrustedDevice,
  listTrustedDevices,
  type TrustedDeviceRow,
} from './trust.queries.ts';

const DEVICES_KEPT = 20;

/** Stores a trusted device, and returns the secret for the browser's cookie. */
export async function trustDevice(tx: Transaction, user: User, visit: Visit): Promise<string> {
  const [secret, createdAt] = [newSecret(), tx.clock.now()];
  const others = await listTrustedDevices(tx.db, user.id, createdAt);
  for (const { id } of others.slice(DEVICES_KEPT - 1)) await deleteTrustedDevice(tx.db, id);
  await insertTrustedDevice(tx.db, {
    id: tx.ids.next(),
    userId: user.id,
    secretHash: hashSecret(secret),
    address: visit.address,
    userAgent: visit.userAgent,
    createdAt,
    expiresAt: createdAt + TRUST_LIFETIME,
  });
  await recordEvent(tx, user.id, 'device_trusted', visit);
  return secret;
}

export function endTrust(ctx: Context, id: string, visit: Visit): Promise<void> {
  return transact(ctx, async (tx) => {
    const device = await deleteTrustedDevice(tx.db, id);
    if (!device) return;
    const { browser } = describeBrowser(device.userAgent);
    await recordEvent(tx, device.userId, 'device_trust_ended', visit, { browser });
  });
}

export const trustedDeviceView = (device: TrustedDeviceRow): Omit<TrustedDevice, 'current'> => ({
  id: device.id,
  browser: describeBrowser(device.userAgent).browser,
  address: device.address,
  createdAt: timestamp(device.createdAt),
  expiresAt: timestamp(device.expiresAt),
});
