import { randomBytes } from 'node:crypto';
import { connect } from 'node:net';
import { MINUTE, SECOND } from '../../src/server/shared/time.ts';
import { atOnce, printCounts } from '../support/faults/counts.ts';
import { signUp } from '../support/faults/databases.ts';
import { beginUpload, createAccount, MULTIPART, storedFiles } from '../support/server/accounts.ts';
import { onCleanUp } from '../support/server/cleanup.ts';
import { eventually, startServer } from '../support/server/process.ts';

const post = (path, ...fields) =>
  [`POST /api${path} HTTP/1.1`, 'Host: localhost', ...fields, '', ''].join('\r\n');
const JSON_TYPE = 'Content-Type: application/json';

function everySecond(work) {
  const timer = setInterval(work, SECOND);
  onCleanUp(() => clearInterval(timer));
  return timer;
}

/** Sends `text`, and then `drip` each second. Gives all that the server said before it closed. */
function talk({ env }, text, drip) {
  const socket = connect(env.PORT, '127.0.0.1').setEncoding('utf8');
  onCleanUp(() => socket.destroy());
  socket.write(text);
  if (drip) everySecond(() => socket.writable && socket.write(drip));
  let heard = '';
  socket.on('data', (more) => (heard += more)).on('error', () => undefined);
  return new Promise((resolve) => socket.on('close', () => resolve(heard)));
}

function expectRefusal(heard, code, type) {
  const [head, body] = heard.split('\r\n\r\n');
  expect(head).toMatch(new RegExp(`^HTTP/1.1 ${code} .*x-content-type-options: nosniff`, 's'));
  expect(JSON.parse(body)).toEqual({ code, type, message: expect.any(String) });
}

const failures = (server) => server.logs().filter(({ err }) => err);

test(
  'slow headers and slow bodies are cut off, while a slow upload and other users go on',
  async () => {
    const server = await startServer();
    const ada = await signUp(server, 'ada');
    const account = await createAccount(ada);
    const length = 'Content-Length: 9000';
    const form = [`Content-Type: ${MULTIPART['content-type']}`, length];
    const token = `Authorization: Bearer ${ada.token}`;

    const content = randomBytes(400_000);
    const slowUpload = beginUpload(server.url, ada, account, content);
    await eventually(() => storedFiles(server).length === 1);
    const sending = everySecond(() => slowUpload.send(1000));
    const slow = Promise.all([
      atOnce(20, () => talk(server, 'GET /api/health HTTP/1.1\r\nX-Slow: ')),
      atOnce(20, () => talk(server, post('/login', JSON_TYPE, length))),
      talk(server, post(`${account}/files`, token, ...form)),
    ]);
    const dripping = Promise.all([
      talk(server, 'GET /api/health HTTP/1.1\r\nX-Slow: ', 'a'),
      talk(server, post('/login', JSON_TYPE, length), ' '),
      talk(server, post('/login', JSON_TYPE, 'Transfer-Encoding: chunked'), '1\r\n \r\n'),
    ]);
    const [silent, refused] = [talk(server, ''), talk(server, post('/accounts', length), ' ')];
    expect((await server.visitor().logIn('ada')).status).toBe(200);

    const late = (await slow).flat();
    for (const heard of late) expectRefusal(heard, 408, 'request_timeout');
    // A byte that crosses the refusal resets the connection, and the refusal may be lost with it.
    for (const heard of await dripping) expect(heard).toMatch(/^(HTTP\/1.1 408 |$)/);
    expect(await silent).toBe('');
    expectRefusal(await refused, 401, 'token_not_found');

    clearInterval(sending);
    expect(await slowUpload.finish()).toBe(201);
    const [{ id }] = (await ada.get(`${account}/files`)).body;
    expect((await ada.get(`${account}/files/${id}/content`)).bytes.equals(content)).toBe(true);
    expect(failures(server)).toEqual([]);
    printCounts('Slow senders', { 'cut off': late.length + (await dripping).length + 2 });
  },
  2 * MINUTE,
);

test('what is too large, or no HTTP, is refused in the usual shape', async () => {
  const server = await startServer();
  const long = 'a'.repeat(17_000);
  const chunked = post('/login', JSON_TYPE, 'Transfer-Encoding: chunked');
  const cases = [
    [post('/logout', `Cookie: ${long}`), 431, 'request_header_fields_too_large'],
    [post(`/${long}`), 431, 'request_header_fields_too_large'],
    [post('/login', JSON_TYPE, 'Content-Length: 10000000000'), 413, 'payload_too_large'],
    [`${chunked}${(100_001).toString(16)}\r\n${' '.repeat(100_001)}`, 413, 'payload_too_large'],
    [`${chunked}no size\r\n`, 400, 'bad_request'],
    [post('/login', 'Content-Length: 1', 'Content-Length: 2'), 400, 'bad_request'],
    [post('/login', 'Expect: miracles'), 417, 'expectation_failed'],
    ['Good morning\r\n\r\n', 400, 'bad_request'],
  ];
  for (const [text, code, type] of cases) expectRefusal(await talk(server, text), code, type);

  expect((await server.visitor().get('/health')).status).toBe(200);
  expect(failures(server)).toEqual([]);
  printCounts('Oversized and malformed requests', { refused: cases.length });
});
