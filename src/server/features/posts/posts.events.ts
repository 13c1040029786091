import type { Transaction } from '../../shared/context.ts';
import { emitEvent } from '../events/emit.ts';

declare module '../../../contract/event-types.ts' {
  interface FeatureEventTypes {
    'post.created': true;
    'post.updated': true;
    'post.deleted': true;
  }
}

export const POST_EVENTS = ['post.created', 'post.updated', 'post.deleted'] as const;

export const emitPostEvent = (
  tx: Transaction,
  type: (typeof POST_EVENTS)[number],
  id: string,
): Promise<void> => emitEvent(tx, type, { subject: { type: 'post', id } });
