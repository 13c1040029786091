import assert from 'node:assert/strict';
import { startFoyer } from './foyer.ts';

export const startWithCodes = (settings, options) =>
  startFoyer({ EMAIL_LOGIN: 'on', ...settings }, options);

export const codeIn = (text) => /^\d{6}(?=\r?$)/m.exec(text)?.[0];

export const otherThan = (code = '0', step = 1) =>
  String((Number(code) + step) % 1_000_000).padStart(6, '0');

/** Asks for a code. `code` is undefined if none reached `mailbox`, and `send` types one in. */
export async function askForCode(foyer, browser, username, mailbox = `${username}@example.test`) {
  const known = (await foyer.mailsTo(mailbox)).map(({ id }) => id);
  const { status, body } = await browser.post('/login/email', { username });
  assert.equal(status, 200, JSON.stringify(body));
  const mail = (await foyer.mailsTo(mailbox)).find(({ id }) => !known.includes(id));
  const code = mail && codeIn(mail.text);
  const send = (typed = code ?? '000000') =>
    browser.post('/login/email/confirm', { ...body, code: typed });
  return { ...body, mail, code, send };
}

export const logInByCode = async (...args) => (await askForCode(...args)).send();

export const signUpWithoutPassword = (foyer, username) =>
  foyer.signUp(username, { plainPassword: undefined });
