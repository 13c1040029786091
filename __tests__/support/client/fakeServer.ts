export const ADA = {
  id: 'u1',
  username: 'ada',
  email: 'ada@example.test',
  emailVerified: true,
  hasPassword: true,
  roles: ['ROLE_USER'],
  createdAt: '2026-01-15T12:00:00.000Z',
};

let issued = 0;

/** A token for this user, different each time. The client never checks a signature. */
export function tokenFor({ id, username, roles }, claims = {}) {
  const payload = JSON.stringify({ userId: id, username, roles, jti: (issued += 1), ...claims });
  return `e30.${Buffer.from(payload).toString('base64url')}.signature`;
}

export const reply = (status, body, headers = {}) =>
  new Response(body === undefined ? null : JSON.stringify(body), { status, headers });

export const refusal = (code, message, more = {}) => reply(code, { code, message, ...more });

/** `formError({ email: 'Taken.' })` */
export function formError(fields) {
  const children = Object.entries(fields).map(([name, text]) => [name, { errors: [text].flat() }]);
  return refusal(400, 'Validation Failed', { children: Object.fromEntries(children) });
}

export const offline = () => Promise.reject(new TypeError('Failed to fetch'));

/** A route that answers only when the test calls its `answer`. */
export function held() {
  let answer;
  const answered = new Promise((resolve) => (answer = resolve));
  return Object.assign(() => answered, { answer });
}

const logUnknown = (route) =>
  console.error(
    `The test has no reply for ${route}. Add it to the test's routes. If a slot of a shared page ` +
      'asks for it, add it to routesFor in __tests__/support/client/app.tsx.',
  );

/**
 * Stands in for the network. `routes` maps 'GET /posts' (with or without its query) to a JSON body,
 * a `reply`, or a function of the request that returns either. A test may change `routes` later.
 */
export function fakeServer(routes, onUnknown = logUnknown) {
  const requests = [];
  async function transport(url, { method, body, headers }) {
    const route = `${method} ${url.replace(/^.*?\/api/, '')}`;
    const request = { route, headers, body: typeof body === 'string' ? JSON.parse(body) : body };
    requests.push(request);
    const handler = routes[route] ?? routes[route.split('?')[0]];
    if (handler === undefined) onUnknown(route);
    const result = await (typeof handler === 'function' ? handler(request) : handler);
    return result instanceof Response ? result.clone() : reply(200, result);
  }
  const sent = (route) => requests.filter((request) => request.route === route);
  return { routes, requests, sent, transport };
}
