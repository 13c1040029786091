import type { EventData } from '../../../contract/events.ts';
import type { User } from '../../db/schema.ts';
import type { Transaction } from '../../shared/context.ts';
import type { Visit } from '../../shared/http/visit.ts';
import { byUser, causedBy } from '../events/cause.ts';
import { emitEvent } from '../events/emit.ts';

/** For a user's own change that needs no entry in their activity list. */
export const emitUserUpdated = (
  tx: Transaction,
  { id }: User,
  action: string,
  visit: Visit,
  data: EventData,
): Promise<void> =>
  emitEvent(causedBy(tx, byUser(id, visit)), 'user.updated', {
    action,
    subject: { type: 'user', id },
    data,
  });
