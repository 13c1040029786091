import { TYPE_OF_ACTIVITY } from '../../../src/server/features/activity/activity-types.ts';
import { keyClient } from '../../support/server/api-keys.ts';
import { streamOf } from '../../support/server/events.ts';
import { signUpAs } from '../../support/server/seed.ts';
import { startUpgraded } from '../../support/upgrade/fixtures.ts';

let foyer, program, warden, lodger;

beforeEach(async () => {
  foyer = await startUpgraded();
  program = await keyClient(foyer);
  ({ warden, lodger } = foyer.notes.admin);
});

test('activity lists are exactly what the release answered', async () => {
  for (const { id, activity } of [warden, lodger]) {
    expect((await program.get(`/admin/users/${id}/activity`)).body).toEqual(activity);
  }
});

test("the release's events get a type and an actor", async () => {
  const stream = await streamOf(foyer);
  for (const { action, type } of stream.filter(({ action }) => action !== 'api_key_created')) {
    expect([action, type]).toEqual([action, TYPE_OF_ACTIVITY[action] ?? 'activity.recorded']);
  }
  const actorOf = (action) => stream.findLast((event) => event.action === action).actor;
  expect(['role_granted', 'user_activated', 'login_failed', 'registered'].map(actorOf)).toEqual([
    { type: 'command_line' },
    { type: 'admin', id: warden.id, name: 'Warden' },
    { type: 'visitor' },
    { type: 'user', id: lodger.id, name: 'Lodger' },
  ]);
});

test.each(['warden', 'lodger'])("deleting %s erases them from the other's events", async (name) => {
  await signUpAs(foyer, 'successor');
  const before = await foyer.rows('events');
  expect((await program.delete(`/admin/users/${foyer.notes.admin[name].id}`)).status).toBe(204);
  const after = await foyer.rows('events');
  expect(after).toHaveLength(before.length + 1);
  expect(JSON.stringify(after).toLowerCase()).not.toContain(name);
});
