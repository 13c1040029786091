import { randomBytes } from 'node:crypto';
import { rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import contentDisposition from 'content-disposition';
import { filePath } from '../../../src/server/features/files/file-path.ts';
import { MEGABYTE } from '../../../src/server/shared/config/config.ts';
import { DAY, MINUTE } from '../../../src/server/shared/time.ts';
import {
  addMember,
  beginUpload,
  createAccount,
  multipart,
  MULTIPART,
  storedFiles,
  upload,
} from '../../support/server/accounts.ts';
import { problemsOf } from '../../support/server/client.ts';
import { startFoyer } from '../../support/server/foyer.ts';
import { eventually } from '../../support/server/process.ts';

async function startAccount(settings) {
  const foyer = await startFoyer(settings);
  const ada = await foyer.signUp('ada');
  const account = await createAccount(ada);
  const url = await foyer.app.listen({ host: '127.0.0.1', port: 0 });
  const sizeOnDisk = () => statSync(filePath(foyer.config.dataDir, storedFiles(foyer)[0])).size;
  /** An upload whose first half has reached the disk. */
  async function halfUpload(user = ada, content = randomBytes(MEGABYTE)) {
    const started = beginUpload(url, user, account, content);
    await eventually(() => storedFiles(foyer).length > 0 && sizeOnDisk() > content.length * 0.49);
    return started;
  }
  const post = (body, headers = MULTIPART) => ada.post(`${account}/files`, body, headers);
  return { foyer, ada, account, url, post, halfUpload, sizeOnDisk };
}

async function expectNothingLeft(foyer) {
  expect(storedFiles(foyer)).toEqual([]);
  expect([await foyer.rows('files'), await foyer.rows('looseFiles')]).toEqual([[], []]);
  expect(foyer.logs.filter(({ level }) => level >= 50)).toEqual([]);
}

describe('a file', () => {
  test.each([0, 1, 3 * MEGABYTE])('of %i bytes comes back as it was sent', async (size) => {
    const { ada, account } = await startAccount();
    const content = randomBytes(size);
    const { body } = await upload(ada, account, content);
    expect(body.fileSize).toBe(size);
    expect((await ada.get(`${account}/files/${body.id}/content`)).bytes.equals(content)).toBe(true);
  });

  test('keeps a name in any script, in the reply and in the download', async () => {
    const { ada, account } = await startAccount();
    for (const name of [
      'Отчёт 2026.txt',
      '報告書.txt',
      'تقرير\u200f.txt',
      'ক্\u200cষ.txt',
      'Grüße.txt',
      'Gru\u0308ße 🎉.txt',
      '100%41; "quoted" <b>.txt',
      '語'.repeat(255),
    ]) {
      for (const fields of [[name], ['x', ['name', name]]]) {
        const { body } = await upload(ada, account, 'text', ...fields);
        expect(body).toMatchObject({ originalFileName: fields[0], displayedFileName: name });
        const { headers } = await ada.get(`${account}/files/${body.id}/content`);
        expect(headers['content-disposition']).toMatch(/^attachment[ -~]+$/);
        expect(contentDisposition.parse(headers['content-disposition']).parameters).toEqual({
          filename: name,
        });
      }
    }
  });

  test('takes a name sent before it, and no name decides where it is stored', async () => {
    const { foyer, ada, account, post } = await startAccount();
    const { body } = await post(multipart(['name', '../a/b'], ['uploadedFile', 'x', '../c.txt']));
    expect(body).toMatchObject({ displayedFileName: '../a/b', originalFileName: 'c.txt' });
    expect(storedFiles(foyer)).toEqual([body.internalFileName]);
    const { headers } = await ada.get(`${account}/files/${body.id}/content`);
    expect(headers['content-disposition']).toBe('attachment; filename=".._a_b"');
  });

  test('whose bytes were lost says so, and can still be deleted', async () => {
    const { foyer, ada, account } = await startAccount();
    const { id } = (await upload(ada, account)).body;
    rmSync(filePath(foyer.config.dataDir, id));
    expect((await ada.get(`${account}/files/${id}/content`)).body.type).toBe('content_missing');
    expect(foyer.logs).toContainEqual(expect.objectContaining({ level: 50, fileId: id }));
    expect((await ada.delete(`${account}/files/${id}`)).status).toBe(204);
  });

  test('is in the list however many there are, unless a page is asked for', async () => {
    const { foyer, ada, account } = await startAccount();
    await upload(ada, account);
    const [file] = await foyer.rows('files');
    const copies = Array.from({ length: 100 }, (_, n) => ({ ...file, id: `copy ${n}` }));
    await foyer.db.insertInto('files').values(copies).execute();
    expect((await ada.get(`${account}/files`)).body).toHaveLength(101);
    expect((await ada.get(`${account}/files?limit=100`)).body).toHaveLength(100);
  });
});

describe('nothing is left of an upload', () => {
  const file = ['uploadedFile', 'Some text', 'notes.txt'];

  test.each([
    ['with no file', [['name', 'x']], 'uploadedFile'],
    ['with text for a file', [['uploadedFile', 'x']], 'uploadedFile'],
    ['with the file in another field', [['file', 'x', 'a.txt']], 'uploadedFile'],
    ['with two files', [file, file], 'uploadedFile'],
    ['of a file with no name', [['uploadedFile', 'x', '']], 'uploadedFile'],
    ['of a file with a NUL in its name', [['uploadedFile', 'x', 'a\0b']], 'uploadedFile'],
    ['with a line break in the name', [file, ['name', 'a\r\nSet-Cookie: b']], 'name'],
    ['with a name that reads backwards', [file, ['name', 'a\u202efdp.exe']], 'name'],
    ['with too long a name', [file, ['name', 'x'.repeat(9000)]], 'name'],
  ])('%s', async (_, parts, field) => {
    const { foyer, post } = await startAccount();
    const reply = await post(multipart(...parts));
    expect([reply.status, Object.keys(problemsOf(reply))]).toEqual([400, [field]]);
    await expectNothingLeft(foyer);
  });

  test('that is cut short at any byte, or has no boundary', async () => {
    const { foyer, post } = await startAccount();
    const whole = multipart(file, ['name', 'Notes']);
    const accepted = [];
    for (let length = 0; length < whole.length; length++) {
      if ((await post(whole.subarray(0, length))).status !== 400) accepted.push(length);
    }
    expect(accepted).toEqual([]);
    expect((await post(whole, { 'content-type': 'multipart/form-data' })).status).toBe(400);
    await expectNothingLeft(foyer);
  });

  test('whose sender hangs up', async () => {
    const { foyer, halfUpload } = await startAccount();
    (await halfUpload()).hangUp();
    await eventually(async () => (await foyer.rows('looseFiles')).length === 0);
    await expectNothingLeft(foyer);
  });

  test('that is far too large, and its sender hears why', async () => {
    const { foyer, ada, account, url } = await startAccount({ MAX_FILE_MB: '1' });
    expect(await beginUpload(url, ada, account, Buffer.alloc(20 * MEGABYTE)).finish()).toBe(413);
    await expectNothingLeft(foyer);
  });

  test('by a member who is removed meanwhile', async () => {
    const { foyer, ada, account, halfUpload } = await startAccount();
    const bob = await foyer.signUp('bob');
    await addMember(foyer, ada, account, bob);
    const slow = await halfUpload(bob);
    await ada.delete(`${account}/members/${bob.id}`);
    expect(await slow.finish()).toBe(403);
    await expectNothingLeft(foyer);
  });

  test('to an account that is deleted meanwhile', async () => {
    const { foyer, ada, account, halfUpload } = await startAccount();
    const slow = await halfUpload();
    await ada.delete(account);
    expect(await slow.finish()).toBe(403);
    await expectNothingLeft(foyer);
  });
});

test('the quota holds when uploads that each fit arrive together', async () => {
  const { foyer, ada, account, url } = await startAccount({ ACCOUNT_QUOTA_MB: '1' });
  const content = Buffer.alloc(0.4 * MEGABYTE);
  const uploads = Array.from({ length: 6 }, () => beginUpload(url, ada, account, content));
  await eventually(() => storedFiles(foyer).length === 6);

  const statuses = await Promise.all(uploads.map(({ finish }) => finish()));
  expect(statuses.sort()).toEqual([201, 201, 413, 413, 413, 413]);
  expect(storedFiles(foyer)).toEqual((await foyer.rows('files')).map(({ id }) => id).sort());
});

describe('the sweep', () => {
  test('of another instance spares an upload for as long as it moves', async () => {
    const { foyer, halfUpload, sizeOnDisk } = await startAccount({ ACCESS_TOKEN_TTL: '86400' });
    const other = await startFoyer(foyer.env);
    const slow = await halfUpload();
    for (let round = 0; round < 3; round++) {
      for (const { clock } of [foyer, other]) clock.advance(8 * MINUTE);
      await other.app.pruner.run();
      const before = sizeOnDisk();
      slow.send(100_000);
      await eventually(() => sizeOnDisk() > before + 90_000);
    }
    expect(await slow.finish()).toBe(201);
    expect(storedFiles(foyer)).toHaveLength(1);
  });

  test('takes an upload that stalled, which then cannot become a file without bytes', async () => {
    const { foyer, halfUpload } = await startAccount();
    const stalled = await halfUpload();
    foyer.clock.advance(11 * MINUTE);
    await foyer.app.pruner.run();
    expect(storedFiles(foyer)).toEqual([]);
    expect(await stalled.finish()).toBe(400);
    await expectNothingLeft(foyer);
  });

  test('takes no file when the server is started on another database', async () => {
    const { foyer, ada, account } = await startAccount();
    const { id } = (await upload(ada, account)).body;
    const mistaken = await startFoyer();
    symlinkSync(join(foyer.env.DATA_DIR, 'files'), join(mistaken.env.DATA_DIR, 'files'));
    mistaken.clock.advance(365 * DAY);
    await mistaken.app.pruner.run();
    expect(storedFiles(mistaken)).toEqual([id]);
  });
});
