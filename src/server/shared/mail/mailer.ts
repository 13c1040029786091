import type { Config } from '../config/config.ts';
import type { Finding } from '../finding.ts';
import { withHeaders } from './headers.ts';
import type { Message } from './letter.ts';
import { MailError } from './mail-error.ts';
import { createOutbox } from './outbox.ts';

export interface Mailer {
  /**
   * `id` goes into the `Message-ID`. It is the same at each attempt, so duplicates can be detected.
   * A mail is tried again after any error, except a `MailError` with a reason to drop it.
   */
  send: (id: string, message: Message, signal?: AbortSignal) => Promise<void>;
  /** Checks the set-up without sending anything. The server calls it at start-up. */
  check?: () => Promise<Finding[]>;
}

type Announce = (line: string) => void;

const smtpMailer = (config: Config, announce: Announce): Mailer => ({
  async send(id, message, signal) {
    const { sendBySmtp } = await import('./smtp.ts');
    await sendBySmtp(config, { ...withHeaders(config, id, message), signal }, announce);
  },
  check: async () => (await import('./check-mail.ts')).checkMail(config),
});

function outboxMailer(config: Config, announce: Announce): Mailer {
  const keep = createOutbox(config);
  return {
    async send(id, message) {
      const { to, subject, code = '', link = code } = message;
      const print = (fate: string): void =>
        announce(`Mail to ${to}, ${fate}: ${JSON.stringify(subject)} ${link}`);
      try {
        await keep(id, withHeaders(config, id, message));
      } catch (error) {
        // The link is printed all the same, so that a full outbox stops no sign-up or reset.
        if (error instanceof MailError) print('not kept because the outbox is full');
        throw error;
      }
      print('kept in the outbox');
    },
  };
}

/** Sends by SMTP. Without `SMTP_URL` it writes to the outbox folder, and calls `announce`. */
export const createMailer = (config: Config, announce: Announce): Mailer =>
  (config.smtpUrl ? smtpMailer : outboxMailer)(config, announce);
