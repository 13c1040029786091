import { revokeRole, setEnabled } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { listActors } from '../../../src/server/features/sessions/sessions.queries.ts';
import { PASSWORD } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { signUpAs } from '../../support/server/seed.ts';

let foyer, ada, bob;

beforeEach(async () => {
  foyer = await startFoyer();
  [ada, bob] = [await signUpAs(foyer, 'ada'), await foyer.signUp('bob')];
});

const setActive = (admin, user, enabled) => admin.patch(`/admin/users/${user.id}`, { enabled });
const activityOf = async (user) => (await ada.get(`/admin/users/${user.id}/activity`)).body;
const everything = () => Promise.all(['users', 'sessions', 'events'].map(foyer.rows));

test('every admin route refuses visitors and other users, whichever id they name', async () => {
  const { paths } = (await bob.get('/openapi.json')).body;
  const routes = Object.entries(paths)
    .filter(([path]) => path.startsWith('/api/admin'))
    .flatMap(([path, methods]) => Object.entries(methods).map((entry) => [path, ...entry]));
  expect(routes.length).toBeGreaterThan(30);
  await ada.prove();

  const before = await everything();
  for (const [path, method, { requestBody }] of routes) {
    for (const id of [ada.id, bob.id, 'nobody']) {
      const body = requestBody && (path === '/api/admin/users/{id}' ? { enabled: false } : {});
      const call = [method, path.slice('/api'.length).replace(/{\w+}/g, id), body];
      expect((await bob.request(...call)).status).toBe(403);
      expect((await foyer.visitor().request(...call)).status).toBe(401);
      if (id === 'nobody' && path.includes('{id}')) {
        expect([path, (await ada.request(...call)).status]).toEqual([path, 404]);
      }
    }
  }
  expect(await everything()).toEqual(before);
});

test("an admin reads a user's details, sessions and activity, and no secret", async () => {
  expect((await ada.get(`/admin/users/${bob.id}`)).body).toEqual({
    id: bob.id,
    username: 'bob',
    email: 'bob@example.test',
    emailVerified: false,
    enabled: true,
    roles: ['ROLE_USER'],
    createdAt: expect.any(String),
  });
  expect((await ada.get(`/admin/users/${bob.id}/sessions`)).body).toMatchObject([
    { id: bob.claims.sid, current: false, browser: 'Firefox on Linux' },
  ]);
  expect(await activityOf(bob)).toMatchObject([{ type: 'registered' }]);
});

test('deactivating shuts a user out at once, and activating revives no session', async () => {
  expect((await setActive(ada, bob, false)).status).toBe(204);
  expect((await bob.profile()).status).toBe(401);
  expect((await foyer.visitor().logIn('bob')).status).toBe(401);

  expect((await setActive(ada, bob, true)).status).toBe(204);
  expect((await bob.refresh()).status).toBe(401);
  expect((await bob.logIn('bob')).status).toBe(200);
});

test('a demoted admin is refused at the next request, whatever their token says', async () => {
  await ada.refresh();
  expect(ada.claims.roles).toContain('ROLE_ADMIN');
  await revokeRole(foyer.context, COMMAND_LINE, ada.id, 'ROLE_ADMIN');
  expect((await ada.get('/admin/users')).status).toBe(403);
});

test("ending a user's sessions ends all of them, and an admin's own spares this one", async () => {
  const [bobElsewhere, adaElsewhere] = [await foyer.logIn('bob'), await foyer.logIn('ada')];
  expect((await ada.delete(`/admin/users/${bob.id}/sessions`)).status).toBe(204);
  expect((await bob.profile()).status).toBe(401);
  expect((await bobElsewhere.refresh()).status).toBe(401);
  expect((await adaElsewhere.profile()).status).toBe(200);

  await ada.delete(`/admin/users/${ada.id}/sessions`);
  expect((await adaElsewhere.profile()).status).toBe(401);
  expect((await ada.profile()).status).toBe(200);
});

test('an action is recorded once for both, and the record outlives the user', async () => {
  await setActive(ada, bob, false);
  await setActive(ada, bob, false);
  await setEnabled(foyer.context, COMMAND_LINE, bob.id, true);
  expect(await activityOf(bob)).toMatchObject([
    { type: 'user_activated', detail: 'from the command line' },
    { type: 'user_deactivated', detail: 'by admin ada', address: '' },
    { type: 'registered' },
  ]);
  expect(foyer.logs.filter(({ msg }) => msg === 'admin action')).toMatchObject([
    { type: 'user_deactivated', adminId: ada.id, userId: bob.id },
  ]);

  expect((await activityOf(ada))[0].detail).toBe('deactivated bob');

  await bob.logIn('bob');
  const farewell = await bob.post(`/profile/${bob.id}/delete`, { current_password: PASSWORD });
  expect(farewell.status).toBe(204);
  expect((await activityOf(ada))[0]).toMatchObject({
    type: 'user_administered',
    detail: 'deactivated a user who is now deleted',
    address: '127.0.0.1',
  });
});

test('an admin can neither deactivate themselves, nor act on a super admin, nor patch roles', async () => {
  const root = await signUpAs(foyer, 'root', 'ROLE_SUPER_ADMIN');
  const before = await everything();
  expect((await setActive(ada, ada, false)).body).toMatchObject({ code: 409, type: 'own_user' });
  expect((await setActive(ada, root, false)).status).toBe(403);
  expect((await ada.delete(`/admin/users/${root.id}/sessions`)).status).toBe(403);
  const changes = { enabled: false, roles: ['ROLE_ADMIN'] };
  expect((await ada.patch(`/admin/users/${bob.id}`, changes)).status).toBe(400);
  expect(await everything()).toEqual(before);
  expect((await setActive(root, ada, false)).status).toBe(204);
});

test('of two admins who deactivate each other at once, one stays', async () => {
  const eve = await signUpAs(foyer, 'eve');
  const replies = await Promise.all([setActive(ada, eve, false), setActive(eve, ada, false)]);
  expect(replies.map(({ status }) => status).sort()).toEqual([204, 401]);
  expect((await foyer.rows('users')).filter(({ enabled }) => !enabled)).toHaveLength(1);
});

test('an admin who is demoted during a request changes nothing', async () => {
  const [admin] = await listActors(foyer.db, Date.now(), ada.claims.sid);
  await revokeRole(foyer.context, COMMAND_LINE, ada.id, 'ROLE_ADMIN');
  const late = setEnabled(foyer.context, { ...COMMAND_LINE, admin }, bob.id, false);
  await expect(late).rejects.toMatchObject({ status: 403 });
  expect((await bob.profile()).status).toBe(200);
});
