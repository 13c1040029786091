import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Link } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { useReturnLink } from '../../../shared/navigation/useReturnLink.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { RecipientForm } from '../../email/components/RecipientForm.tsx';
import { CodeCard } from '../components/CodeCard.tsx';
import {
  codeAbandoned,
  codeLoginRequested,
  codeRequested,
  newCodeRequested,
} from '../email-login.actions.ts';
import { emailLogin } from '../email-login.reducer.ts';
import { emailLoginFeature } from '../email-login.saga.ts';
import { useKeptChallenge } from './useKeptChallenge.ts';

function NameStep({ username }: { username: string }): ReactElement {
  return (
    <CardPage title="Log in with a code" lead="We will mail you six digits to type in here.">
      <RecipientForm
        {...useSubmit(codeRequested)}
        initialValues={{ username }}
        submit="Mail me a code"
      />
      <p className="card-note">
        <Link {...useReturnLink('/login')}>Log in another way</Link>
      </p>
    </CardPage>
  );
}

function CodeStep({ username, challenge }: { username: string; challenge: string }): ReactElement {
  return (
    <CodeCard
      username={username}
      form={useSubmit(codeLoginRequested, { challenge })}
      resend={useSubmit(newCodeRequested, { username })}
      onCancel={useAction(codeAbandoned)}
    />
  );
}

export default function CodeLoginPage(): ReactElement {
  useFeature(emailLoginFeature);
  useKeptChallenge();
  const { username, challenge } = useSelector(emailLogin.select);
  if (challenge === undefined) return <NameStep username={username} />;
  return <CodeStep key={challenge} username={username} challenge={challenge} />;
}
