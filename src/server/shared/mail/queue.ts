import type { Transaction } from '../context.ts';
import { SEALED_MAIL } from './courier.ts';
import { compose, type Letter, type QueuedMessage } from './letter.ts';

/**
 * Queues a mail in the transaction of the change that causes it, so that both are committed or
 * neither is. It is sent after the commit.
 */
export async function queueMail(tx: Transaction, letter: Letter): Promise<void> {
  // A user's email is empty after its real owner has used "This was not me".
  if (letter.to === '') return;
  const { appName, publicUrl } = tx.config;
  const { to, subject, tokenTable, expiresAt, withoutLink: paragraphs } = letter;
  const message: QueuedMessage = {
    ...compose(letter, appName, publicUrl),
    tokenTable,
    expiresAt,
    withoutLink: paragraphs && compose({ to, subject, paragraphs }, appName, publicUrl),
  };
  const sealedMessage = tx.vault.seal(SEALED_MAIL, JSON.stringify(message));
  const now = tx.clock.now();
  await tx.db
    .insertInto('mails')
    .values({ id: tx.ids.next(), sealedMessage, attempts: 0, createdAt: now, sendAt: now })
    .execute();
  tx.afterCommit(tx.courier.wake);
}
