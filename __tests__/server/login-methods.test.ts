import { MINUTE } from '../../src/server/shared/time.ts';
import { reachSecondStep, setUpApp } from '../support/server/authenticator-app.ts';
import { PASSWORD, twice } from '../support/server/client.ts';
import { startFoyer } from '../support/server/foyer.ts';
import { addPasskey, logInWith } from '../support/server/passkey.ts';
import { followLink, NEW_PASSWORD, resetPassword } from '../support/server/recovery.ts';

const ADDRESS = 'ada@example.test';
const proof = { current_password: PASSWORD };

async function start() {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada');
  const passkey = await addPasskey(ada);
  const lastMail = async () => (await foyer.mailsTo(ADDRESS)).at(-1);
  return { foyer, ada, passkey, lastMail };
}

async function startWithoutPassword() {
  const started = await start();
  await started.foyer.db.updateTable('users').set({ passwordHash: null }).execute();
  return started;
}

describe('a change of method', () => {
  test('is in the activity list and in a mail, where its name stays text', async () => {
    const { foyer, ada } = await start();
    const { path } = await addPasskey(ada, '<b>Phone</b>');
    await ada.post(`${path}/remove`, proof);
    await setUpApp(foyer, ada);
    await ada.post('/totp/remove', proof);
    await ada.post('/totp/remove', proof);

    const events = (await ada.get('/activity')).body.slice(0, 4).reverse();
    expect(events.map(({ type, detail }) => [type, detail])).toEqual([
      ['login_method_added', 'Passkey "<b>Phone</b>"'],
      ['login_method_removed', 'Passkey "<b>Phone</b>"'],
      ['login_method_added', 'Authenticator app'],
      ['login_method_removed', 'Authenticator app'],
    ]);
    const mails = (await foyer.mailsTo(ADDRESS)).slice(-4);
    for (const [index, { text, html, link }] of mails.entries()) {
      expect(text).toContain(`${index % 2 ? 'removed' : 'added'}: ${events[index].detail}`);
      expect(html).not.toContain('<b>');
      expect(link).toBe('http://localhost:3000/settings/security');
    }
  });

  test('is limited, so that it cannot flood a mailbox', async () => {
    const { foyer, ada, passkey } = await start();
    for (let n = 1; n < 30; n++) await ada.post('/totp/confirm', { code: '000000' });
    expect((await ada.post(`${passkey.path}/remove`, proof)).status).toBe(429);
    expect(await foyer.rows('passkeys')).toHaveLength(1);
  });

  test('methods are exported without their keys, and are deleted with their user', async () => {
    const { foyer, ada } = await start();
    const app = await setUpApp(foyer, ada);
    await (
      await reachSecondStep(foyer.visitor(), 'ada')
    )(app.nextCode(), { trustDevice: true });
    await reachSecondStep(foyer.visitor(), 'ada');
    await ada.post('/totp', proof);

    const { passkeys, trustedDevices } = (await ada.get(`/profile/${ada.id}/export`)).body;
    expect(Object.keys(passkeys[0])).toEqual(['id', 'name', 'createdAt']);
    expect(Object.keys(trustedDevices[0])).toEqual([
      'id',
      'browser',
      'address',
      'createdAt',
      'expiresAt',
    ]);
    await ada.post(`/profile/${ada.id}/delete`, proof);
    const tables =
      'passkeys authenticators authenticatorSetups recoveryCodes trustedDevices pendingLogins';
    expect((await Promise.all(tables.split(' ').map(foyer.rows))).flat()).toEqual([]);
  });
});

