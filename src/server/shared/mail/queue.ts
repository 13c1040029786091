import type { Transaction } from '../context.ts';
import { SEALED_MAIL } from './courier.ts';
import { compose, type Letter } from './letter.ts';

/** Stores the mail with its cause, so that neither exists without the other. It is sent after. */
export async function queueMail(tx: Transaction, letter: Letter): Promise<void> {
  // A user has no email once its real owner has disowned them.
  if (letter.to === '') return;
  const message = compose(letter, tx.config.appName, tx.config.publicUrl);
  const sealedMessage = tx.vault.seal(SEALED_MAIL, JSON.stringify(message));
  const now = tx.clock.now();
  await tx.db
    .insertInto('mails')
    .values({ id: tx.ids.next(), sealedMessage, attempts: 0, createdAt: now, sendAt: now })
    .execute();
  tx.afterCommit(tx.courier.wake);
}
