import type { Transaction } from '../../shared/context.ts';
import { emitEvent } from '../events/emit.ts';
import type { FileRow } from './files.queries.ts';

export const emitFileEvent = (
  tx: Transaction,
  type: 'file.created' | 'file.updated' | 'file.deleted',
  { id, accountId, displayedName }: FileRow,
): Promise<void> =>
  emitEvent(tx, type, {
    subject: { type: 'file', id },
    data: { accountId, fileName: displayedName },
  });
