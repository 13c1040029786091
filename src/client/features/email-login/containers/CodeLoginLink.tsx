import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { useReturnLink } from '../../../shared/navigation/useReturnLink.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { codeLoginChosen } from '../email-login.actions.ts';
import { emailLoginFeature } from '../email-login.saga.ts';

/** Reads the field itself, because the store misses what a password manager fills in. */
const typedUsername = (): string =>
  document.querySelector<HTMLInputElement>('[name=username]')?.value ?? '';

interface Props {
  /** Somebody who has just signed up without a password. The link is then the main action. */
  username?: string;
}

export default function CodeLoginLink({ username }: Props): ReactElement {
  useFeature(emailLoginFeature);
  const choose = useAction(codeLoginChosen);
  return (
    <Link
      {...useReturnLink('/login/email')}
      className={`btn w-100 ${username ? 'btn-primary mb-2' : 'btn-outline-secondary mt-2'}`}
      onClick={() => choose({ username: username ?? typedUsername() })}
    >
      Use a mailed code
    </Link>
  );
}
