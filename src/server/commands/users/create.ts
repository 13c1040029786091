import { userView } from '../../features/admin/admin.service.ts';
import { createUser } from '../../features/admin/credentials.service.ts';
import { COMMAND_LINE } from '../../features/admin/operator.ts';
import { withContext } from '../../shared/with-context.ts';
import { type Format, report } from '../output.ts';
import { askPassword } from './password.ts';

export interface CreateFlags extends Format {
  role?: string[];
  invite?: boolean;
}

export async function create(username: string, email: string, flags: CreateFlags): Promise<void> {
  const wanted = { username, email, roles: [...new Set(flags.role)] };
  const ask = flags.invite ? undefined : askPassword;
  const user = await withContext((ctx) => createUser(ctx, COMMAND_LINE, wanted, ask));
  const invited = flags.invite
    ? ['The running server mails them a link to choose a password.']
    : [];
  report(flags, userView(user), `Created ${user.username}, with the id ${user.id}.`, ...invited);
}
