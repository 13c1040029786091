import type { Transaction } from '../../../shared/context.ts';
import { emitEvent } from '../../events/emit.ts';
import type { Client } from './client.ts';

const TYPES = {
  client_created: 'client.created',
  client_updated: 'client.updated',
  client_secret_rotated: 'client.updated',
  client_deleted: 'client.deleted',
} as const;

export type ClientAction = keyof typeof TYPES;

export const emitClientEvent = (
  tx: Transaction,
  action: ClientAction,
  { id, name }: Pick<Client, 'id' | 'name'>,
): Promise<void> =>
  emitEvent(tx, TYPES[action], {
    action,
    subject: { type: 'client', id },
    data: { clientId: id, clientName: name },
  });
