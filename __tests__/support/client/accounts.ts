import { ADA, reply } from './fakeServer.ts';

export const member = (username, role = 'member') => ({
  id: username === ADA.username ? ADA.id : `${username}-id`,
  username,
  email: `${username}@example.test`,
  role,
});

/** An account that Ada manages, with Bob as a member. */
export const acme = (changes) => ({
  id: 'a1',
  name: 'Acme',
  users: [member('ada', 'manager'), member('bob')],
  createdAt: ADA.createdAt,
  ...changes,
});

export const versioned = (account, etag = '"1"') => reply(200, account, { ETag: etag });

/** What the pages of the account `a1` read. */
export const accountRoutes = (account = acme()) => ({
  'GET /accounts': [account],
  'GET /accounts/a1': versioned(account),
  'GET /accounts/a1/invitations': [],
  'GET /accounts/a1/files': [],
  'GET /accounts/a1/storage': { usedBytes: 1536, quotaBytes: 2 ** 30 },
});
