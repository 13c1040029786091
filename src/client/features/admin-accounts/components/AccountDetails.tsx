import type { ReactElement } from 'react';
import type { ManagedAccountWithMembers } from '../../../../contract/admin-accounts.ts';
import { Badge } from '../../../shared/components/Badge.tsx';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { userPage } from '../../admin/adminUrls.ts';

export function AccountDetails({ account }: { account: ManagedAccountWithMembers }): ReactElement {
  return (
    <>
      <Section>
        <dl className="facts">
          <dt>Created</dt>
          <dd>
            <Time value={account.createdAt} />
          </dd>
          <dt>Id</dt>
          <dd>
            <code translate="no">{account.id}</code>
          </dd>
        </dl>
      </Section>
      <Section title={`Members (${account.memberCount.toLocaleString()})`}>
        <Rows>
          {account.members.map(({ id, username, email, role, enabled }) => (
            <Row
              key={id}
              name={username}
              to={userPage(id)}
              detail={email}
              tags={
                <>
                  {role === 'manager' && <Badge>Manager</Badge>}{' '}
                  {!enabled && <Badge isWarning>Deactivated</Badge>}
                </>
              }
            />
          ))}
        </Rows>
      </Section>
    </>
  );
}
