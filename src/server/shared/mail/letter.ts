import { escapeHtml } from '../html.ts';

/** A mail as a feature writes it: plain text, which is escaped here for the HTML part. */
export interface Letter {
  to: string;
  subject: string;
  paragraphs: string[];
  /** A button, leading to a path of the SPA. A secret goes in its fragment: `/page#token=...`. */
  action?: { label: string; path: string };
  /** Small print under the button. */
  note?: string;
}

export interface Message {
  to: string;
  subject: string;
  text: string;
  html: string;
  link?: string;
}

/** A letter to a user's own address, which greets them by name. */
export const letterTo = (
  { username, email }: { username: string; email: string },
  letter: Omit<Letter, 'to'>,
): Letter => ({ ...letter, to: email, paragraphs: [`Hello ${username},`, ...letter.paragraphs] });

const paragraph = (text: string, style = ''): string =>
  `<p style="margin:0 0 16px;${style}">${escapeHtml(text)}</p>`;

const SMALL = 'font-size:14px;color:#57606a';
const BUTTON =
  'display:inline-block;padding:12px 20px;border-radius:8px;background:#1f2328;color:#fff;' +
  'font-weight:600;text-decoration:none';

export function compose(letter: Letter, appName: string, publicUrl: string): Message {
  const { to, subject, paragraphs, action, note } = letter;
  const link = action && publicUrl + action.path;
  const text = [...paragraphs, action && `${action.label}:\n${link}`, note, appName];
  const html = [
    '<!doctype html><html lang="en"><body style="margin:0;padding:24px;background:#f6f7f8">',
    '<div style="max-width:480px;margin:auto;padding:32px 32px 16px;border-radius:12px;',
    'background:#fff;color:#1f2328;font:16px/1.5 system-ui,sans-serif">',
    paragraph(appName, `${SMALL};font-weight:600`),
    `<h1 style="margin:0 0 16px;font-size:22px">${escapeHtml(subject)}</h1>`,
    ...paragraphs.map((words) => paragraph(words)),
    link &&
      `<p style="margin:24px 0"><a href="${escapeHtml(link)}" style="${BUTTON}">${escapeHtml(action.label)}</a></p>`,
    note && paragraph(note, SMALL),
    '</div></body></html>',
  ];
  return {
    to,
    subject,
    link,
    text: `${text.filter(Boolean).join('\n\n')}\n`,
    html: html.filter(Boolean).join('\n'),
  };
}
