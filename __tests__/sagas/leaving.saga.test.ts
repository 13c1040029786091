import { describe, expect, jest, test } from '@jest/globals';
import { replace } from 'react-router-redux';
import { logoutRequested } from '../../src/client/features/auth/auth.actions.ts';
import {
  exportRequested,
  userDeleteRequested,
} from '../../src/client/features/leaving/leaving.actions.ts';
import { leavingFeature } from '../../src/client/features/leaving/leaving.saga.ts';
import { UNEXPECTED } from '../../src/client/shared/connectivity/apiError.ts';
import { saveFile } from '../../src/client/shared/connectivity/saveFile.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, reply } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const start = (routes, save = jest.fn()) =>
  startSagas(leavingFeature, {
    as: ADA,
    stubs: [[saveFile, save]],
    routes: {
      'GET /profile/u1/export': { username: 'ada' },
      'POST /profile/u1/delete': reply(204),
      ...routes,
    },
  });

describe('exporting', () => {
  test('saves the reply as indented JSON', async () => {
    const save = jest.fn();
    const sagas = start({}, save);
    expect(await sagas.dispatch(exportRequested())).toEqual([]);
    expect(sagas.sent()).toEqual([['GET /profile/u1/export']]);
    const [[json, name]] = save.mock.calls;
    expect([await json.text(), name]).toEqual(['{\n  "username": "ada"\n}', 'my-data.json']);
  });

  test('fails, and saves nothing, when the reply is empty', async () => {
    const save = jest.fn();
    const sagas = start({ 'GET /profile/u1/export': reply(200) }, save);
    expect(await sagas.dispatch(exportRequested())).toEqual([notifyError(UNEXPECTED)]);
    expect(save).not.toHaveBeenCalled();
  });

  testFailures(start, exportRequested(), 'GET /profile/u1/export');
});

describe('deleting the user', () => {
  const proof = { current_password: 'correct horse' };

  test('sends the password, logs out, and then says goodbye', async () => {
    const sagas = start();
    expect(await sagas.dispatch(userDeleteRequested(proof))).toEqual([logoutRequested()]);
    expect(sagas.sent()).toEqual([['POST /profile/u1/delete', proof]]);
    expect(await sagas.dispatch(logoutSuccess())).toEqual([
      replace('/'),
      notifySuccess('Your user has been deleted. Goodbye.'),
    ]);
  });

  testFailures(start, userDeleteRequested(proof), 'POST /profile/u1/delete');
});
