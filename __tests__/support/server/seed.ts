import { randomUUID } from 'node:crypto';
import { grantRole } from '../../../src/server/features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../../src/server/features/admin/operator.ts';
import { newUser } from '../../../src/server/features/users/users.service.ts';

/** Registers a user who has the role, and gives their signed-in browser. */
export async function signUpAs(foyer, username, role = 'ROLE_ADMIN') {
  const client = await foyer.signUp(username);
  await grantRole(foyer.context, COMMAND_LINE, client.id, role);
  return client;
}

/** Stores users who cannot log in, from `[username, email]` pairs, without the cost of hashing. */
export async function seedUsers({ db, context }, names) {
  const users = names.map(([username, email = `${username}@example.test`]) => ({
    ...newUser(context, { username, email, emailVerified: true, passwordHash: null }),
    roles: '[]',
  }));
  for (let from = 0; from < users.length; from += 1000) {
    await db
      .insertInto('users')
      .values(users.slice(from, from + 1000))
      .execute();
  }
  return users;
}

/** Stores accounts that the user is a member of, and gives their ids, oldest first. */
export async function seedAccounts({ db }, userId, names) {
  const accounts = names.map((name, createdAt) => ({ id: randomUUID(), name, createdAt }));
  await db.insertInto('accounts').values(accounts).execute();
  await db
    .insertInto('memberships')
    .values(accounts.map(({ id }) => ({ accountId: id, userId, role: 'manager', createdAt: 0 })))
    .execute();
  return accounts.map(({ id }) => id);
}

/** An admin who has just given proof, as sensitive actions require. */
export async function signUpProven(foyer, username, role) {
  const client = await signUpAs(foyer, username, role);
  await client.prove();
  return client;
}
