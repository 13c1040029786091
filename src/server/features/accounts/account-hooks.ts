import type { Transaction } from '../../shared/context.ts';

/** For a feature that keeps something in an account. The account is locked for every call. */
export interface AccountHooks {
  /** Whether the account holds something that must not go just because its last member leaves. */
  holdsData?: (tx: Transaction, accountId: string) => Promise<boolean>;
  /** Whatever deleting the account needs beyond `on delete cascade`. */
  release?: (tx: Transaction, accountId: string) => Promise<void>;
  /**
   * Called after the members or their roles were stored. `barredEmails` belong to those who have
   * just gone, and who must not get back in with anything that they were given before.
   */
  membersChanged?: (tx: Transaction, accountId: string, barredEmails: string[]) => Promise<void>;
}

declare module '../../shared/feature.ts' {
  interface Feature {
    account?: AccountHooks;
  }
}

export const listAccountHooks = async (tx: Transaction): Promise<AccountHooks[]> =>
  (await tx.features()).flatMap(({ account }) => account ?? []);

export async function holdsData(tx: Transaction, accountId: string): Promise<boolean> {
  for (const hooks of await listAccountHooks(tx)) {
    if (await hooks.holdsData?.(tx, accountId)) return true;
  }
  return false;
}
