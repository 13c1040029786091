import type { AccountSummary, Member } from '../../../contract/accounts.ts';
import type { User } from '../../db/schema.ts';
import { type Letter, letterTo } from '../../shared/mail/letter.ts';

const pageOf = ({ id }: AccountSummary, page: string): string =>
  `/accounts/${encodeURIComponent(id)}/${page}`;

export const successionLetter = (heir: Member, account: AccountSummary): Letter =>
  letterTo(heir, {
    subject: 'You now manage an account',
    paragraphs: [
      `The last manager of "${account.name}" is gone or deactivated, so you are its manager now.`,
    ],
    action: { label: 'Open the account', path: pageOf(account, 'members') },
  });

/** The mail's subject contains no text that the adding user chose. */
export const addedLetter = (user: User, account: AccountSummary, addedBy: string): Letter =>
  letterTo(user, {
    subject: 'You were added to an account',
    paragraphs: [
      `The user "${addedBy}" added you to the account "${account.name}". Its members can see your username and email.`,
      'If you do not want to be in it, you can leave at any time.',
    ],
    action: { label: 'See the account, or leave it', path: pageOf(account, 'settings') },
  });
