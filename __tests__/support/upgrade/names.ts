import { HASH, lines, saved } from '../../server/import/import-support.ts';
import { createAccount, invite } from '../server/accounts.ts';
import { changeEmail, signUp, signUpConfirmed } from './steps.ts';

/** Release 0.1.0 treats all of these as different. Several neighbouring pairs now share a key. */
export const USERS = [
  ['İpek', 'İpek@example.test'],
  ['Οδυσσέας', 'odysseas@xn--bcher-kva.test'],
  ['\u0430lice', 'alice@example.test'],

  ['admin\u200d', 'joiner@example.test'],
  ['admin', 'admin@example.test'],

  ['Weiß', 'weiß@example.test'],
  ['weiss', 'weiss@example.test'],

  ['Işık', 'isik1@example.test'],
  ['ışık', 'isik2@example.test'],

  ['\u200d\u200d', 'blank1@example.test'],
  ['\u3164\u3164', 'blank2@example.test'],

  ['max1', 'max@xn--mller-kva.test'],
  ['max2', 'max@müller.test'],
];

export const IMPORTS = [
  lines(
    'id,username,email,password',
    `1,Strauß,strauß@example.test,${HASH}`,
    `2,strauss,strauss@example.test,${HASH}`,
    `3,r\u043e\u043et,root@example.test,${HASH}`,
  ),
  lines(
    'username,email,password',
    `Groß,gross@xn--mller-kva.test,${HASH}`,
    `gross,gross@müller.test,${HASH}`,
    `\u2800\u2800,braille@example.test,${HASH}`,
  ),
];

/** Stores names whose keys have changed since, and gives the ids and tokens that tests need. */
export async function writeNames(foyer) {
  const ids = {};
  for (const [username, email] of USERS) {
    ids[username] = (await signUpConfirmed(foyer, username, email)).id;
  }
  for (const file of IMPORTS) await foyer.run('users', 'import', saved(file));

  await signUp(foyer, 'una1', 'una@müller.test');
  await signUp(foyer, 'una2', 'una@xn--mller-kva.test');
  const verify = await foyer.tokenSentTo('una@xn--mller-kva.test');

  const moved = await signUpConfirmed(foyer, 'moved', 'moved@xn--mller-kva.test');
  const undo = await changeEmail(foyer, moved, 'elsewhere@example.test');
  const leaver = await signUpConfirmed(foyer, 'leaver', 'voß@example.test');
  const sharedUndo = await changeEmail(foyer, leaver, 'leaver@example.test');
  await signUpConfirmed(foyer, 'stayer', 'voss@example.test');

  const host = await signUpConfirmed(foyer, 'host');
  const account = await createAccount(host);
  const invitations = {};
  for (const email of ['new@müller.test', 'new@xn--mller-kva.test', 'weiß@example.test']) {
    invitations[email] = await invite(foyer, host, account, email);
  }
  return { ids, verify, undo, sharedUndo, account, invitations };
}
