import { saved, signUp, succeeding } from './steps.ts';

/** An admin's actions, whose events name the admin and the user in English. */
export async function writeAdminActions(foyer) {
  const [warden, lodger] = [await signUp(foyer, 'Warden'), await signUp(foyer, 'Lodger')];
  await foyer.run('users', 'promote', 'warden');
  for (const enabled of [false, true]) {
    await succeeding(warden.patch(`/admin/users/${lodger.id}`, { enabled }));
  }
  await succeeding(warden.delete(`/admin/users/${lodger.id}/sessions`));
  await foyer.visitor().logIn('lodger', 'a guess');
  const activityOf = ({ id }) => succeeding(warden.get(`/admin/users/${id}/activity`));
  return {
    warden: { ...saved(warden), activity: await activityOf(warden) },
    lodger: { id: lodger.id, activity: await activityOf(lodger) },
  };
}
