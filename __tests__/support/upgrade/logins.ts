import { createAccount, invite, upload } from '../server/accounts.ts';
import { codeAt, reachSecondStep, setUpApp } from '../server/authenticator-app.ts';
import { twice } from '../server/client.ts';
import { changeEmail, confirm, PROOF, saved, signUpConfirmed, succeeding } from './steps.ts';

export const INTRUDERS_PASSWORD = 'a crowbar at midnight';

async function writeContent(foyer) {
  const sam = await signUpConfirmed(foyer, 'sam');
  const account = await createAccount(sam);
  const file = await succeeding(upload(sam, account, 'Some text'));
  await succeeding(sam.post('/posts', { title: 'Hello', body: 'Before the upgrade' }));
  const invitation = await invite(foyer, sam, account, 'guest@example.test');
  return { browser: saved(sam), account, fileId: file.id, invitation };
}

async function writeSecondSteps(foyer) {
  const app = await setUpApp(foyer, await signUpConfirmed(foyer, 'tess'));
  const [trusted, waiting] = [foyer.visitor(), foyer.visitor()];
  const sendCode = await reachSecondStep(trusted, 'tess');
  await succeeding(sendCode(app.code(1), { trustDevice: true }));
  const { challenge } = (await waiting.logIn('tess')).body;
  const { cookies } = waiting;
  return { secret: app.secret, trusted: saved(trusted), waiting: { cookies }, challenge };
}

async function writeNewPasswordAndApp(foyer) {
  const intruder = await signUpConfirmed(foyer, 'olga');
  const undo = await changeEmail(foyer, intruder, 'intruder1@example.test');
  const plainPassword = twice(INTRUDERS_PASSWORD);
  await succeeding(intruder.post(`/password/${intruder.id}/change`, { ...PROOF, plainPassword }));
  const { secret } = await succeeding(
    intruder.post('/totp', { current_password: INTRUDERS_PASSWORD }),
  );
  await succeeding(intruder.post('/totp/confirm', { code: codeAt(secret, Date.now()) }));
  return { undo, intruder: saved(intruder) };
}

async function writeNewRecoveryCodes(foyer) {
  const browser = await signUpConfirmed(foyer, 'rita');
  const { secret } = await setUpApp(foyer, browser);
  const undo = await changeEmail(foyer, browser, 'intruder2@example.test');
  const { recoveryCodes } = await succeeding(browser.post('/totp/recovery-codes', PROOF));
  return { undo, secret, recoveryCodes };
}

async function signUpAtProvider({ provider, visitor }, account) {
  const browser = visitor();
  const { url } = await succeeding(browser.post('/providers/oidc/login', {}));
  const query = (await provider.visit(url, { account })).search.slice(1);
  const { newcomer } = await succeeding(browser.post('/providers/oidc/callback', { query }));
  const form = { ticket: newcomer.ticket, username: account, email: `${account}@example.test` };
  await succeeding(browser.post('/register/provider', form));
  return saved(browser);
}

async function writeProviderSignUps(foyer) {
  foyer.provider.claims.vic = { email_verified: false };
  const unverified = await signUpAtProvider(foyer, 'vic');
  await confirm(foyer, 'vic@example.test');
  foyer.provider.claims.una = { email_verified: false };
  const unconfirmed = await signUpAtProvider(foyer, 'una');
  return { unverified, unconfirmed, verified: await signUpAtProvider(foyer, 'pia') };
}

/** Leaves logins in each state that an upgrade must carry over, and gives what tests need. */
export const writeLogins = async (foyer) => ({
  content: await writeContent(foyer),
  secondStep: await writeSecondSteps(foyer),
  newPasswordAndApp: await writeNewPasswordAndApp(foyer),
  newRecoveryCodes: await writeNewRecoveryCodes(foyer),
  provider: await writeProviderSignUps(foyer),
});
