// Rule 3 of docs/security.md.
import { setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { resetSecondFactor } from '../../../src/server/features/admin/credentials.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { DAY, SECOND } from '../../../src/server/shared/time.ts';
import { reachSecondStep, setUpApp } from '../../support/server/authenticator-app.ts';
import { PASSWORD, twice } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { addPasskey, logInWith } from '../../support/server/passkey.ts';
import { PROOF, start as startWithProvider } from '../../support/server/providers.ts';
import {
  followLink,
  NEW_PASSWORD,
  resetPassword,
  signUpConfirmed,
  tokenFor,
} from '../../support/server/recovery.ts';

const [ADA, EVE, VIC] = ['ada', 'eve', 'vic'].map((name) => `${name}@example.test`);

async function move(foyer, user, email, proof = PROOF) {
  foyer.clock.advance(SECOND);
  await user.patch(`/profile/${user.id}`, { email, ...proof });
  await followLink(foyer, email, '/email/verify');
}

async function undo(foyer, email = ADA) {
  const token = await tokenFor(foyer, email, '/undo-email-change');
  expect((await foyer.visitor().post('/email/undo', { token })).status).toBe(204);
}

describe('a way in that the mailbox was never told of', () => {
  async function startSquatted() {
    const { acme, foyer, signUp } = await startWithProvider();
    const eve = await signUp('eve', { email: VIC });
    await followLink(foyer, VIC, '/email/verify');
    const strangerLogsIn = async () => 'token' in (await acme.logIn(foyer.visitor(), 'eve')).body;
    return { acme, foyer, eve, strangerLogsIn };
  }

  test("does not outlive a reset: a sign-up's provider", async () => {
    const { foyer, strangerLogsIn } = await startSquatted();
    expect(await strangerLogsIn()).toBe(true);
    await resetPassword(foyer, 'vic');
    expect(await strangerLogsIn()).toBe(false);
    expect((await foyer.mailsTo(VIC)).at(-1).text).toContain('may have added them: Acme.');
  });

  test('does not outlive an undo either', async () => {
    const { foyer, eve, strangerLogsIn } = await startSquatted();
    await move(foyer, eve, EVE, {});
    await undo(foyer, VIC);
    expect(await strangerLogsIn()).toBe(false);
  });

  test('does not come back with a provider that was out of the settings', async () => {
    const { acme, foyer, strangerLogsIn } = await startSquatted();
    await foyer.restart(Object.fromEntries(Object.keys(acme.settings()).map((name) => [name, ''])));
    await resetPassword(foyer, 'vic');
    await foyer.restart(acme.settings());
    expect(await strangerLogsIn()).toBe(false);
  });

  test('includes those from before the email was changed to it', async () => {
    const foyer = await startFoyer();
    const eve = await signUpConfirmed(foyer, 'eve');
    const passkey = await addPasskey(eve);
    await move(foyer, eve, VIC);
    await resetPassword(foyer, 'vic');
    expect((await logInWith(foyer.visitor(), passkey)).status).toBe(401);
  });

  test.each([
    ['the provider vouched for the email', ADA],
    ['the user confirmed the email while logged in', VIC],
  ])('is none if %s', async (_, email) => {
    const { acme, foyer, signUp } = await startWithProvider();
    const ada = await signUp('ada', { email });
    if (email === VIC) await ada.post('/email/verify', { token: await foyer.tokenSentTo(VIC) });
    await resetPassword(foyer, email.split('@')[0]);
    expect((await acme.logIn(foyer.visitor(), 'ada')).body).toHaveProperty('token');
  });
});

describe('undoing a change of email', () => {
  async function startBreakIn({ ownApp = false } = {}) {
    const foyer = await startFoyer();
    const intruder = await signUpConfirmed(foyer, 'ada');
    const app = ownApp && (await setUpApp(foyer, intruder));
    await move(foyer, intruder, EVE);
    return { foyer, intruder, app };
  }

  async function takeBack(foyer) {
    await undo(foyer);
    await resetPassword(foyer, 'ada');
  }

  const tryCode = async (foyer, code) =>
    (await (await reachSecondStep(foyer.visitor(), ADA, NEW_PASSWORD))(code)).status;

  test('voids the password, the app and the codes that were set since', async () => {
    const { foyer, intruder } = await startBreakIn();
    await setUpApp(foyer, intruder);
    const plainPassword = twice('the intruder chose this');
    await intruder.post(`/password/${intruder.id}/change`, { ...PROOF, plainPassword });
    await undo(foyer);

    expect((await foyer.mailsTo(ADA)).at(-1).text).toMatch(/password no longer works.*off again/s);
    for (const password of [plainPassword.first, PASSWORD]) {
      expect((await foyer.visitor().logIn('ada', password)).body.type).toBe('bad_credentials');
    }
    await resetPassword(foyer, 'ada');
    expect((await foyer.visitor().logIn('ada', NEW_PASSWORD)).status).toBe(200);
    expect(await foyer.rows('recoveryCodes')).toEqual([]);
  });

  test('voids a password that the intruder set by a reset', async () => {
    const { foyer } = await startBreakIn();
    await resetPassword(foyer, 'eve');
    await undo(foyer);
    expect((await foyer.visitor().logIn('ada', NEW_PASSWORD)).status).toBe(401);
  });

  test.each([
    ['replaced', (foyer, intruder) => setUpApp(foyer, intruder)],
    ['turned off', async (_, intruder) => void (await intruder.post('/totp/remove', PROOF))],
    ['given new codes', async (_, user) => (await user.post('/totp/recovery-codes', PROOF)).body],
  ])(
    "brings back the owner's app that was %s, so the mailbox alone is not enough",
    async (_, act) => {
      const { foyer, intruder, app } = await startBreakIn({ ownApp: true });
      const [spent, unspent] = app.recoveryCodes;
      await (
        await reachSecondStep(foyer.visitor(), 'ada')
      )(spent);
      await act(foyer, intruder);
      const theirs = await act(foyer, intruder);
      await takeBack(foyer);

      const voided = [spent, theirs?.recoveryCodes[0], theirs?.nextCode?.()].filter(Boolean);
      for (const code of voided) expect(await tryCode(foyer, code)).toBe(401);
      expect(await tryCode(foyer, unspent)).toBe(200);
      expect(await tryCode(foyer, app.nextCode())).toBe(200);
    },
  );

  test("still does so after the intruder's own undo of a second change", async () => {
    const { foyer, intruder, app } = await startBreakIn({ ownApp: true });
    await move(foyer, intruder, 'eve2@example.test');
    await setUpApp(foyer, intruder);
    await undo(foyer, EVE);
    await takeBack(foyer);
    expect(await tryCode(foyer, app.nextCode())).toBe(200);
  });

  test('leaves a passkey from before the change no power to set up an app', async () => {
    const foyer = await startFoyer();
    const intruder = await signUpConfirmed(foyer, 'ada');
    const passkey = await addPasskey(intruder);
    await move(foyer, intruder, EVE);
    const plainPassword = twice(NEW_PASSWORD);
    await intruder.post(`/password/${intruder.id}/change`, { ...PROOF, plainPassword });
    await undo(foyer);

    expect((await logInWith(intruder, passkey)).status).toBe(200);
    expect((await intruder.post('/totp', {})).status).toBe(400);
  });

  test('is not offered to the intruder when the owner changes the email back', async () => {
    const { foyer, intruder } = await startBreakIn();
    await move(foyer, intruder, 'eve2@example.test');
    await move(foyer, await foyer.logIn('ada'), ADA);

    const token = await tokenFor(foyer, EVE, '/undo-email-change');
    expect((await foyer.visitor().post('/email/undo', { token })).status).toBe(400);
    expect(await tokenFor(foyer, 'eve2@example.test', '/undo-email-change')).toBeUndefined();
  });

  test('brings back no app that an operator has reset', async () => {
    const { foyer, intruder } = await startBreakIn({ ownApp: true });
    await resetSecondFactor(foyer.context, COMMAND_LINE, intruder.id);
    await takeBack(foyer);
    expect((await foyer.visitor().logIn('ada', NEW_PASSWORD)).status).toBe(200);
  });

  test('keeps a replaced app only for as long as it is possible', async () => {
    const { foyer, intruder } = await startBreakIn({ ownApp: true });
    await setUpApp(foyer, intruder);
    expect(await foyer.rows('formerAuthenticators')).toHaveLength(1);
    foyer.clock.advance(7 * DAY);
    await foyer.app.pruner.run();
    await intruder.refresh();
    await setUpApp(foyer, intruder);
    expect(await foyer.rows('formerAuthenticators')).toEqual([]);
  });

  test('works while the user is deactivated, who stays so and is told', async () => {
    const { foyer, intruder } = await startBreakIn();
    await setEnabled(foyer.context, COMMAND_LINE, intruder.id, false);
    await undo(foyer);

    expect(await foyer.rows('users')).toMatchObject([{ email: ADA, enabled: false }]);
    expect((await foyer.mailsTo(ADA)).at(-1).text).toContain('Your user is deactivated');
    await setEnabled(foyer.context, COMMAND_LINE, intruder.id, true);
    expect((await intruder.logIn('ada')).status).toBe(401);
  });
});
