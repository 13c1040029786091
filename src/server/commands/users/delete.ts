import { removeUser, requireUser, userView } from '../../features/admin/admin.service.ts';
import { COMMAND_LINE } from '../../features/admin/operator.ts';
import { withExistingData } from '../existing-data.ts';
import { type Format, report } from '../output.ts';
import { requireUserId } from './change.ts';

export const deleteUser = (login: string, format: Format): Promise<void> =>
  withExistingData(async (ctx) => {
    const user = await requireUser(ctx, await requireUserId(ctx, login));
    await removeUser(ctx, COMMAND_LINE, user.id);
    report(format, userView(user), `Deleted ${user.username}, whose id was ${user.id}.`);
  });
