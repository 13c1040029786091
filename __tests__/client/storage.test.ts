import { expect, test } from '@jest/globals';
import { storageAt } from '../../src/client/shared/connectivity/storage.ts';

test.each(['profile', 'id_token'])('each base path has its own %s', (key) => {
  const apps = ['', '/a', '/b'].map(storageAt);
  apps.forEach((app, index) => app.write(key, index));
  apps[1].remove(key);
  expect(apps.map((app) => app.read(key))).toEqual([0, undefined, 2]);
});

test('a pending logout from before the upgrade counts once', () => {
  localStorage.setItem('logoutPending', 'true');
  const app = storageAt('/id');
  expect(app.read('logoutPending')).toBe(true);
  app.remove('logoutPending');
  expect(app.read('logoutPending')).toBe(false);
  expect(storageAt('').read('logoutPending')).toBe(true);
});
