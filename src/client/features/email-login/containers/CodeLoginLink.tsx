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

export default function CodeLoginLink(): ReactElement {
  useFeature(emailLoginFeature);
  const choose = useAction(codeLoginChosen);
  return (
    <Link
      {...useReturnLink('/login/email')}
      className="btn btn-outline-secondary w-100 mt-2"
      onClick={() => choose({ username: typedUsername() })}
    >
      Use a mailed code
    </Link>
  );
}
