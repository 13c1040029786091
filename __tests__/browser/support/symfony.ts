import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { json } from 'node:stream/consumers';

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const close = () => server.close().closeAllConnections();
  return { url: `http://127.0.0.1:${server.address().port}`, close };
}

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Any static host: the files of a folder, and `index.html` for the rest. */
export const startStaticHost = (folder) =>
  listen(({ url }, response) => {
    const type = existsSync(join(folder, url)) && TYPES[extname(url)];
    response.setHeader('Content-Type', type || 'text/html');
    response.end(readFileSync(join(folder, type ? url : 'index.html')));
  });

const encode = (claims) => `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.x`;
const tree = (field, text) => ({ children: { email: [], [field]: { errors: [text] } } });
const invalid = (more) => [400, { code: 400, message: 'Validation Failed', ...more }];

/**
 * A stand-in for a FOSUserBundle and LexikJWT API, in its shapes: numeric ids, tokens with no `exp`,
 * all three kinds of form error, CORS without credentials, and no route to refresh or log out.
 */
export async function startSymfonyApi() {
  const users = [];
  const tokens = new Map();
  const unknown = [];

  function issue(user, idClaim) {
    const token = encode({ [idClaim]: user.id, username: user.username, iat: Date.now() });
    tokens.set(token, user);
    return token;
  }

  const open = {
    'POST /api/login'({ username, password }) {
      const user = users.find((one) => one.username === username && one.password === password);
      if (!user) return [401, { code: 401, message: 'Bad credentials' }];
      return [200, { token: issue(user, 'userId') }];
    },
    'POST /api/register'({ username, email, plainPassword }) {
      if (username === 'taken') return invalid(tree('username', 'The username is already used.'));
      if (email === 'taken@example.test') {
        return [
          422,
          { violations: [{ propertyPath: 'email', title: 'The email is already used.' }] },
        ];
      }
      users.push({ id: users.length + 1, username, email, password: plainPassword.first });
      return [
        201,
        { msg: 'The user has been created successfully', token: issue(users.at(-1), 'id') },
      ];
    },
  };

  const own = (user) => ({
    [`GET /api/profile/${user.id}`]: () => [200, { ...user, password: undefined }],
    [`POST /api/password/${user.id}/change`]({ current_password, plainPassword }) {
      if (current_password !== user.password) {
        return invalid({
          errors: tree('current_password', 'This value should be your current password.'),
        });
      }
      user.password = plainPassword.first;
      return [200, 'The password has been changed'];
    },
  });

  async function answer(request) {
    if (request.method === 'OPTIONS') return [204];
    const route = `${request.method} ${request.url}`;
    const user = tokens.get(request.headers.authorization?.replace('Bearer ', ''));
    const handle = open[route] ?? (user && own(user)[route]);
    if (handle) return handle(request.method === 'POST' && (await json(request)));
    if (!user && request.headers.authorization)
      return [401, { code: 401, message: 'Expired JWT Token' }];
    unknown.push(route);
    return [404, { code: 404, message: 'Not Found' }];
  }

  const server = await listen((request, response) => {
    void answer(request).then(([status, body]) => {
      response.writeHead(status, {
        'Access-Control-Allow-Origin': '*',
        'Access-Control-Allow-Headers': 'authorization, content-type',
        'Content-Type': 'application/json',
      });
      response.end(JSON.stringify(body));
    });
  });
  return { ...server, unknown, expireTokens: () => tokens.clear() };
}
