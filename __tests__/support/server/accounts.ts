import assert from 'node:assert/strict';
import { existsSync, readdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { onCleanUp } from './cleanup.ts';

const BOUNDARY = 'a-boundary';
export const MULTIPART = { 'content-type': `multipart/form-data; boundary=${BOUNDARY}` };

/** One transparent pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAAC0lEQVR4nGNgAAIAAAUAAXpeqz8AAAAASUVORK5CYII=',
  'base64',
);

function expectStatus(reply, status) {
  assert.equal(reply.status, status, JSON.stringify(reply.body));
  return reply.body;
}

/** Creates an account with `manager` as its only member, and returns its path. */
export const createAccount = async (manager, name = 'Acme') =>
  `/accounts/${expectStatus(await manager.post('/accounts', { name }), 201).id}`;

/** Sends an invitation, and returns the token that was mailed. */
export async function invite(foyer, manager, account, email, role = 'member') {
  expectStatus(await manager.post(`${account}/invitations`, { email, role }), 201);
  return foyer.tokenSentTo(email);
}

export async function addMember(foyer, manager, account, user, role = 'member') {
  const token = await invite(foyer, manager, account, (await user.profile()).body.email, role);
  expectStatus(await user.post('/invitations/accept', { token }), 200);
}

/** The body of a form, from parts that are `[field, content]` or `[field, content, file name]`. */
export const multipart = (...parts) =>
  Buffer.concat(
    [
      ...parts.flatMap(([field, content, filename]) => [
        `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${field}"`,
        filename === undefined ? '' : `; filename="${filename.replaceAll('"', '%22')}"`,
        '\r\n\r\n',
        content,
        '\r\n',
      ]),
      `--${BOUNDARY}--`,
    ].map((piece) => Buffer.from(piece)),
  );

export const upload = (user, account, content = 'Some text', filename = 'notes.txt', ...more) =>
  user.post(`${account}/files`, multipart(['uploadedFile', content, filename], ...more), MULTIPART);

/** Sends the first half of an upload to a listening server, and leaves the rest to the test. */
export function beginUpload(url, user, account, content) {
  const body = multipart(['uploadedFile', content, 'slow.bin']);
  const outgoing = request(`${url}/api${account}/files`, {
    method: 'POST',
    headers: { ...MULTIPART, authorization: `Bearer ${user.token}`, 'content-length': body.length },
  });
  const status = new Promise((resolve) => {
    outgoing.on('response', (reply) => resolve(reply.resume().statusCode));
    outgoing.on('error', () => resolve(0));
  });
  let sent = 0;
  const send = (bytes) => outgoing.write(body.subarray(sent, (sent += bytes)));
  const hangUp = () => void outgoing.destroy();
  onCleanUp(hangUp);
  send(body.length >> 1);
  return { send, hangUp, finish: () => (outgoing.end(body.subarray(sent)), status) };
}

/** The names in `DATA_DIR/files`. */
export function storedFiles({ env }) {
  const folder = join(env.DATA_DIR, 'files');
  return existsSync(folder) ? readdirSync(folder).sort() : [];
}

/** All that is kept about accounts, for checking that a refusal changed nothing. */
export async function accountData(foyer) {
  const data = { bytes: storedFiles(foyer) };
  for (const table of ['accounts', 'memberships', 'invitations', 'files']) {
    data[table] = (await foyer.rows(table)).map((row) => JSON.stringify(row)).sort();
  }
  return data;
}
