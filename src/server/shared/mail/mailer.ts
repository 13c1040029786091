import { mkdir, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { SendMailOptions } from 'nodemailer';
import type { Config } from '../config/config.ts';
import { recipientOf } from '../names.ts';
import { SECOND } from '../time.ts';
import type { Message } from './letter.ts';

export interface Mailer {
  /**
   * `id` goes into the `Message-ID`. It is the same at each attempt, so duplicates can be detected.
   */
  send: (id: string, message: Message) => Promise<void>;
}

const TIMEOUTS = {
  connectionTimeout: 10 * SECOND,
  greetingTimeout: 15 * SECOND,
  socketTimeout: 30 * SECOND,
};

/** Sends by SMTP. Without `SMTP_URL` it writes to the outbox folder, and calls `announce`. */
export function createMailer(config: Config, announce: (line: string) => void): Mailer {
  const { hostname } = new URL(config.publicUrl);
  const from = config.mailFrom ?? { name: config.appName, address: `no-reply@${hostname}` };
  const outbox = join(config.dataDir, 'outbox');

  return {
    async send(id, { to, subject, text, html, link }) {
      const { createTransport } = await import('nodemailer');
      const mail: SendMailOptions = {
        messageId: `<${id}@${hostname}>`,
        headers: { 'Auto-Submitted': 'auto-generated' },
        to: { name: '', address: recipientOf(to) },
        from,
        subject,
        text,
        html,
      };
      if (config.smtpUrl) {
        await createTransport({ url: config.smtpUrl, ...TIMEOUTS }).sendMail(mail);
        return;
      }
      const { message } = await createTransport({ streamTransport: true }).sendMail(mail);
      await mkdir(outbox, { recursive: true, mode: 0o700 });
      const draft = join(outbox, `.${id}`);
      await writeFile(draft, message, { mode: 0o600 });
      await rename(draft, join(outbox, `${id}.eml`));
      announce(`Mail to ${to}, kept in the outbox: ${JSON.stringify(subject)} ${link ?? ''}`);
    },
  };
}
