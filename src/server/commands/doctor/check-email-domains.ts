import { domainProblems } from '../../features/email-domains/email-domains.ts';
import { listUnconfirmedEmails } from '../../features/email-domains/email-domains.queries.ts';
import type { Config } from '../../shared/config/config.ts';
import { type Finding, passed, warning } from '../../shared/finding.ts';
import { readStoredData } from './stored-data.ts';

const SETTING = 'ALLOWED_EMAIL_DOMAINS';

/** Counts the existing users whom the setting keeps from logging in. */
export async function checkEmailDomains(config: Config): Promise<Finding> {
  const emails = (await readStoredData(config, listUnconfirmedEmails)) ?? [];
  const { length } = emails.filter(
    (email) => domainProblems(config.allowedEmailDomains, email).length > 0,
  );
  if (length === 0) return passed(SETTING, 'No user has an unconfirmed email outside the list.');
  const who = length === 1 ? '1 user has' : `${length} users have`;
  const mend = 'They must enter and confirm an allowed one at their next login.';
  return warning(SETTING, `${who} an unconfirmed email outside the list. ${mend}`);
}
