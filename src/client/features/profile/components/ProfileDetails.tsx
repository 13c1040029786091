import type { ReactElement } from 'react';
import type { Profile } from '../../../../contract/profile.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { Time } from '../../../shared/components/Time.tsx';

/** A Symfony API sends only the id, the username and the email. */
export function ProfileDetails({ username, email, createdAt }: Partial<Profile>): ReactElement {
  return (
    <Section>
      <dl className="facts">
        <dt>Username</dt>
        <dd>{username}</dd>
        <dt>Email</dt>
        <dd>{email || 'None'}</dd>
        {createdAt && (
          <>
            <dt>Registered</dt>
            <dd>
              <Time value={createdAt} dateOnly />
            </dd>
          </>
        )}
      </dl>
    </Section>
  );
}
