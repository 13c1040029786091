import { expect, test } from '@jest/globals';
import { uploadFile } from '../../src/client/features/files/files.api.ts';
import { files, storageUse, uploads } from '../../src/client/features/files/files.reducer.ts';
import {
  uploadDismissed,
  uploadFailed,
  uploadProgressed,
  uploadRequested,
  uploadsQueued,
  uploadSucceeded,
} from '../../src/client/features/files/uploads.actions.ts';
import { watchUploads } from '../../src/client/features/files/uploads.saga.ts';
import {
  notifyError,
  notifySuccess,
} from '../../src/client/shared/notifications/notifications.actions.ts';
import { logoutSuccess } from '../../src/client/shared/store/logout.ts';
import { ADA, held, refusal, reply } from '../support/client/fakeServer.ts';
import { testFailures } from '../support/unit/failures.ts';
import { startSagas } from '../support/unit/sagas.ts';

const ROUTE = 'POST /accounts/a1/files';
const plan = new File(['Step one'], 'plan.txt');
const logo = new File(['x'.repeat(1024)], 'logo.png');
const film = new File(['x'.repeat(1025)], 'film.mp4');

const key = expect.any(Number);
const upload = (...chosen) => uploadRequested({ id: 'a1', files: chosen });
const planStarts = [
  uploadsQueued([{ key, accountId: 'a1', name: 'plan.txt' }]),
  uploadProgressed({ key, percent: 0 }),
];

/** Node has no XMLHttpRequest, so a stub sends the file's name. `transfers` lists its calls. */
function start(answer = reply(201, {})) {
  const transfers = [];
  function sendName(api, id, { name }, { onProgress, signal }) {
    transfers.push({ name, onProgress, signal });
    return api.post(`/accounts/${id}/files`, { name });
  }
  const sagas = startSagas(
    { watchers: [watchUploads], slices: [files, storageUse, uploads] },
    {
      as: ADA,
      settings: { maxFileBytes: 1024 },
      given: [files.requested('a1'), storageUse.requested('a1')],
      stubs: [[uploadFile, sendName]],
      routes: { [ROUTE]: answer },
    },
  );
  return { ...sagas, transfers, sentNames: () => transfers.map(({ name }) => name) };
}

/** Starts to upload plan.txt and logo.png. The server replies once `answer` is called. */
async function startSlowly() {
  const slow = held();
  const sagas = start(slow);
  await sagas.dispatch(upload(plan, logo));
  function answer() {
    slow.answer(reply(201, {}));
    return sagas.settle();
  }
  return { ...sagas, answer, keys: sagas.state().uploads.map((queued) => queued.key) };
}

const warnsBeforeUnload = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));

test('sends the file, and loads the list and the used storage again', async () => {
  const sagas = start();
  expect(await sagas.dispatch(upload(plan))).toEqual([
    ...planStarts,
    files.requested('a1'),
    storageUse.requested('a1'),
    uploadSucceeded(key),
    notifySuccess('plan.txt is uploaded.'),
  ]);
  expect(sagas.sent()).toEqual([[ROUTE, { name: 'plan.txt' }]]);
  expect(sagas.state().uploads).toEqual([]);
});

testFailures(start, upload(plan), ROUTE, ({ message }) => [
  ...planStarts,
  uploadFailed({ key, error: message }),
  notifyError('plan.txt was not uploaded.'),
]);

test('reports the progress', async () => {
  const sagas = await startSlowly();
  sagas.transfers[0].onProgress(40);
  expect(await sagas.settle()).toEqual([uploadProgressed({ key: sagas.keys[0], percent: 40 })]);
});

test('sends one file at a time', async () => {
  const sagas = await startSlowly();
  expect(sagas.sentNames()).toEqual(['plan.txt']);
  await sagas.answer();
  expect(sagas.sentNames()).toEqual(['plan.txt', 'logo.png']);
});

test('lists a file over the limit with an error, and sends only the others', async () => {
  const sagas = start();
  await sagas.dispatch(upload(film, logo));
  expect(sagas.sentNames()).toEqual(['logo.png']);
  expect(sagas.state().uploads).toEqual([
    { key, accountId: 'a1', name: 'film.mp4', error: 'A file can be 1 KB at most.' },
  ]);
});

test('goes on to the next file after a refusal', async () => {
  const sagas = start(({ body }) => (body.name === 'plan.txt' ? refusal(413, 'No room.') : {}));
  expect(await sagas.dispatch(upload(plan, logo))).toContainEqual(
    notifySuccess('logo.png is uploaded.'),
  );
  expect(sagas.state().uploads).toMatchObject([{ name: 'plan.txt', error: 'No room.' }]);
});

test('aborts a file that is dismissed while it is sent, and starts the next', async () => {
  const sagas = await startSlowly();
  expect(await sagas.dispatch(uploadDismissed(sagas.keys[0]))).toEqual([
    uploadProgressed({ key: sagas.keys[1], percent: 0 }),
  ]);
  expect(sagas.transfers.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test('skips a file that is dismissed while it waits', async () => {
  const sagas = await startSlowly();
  await sagas.dispatch(uploadDismissed(sagas.keys[1]));
  expect(await sagas.answer()).toContainEqual(notifySuccess('plan.txt is uploaded.'));
  expect(sagas.sentNames()).toEqual(['plan.txt']);
});

test('aborts the transfer and drops the queue at a logout', async () => {
  const sagas = await startSlowly();
  await sagas.dispatch(logoutSuccess());
  expect(sagas.transfers).toMatchObject([{ signal: { aborted: true } }]);
  expect(warnsBeforeUnload()).toBe(false);
});

test('has the browser warn before the tab is closed, until the last file is sent', async () => {
  const sagas = await startSlowly();
  expect(warnsBeforeUnload()).toBe(true);
  await sagas.answer();
  expect(warnsBeforeUnload()).toBe(false);
});
