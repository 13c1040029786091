import { escapeHtml } from '../html.ts';
import type { Instant } from '../time.ts';

/** A link to a path of the SPA. A secret goes in its fragment: `/page#token=...`. */
interface Action {
  label: string;
  path: string;
}

/** A table that has the `secretHash` and `expiresAt` of each link that still works. */
export type TokenTable = 'links' | 'invitations';

/** A mail's content, before it is rendered. All text is plain, and is escaped for the HTML part. */
export interface Letter {
  to: string;
  subject: string;
  paragraphs: string[];
  /** A code to type, shown large and on a line of its own. */
  code?: string;
  /** The mail is of no use after this time, and is then not sent. */
  expiresAt?: Instant;
  /** Shown as a button. */
  action?: Action;
  /** Where the token of `action` is stored. The mail is not sent once it is gone or expired. */
  tokenTable?: TokenTable;
  /** The paragraphs to send in place of a dead link, for news that matters without it. */
  withoutLink?: string[];
  /** Small print under the button. */
  note?: string;
  /** A secondary link at the end of the mail. `lead` is the sentence that introduces it. */
  otherAction?: Action & { lead: string };
}

export interface Message {
  to: string;
  subject: string;
  text: string;
  html: string;
  link?: string;
  code?: string;
}

/** What the queue stores, encrypted. Mails that version 0.1.0 queued have only the `Message`. */
export interface QueuedMessage extends Message {
  tokenTable?: TokenTable;
  withoutLink?: Message;
  expiresAt?: Instant;
}

/** A mail to a user's own email, which greets them by username. */
export const letterTo = (
  { username, email }: { username: string; email: string },
  letter: Omit<Letter, 'to'>,
): Letter => ({ ...letter, to: email, paragraphs: [`Hello ${username},`, ...letter.paragraphs] });

const paragraph = (text: string, style = ''): string =>
  `<p style="margin:0 0 16px;${style}">${escapeHtml(text)}</p>`;

const SMALL = 'font-size:14px;color:#57606a';
const CODE = 'font:600 32px/1.5 ui-monospace,monospace;letter-spacing:4px';
const FOOTER = 'padding-top:16px;border-top:1px solid #d8dee4;font-size:14px';
const BUTTON =
  'display:inline-block;padding:12px 20px;border-radius:8px;background:#1f2328;color:#fff;' +
  'font-weight:600;text-decoration:none';

const anchor = (url: string, label: string, style: string): string =>
  `<a href="${escapeHtml(url)}" style="${style}">${escapeHtml(label)}</a>`;

/** Some mail filters rewrite a link and lose its fragment, but they leave text alone. */
const urlToCopy = (url: string): string =>
  paragraph(`Or copy this into your browser: ${url}`, `${SMALL};word-break:break-all`);

export function compose(letter: Letter, appName: string, publicUrl: string): Message {
  const { to, subject, paragraphs, code, action, note, otherAction: other } = letter;
  const link = action && publicUrl + action.path;
  const otherLink = other && publicUrl + other.path;
  const text = [
    ...paragraphs,
    code,
    action && `${action.label}:\n${link}`,
    note,
    other && `${other.lead}\n${other.label}:\n${otherLink}`,
    appName,
  ];
  const html = [
    '<!doctype html><html lang="en"><body style="margin:0;padding:24px;background:#f6f7f8">',
    '<div style="max-width:480px;margin:auto;padding:32px 32px 16px;border-radius:12px;',
    'background:#fff;color:#1f2328;font:16px/1.5 system-ui,sans-serif">',
    paragraph(appName, `${SMALL};font-weight:600`),
    `<h1 style="margin:0 0 16px;font-size:22px">${escapeHtml(subject)}</h1>`,
    ...paragraphs.map((words) => paragraph(words)),
    code && paragraph(code, CODE),
    link && `<p style="margin:24px 0">${anchor(link, action.label, BUTTON)}</p>${urlToCopy(link)}`,
    note && paragraph(note, SMALL),
    otherLink &&
      `<p style="margin:0 0 8px;${FOOTER}">${escapeHtml(other.lead)} ${anchor(otherLink, other.label, 'color:inherit;font-weight:600')}</p>${urlToCopy(otherLink)}`,
    '</div></body></html>',
  ];
  return {
    to,
    subject,
    link,
    code,
    text: `${text.filter(Boolean).join('\n\n')}\n`,
    html: html.filter(Boolean).join('\n'),
  };
}
