import { users } from './001-users.ts';
import { mailAndActivity } from './002-mail-and-activity.ts';
import { accounts } from './003-accounts.ts';
import { loginMethods } from './005-login-methods.ts';
import type { Migration } from './columns.ts';

export const migrations: Record<string, Migration> = {
  '001-users': users,
  '002-mail-and-activity': mailAndActivity,
  '003-accounts': accounts,
  '005-login-methods': loginMethods,
};
