import * as admin from '../../features/admin/admin.service.ts';
import {
  mailPasswordLink,
  replacePassword,
  resetSecondFactor,
} from '../../features/admin/credentials.service.ts';
import { setEmail } from '../../features/admin/email.service.ts';
import { hasActiveAdmin, isActiveAdmin } from '../../features/admin/last-admin.ts';
import { COMMAND_LINE } from '../../features/admin/operator.ts';
import { getUser, getUserByLogin } from '../../features/users/users.queries.ts';
import type { Context } from '../../shared/context.ts';
import { OperatorError } from '../../shared/errors.ts';
import { withExistingData } from '../existing-data.ts';
import { NoSuchUser } from '../exit.ts';
import { type Format, printable, report } from '../output.ts';
import { askPassword } from './password.ts';

export interface ChangeFlags extends Format {
  verified?: boolean;
}

interface Change {
  /** `value` is a role or an email. Returns false if there was nothing to change. */
  apply: (ctx: Context, id: string, value: string, flags: ChangeFlags) => Promise<boolean>;
  describe: (changed: boolean, value: string) => string;
}

const CHANGES = {
  activate: {
    apply: (ctx, id) => admin.setEnabled(ctx, COMMAND_LINE, id, true),
    describe: (changed) => (changed ? 'can log in again' : 'was already active'),
  },
  deactivate: {
    apply: (ctx, id) => admin.setEnabled(ctx, COMMAND_LINE, id, false),
    describe: (changed) => (changed ? 'is deactivated and logged out' : 'was already deactivated'),
  },
  promote: {
    apply: (ctx, id, role) => admin.grantRole(ctx, COMMAND_LINE, id, role),
    describe: (changed, role) => `${changed ? 'now has' : 'already had'} ${role}`,
  },
  demote: {
    apply: (ctx, id, role) => admin.revokeRole(ctx, COMMAND_LINE, id, role),
    describe: (changed, role) => `${changed ? 'no longer has' : 'did not have'} ${role}`,
  },
  'change-password': {
    apply: async (ctx, id) => replacePassword(ctx, COMMAND_LINE, id, await askPassword()),
    describe: () => 'has a new password, and is logged out',
  },
  'reset-second-factor': {
    apply: (ctx, id) => resetSecondFactor(ctx, COMMAND_LINE, id),
    describe: (changed) =>
      changed ? 'no longer has a second factor, and is logged out' : 'had no second factor',
  },
  'change-email': {
    apply: (ctx, id, email, { verified }) =>
      setEmail(ctx, COMMAND_LINE, id, { email, emailVerified: verified }),
    describe: (changed, email) => `${changed ? 'now has' : 'already had'} the email ${email}`,
  },
  'send-password-link': {
    apply: (ctx, id) => mailPasswordLink(ctx, COMMAND_LINE, id),
    describe: () => 'gets a link to choose a password, which the running server mails',
  },
} satisfies Record<string, Change>;

export type ChangeName = keyof typeof CHANGES;

/**
 * Refuses a `login` that is one user's id and another's name. Anybody can pick another user's id as
 * their username, and could otherwise get a promotion that was meant for that user.
 */
export async function requireUserId({ db }: Context, login: string): Promise<string> {
  const [byId, byName] = [await getUser(db, login), await getUserByLogin(db, login)];
  if (byId && byName && byId.id !== byName.id) {
    throw new OperatorError(
      printable(
        `"${login}" is the id of ${byId.email} and the name of ${byName.email}. Use one of these.`,
      ),
    );
  }
  const user = byId ?? byName;
  if (!user) throw new NoSuchUser(`No user has the username, email or id "${printable(login)}".`);
  return user.id;
}

export const change = (
  name: ChangeName,
  login: string,
  value: string,
  flags: ChangeFlags,
): Promise<void> =>
  withExistingData(async (ctx) => {
    const { apply, describe }: Change = CHANGES[name];
    const id = await requireUserId(ctx, login);
    const wasAdmin = isActiveAdmin(await admin.requireUser(ctx, id));
    const changed = await apply(ctx, id, value, flags);
    const user = admin.userView(await admin.requireUser(ctx, id));
    report(flags, { ...user, changed }, `${user.username} ${describe(changed, value)}.`);
    if (wasAdmin && !flags.json && !(await hasActiveAdmin(ctx.db))) {
      console.log('No active admin is left. Make one with "foyer users promote".');
    }
  });
