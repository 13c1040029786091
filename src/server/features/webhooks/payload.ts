import type { Db } from '../../db/schema.ts';
import { sealedColumn } from '../../shared/encryption/sealed-column.ts';
import { reachableRoles } from '../../shared/roles.ts';
import { timestamp } from '../../shared/time.ts';
import type { EmittedEvent } from '../events/emit.ts';
import { getUser } from '../users/users.queries.ts';

export const SEALED_PAYLOAD = 'webhook';

export const sealedPayloads = sealedColumn({
  table: 'webhookDeliveries',
  key: 'id',
  column: 'sealedPayload',
  purposes: () => [SEALED_PAYLOAD],
});

/** The subject's present state, so that a receiver can keep a copy without calling the API. */
async function describeUser(db: Db, { type, subject }: EmittedEvent): Promise<object> {
  const isAboutUser = subject?.type === 'user' && /^(user|member)\./.test(type);
  const user = isAboutUser && (await getUser(db, subject.id));
  if (!user) return {};
  const { username, email, emailVerified, enabled, roles } = user;
  return { username, email, emailVerified, enabled, roles: reachableRoles(roles) };
}

/** The request's body. It is built once, so that every attempt sends the same bytes. */
export async function buildPayload(db: Db, event: EmittedEvent): Promise<string> {
  const { type, action, actor, subject, data, createdAt } = event;
  return JSON.stringify({
    type,
    timestamp: timestamp(createdAt),
    data: {
      ...data,
      ...(await describeUser(db, event)),
      id: subject?.id,
      action,
      actor: { type: actor.type, id: actor.id },
    },
  });
}
