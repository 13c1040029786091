import type { ReactElement } from 'react';
import type { ManagedUser } from '../../../../contract/admin.ts';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { secondFactorResetRequested, userPasswordLinkRequested } from '../admin.actions.ts';
import { userLoginMethods } from '../admin.reducer.ts';
import { LoginMethodList } from '../components/LoginMethodList.tsx';

export function UserLoginMethods(props: { user: ManagedUser; isReadOnly: boolean }): ReactElement {
  const { id, email, enabled } = props.user;
  const loaded = useResource(userLoginMethods, id);
  const mailLink = useSubmit(userPasswordLinkRequested, { id });
  const reset = useSubmit(secondFactorResetRequested, { id });
  const requests = props.isReadOnly ? {} : { reset, ...(enabled && email && { mailLink }) };
  return (
    <Section title="Login methods">
      <Loaded from={loaded}>
        {(methods) => <LoginMethodList methods={methods} {...requests} />}
      </Loaded>
    </Section>
  );
}
