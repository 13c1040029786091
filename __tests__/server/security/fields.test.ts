import { PASSWORD, signUpForm } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';

const FORBIDDEN = { id: '1', roles: ['ROLE_ADMIN'], enabled: false, passwordHash: 'chosen' };

test('a user sets neither their id, their roles nor their state, at sign-up or later', async () => {
  const foyer = await startFoyer();
  const ada = await foyer.signUp('ada', FORBIDDEN);
  const before = await foyer.rows('users');
  expect(before).toMatchObject([{ roles: [], passwordHash: expect.stringMatching(/^\$argon2id/) }]);
  expect(ada.id).not.toBe(FORBIDDEN.id);

  const { username, email } = signUpForm('ada');
  const form = { username, email, current_password: PASSWORD, ...FORBIDDEN };
  for (const reply of [
    await ada.patch(`/profile/${ada.id}`, form),
    await ada.put(`/profile/${ada.id}`, form),
    await ada.patch(`/users/${ada.id}`, form),
  ]) {
    expect(reply.status).toBe(204);
  }
  const keptOf = ([user]) => Object.keys(FORBIDDEN).map((key) => user[key]);
  expect(keptOf(await foyer.rows('users'))).toEqual(keptOf(before));
});