describe('a user with no password', () => {
  test('gives proof by a fresh login, which a new token is not', async () => {
    const { foyer, ada, passkey } = await startWithoutPassword();
    const needs = async () => (await ada.get('/proof')).body.needs;
    expect(await needs()).toBe('nothing');
    foyer.clock.advance(11 * MINUTE);
    await ada.refresh();

    expect(await needs()).toBe('fresh_login');
    const guarded = ['/passkeys/options', '/totp', '/totp/remove', '/totp/recovery-codes'];
    for (const path of [...guarded, `${passkey.path}/remove`]) {
      expect((await ada.post(path, { name: 'Key' })).body.type).toBe('fresh_login_required');
    }

    const options = (await ada.post('/proof/passkey/options')).body;
    expect(options.userVerification).toBe('required');
    expect(options.allowCredentials).toMatchObject([{ id: passkey.id.toString('base64url') }]);
    await ada.post('/login/passkey', { credential: passkey.get(options) });
    expect(await foyer.rows('sessions')).toHaveLength(1);
    expect((await ada.post('/totp', {})).status).toBe(200);
  });

  test('cannot remove the last way in, until they have set a password', async () => {
    const { foyer, ada, passkey, lastMail } = await startWithoutPassword();
    await setUpApp(foyer, ada);
    const before = await lastMail();

    expect((await ada.post(`${passkey.path}/remove`, {})).body.type).toBe('last_way_in');
    expect(await lastMail()).toEqual(before);
    expect(await foyer.rows('passkeys')).toHaveLength(1);

    await ada.post(`/password/${ada.id}/change`, { plainPassword: twice(PASSWORD) });
    expect((await ada.get('/proof')).body.needs).toBe('password');
    expect((await ada.post(`${passkey.path}/remove`, proof)).status).toBe(204);
  });

  test('keeps one of four passkeys that are removed at once', async () => {
    const { foyer, ada, passkey } = await startWithoutPassword();
    const all = [passkey, await addPasskey(ada), await addPasskey(ada), await addPasskey(ada)];
    const replies = await Promise.all(all.map(({ path }) => ada.post(`${path}/remove`, {})));

    expect(replies.map(({ status }) => status).sort()).toEqual([204, 204, 204, 409]);
    expect(await foyer.rows('passkeys')).toHaveLength(1);
  });
});

describe('taking a login back by mail', () => {
  test('a reset keeps the passkeys of a confirmed address, and names them', async () => {
    const { foyer, passkey, lastMail } = await start();
    await followLink(foyer, ADDRESS, '/email/verify');
    await resetPassword(foyer, 'ada');

    expect((await lastMail()).text).toContain('without your password: Passkey "Laptop".');
    expect((await logInWith(foyer.visitor(), passkey)).status).toBe(200);
  });

  test('a reset of an unconfirmed address removes passkeys, but not the second step', async () => {
    const { foyer, ada, passkey, lastMail } = await start();
    await setUpApp(foyer, ada);
    await resetPassword(foyer, 'ada');

    expect((await lastMail()).text).toContain('may have added them: Passkey "Laptop".');
    expect((await logInWith(foyer.visitor(), passkey)).body.type).toBe('bad_passkey');
    const { body } = await foyer.visitor().logIn('ada', NEW_PASSWORD);
    expect(body.type).toBe('second_factor_required');
  });

  test('undoing an email change removes the passkeys added since, and all trust', async () => {
    const { foyer, ada, passkey, lastMail } = await start();
    await followLink(foyer, ADDRESS, '/email/verify');
    const app = await setUpApp(foyer, ada);
    await (
      await reachSecondStep(ada, 'ada')
    )(app.nextCode(), { trustDevice: true });
    await ada.patch(`/profile/${ada.id}`, { email: 'other@example.test', ...proof });
    await followLink(foyer, 'other@example.test', '/email/verify');
    const later = await addPasskey(ada, 'Unheard of');
    await followLink(foyer, ADDRESS, '/email/undo');

    expect((await lastMail()).text).toMatch(/removed.*"Unheard of"\.\s+These still.*"Laptop"/);
    expect((await logInWith(foyer.visitor(), later)).status).toBe(401);
    expect((await ada.logIn('ada')).body.type).toBe('second_factor_required');
    expect((await logInWith(foyer.visitor(), passkey)).status).toBe(200);
  });
});
