import { getAccount } from '../../features/accounts/accounts.queries.ts';
import { requireManagedAccount } from '../../features/admin-accounts/admin-accounts.service.ts';
import { appointManager } from '../../features/admin-accounts/appointment.ts';
import { COMMAND_LINE } from '../../features/admin/operator.ts';
import { OperatorError } from '../../shared/errors.ts';
import { withExistingData } from '../existing-data.ts';
import { type Format, printable, report } from '../output.ts';
import { requireUserId } from '../users/change.ts';

export const appoint = (id: string, login: string, format: Format): Promise<void> =>
  withExistingData(async (ctx) => {
    if (!ctx.config.accounts) {
      throw new OperatorError('Accounts are turned off. Set ACCOUNTS=on to change one.');
    }
    if (!(await getAccount(ctx.db, id))) {
      throw new OperatorError(`No account has the id "${printable(id)}".`);
    }
    await appointManager(ctx, COMMAND_LINE, id, await requireUserId(ctx, login));
    const account = await requireManagedAccount(ctx, id);
    report(format, account, `${login} now manages "${account.name}".`);
  });
