import type { Transaction } from '../../shared/context.ts';

/** Hooks for a feature that stores data in accounts. The account is locked for every call. */
export interface AccountHooks {
  /** True if the account has data that must not be deleted just because its last member leaves. */
  holdsData?: (tx: Transaction, accountId: string) => Promise<boolean>;
  /** Called before the account is deleted, for clean-up that `on delete cascade` does not cover. */
  release?: (tx: Transaction, accountId: string) => Promise<void>;
  /**
   * Called after the members or their roles were stored. `barredEmails` are those of the members
   * who were just removed, and who must not be able to rejoin with an earlier invitation.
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
