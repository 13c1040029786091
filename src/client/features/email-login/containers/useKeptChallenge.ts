import { useEffect } from 'react';
import { useSelector } from 'react-redux';
import { useAction } from '../../../shared/store/useAction.ts';
import { codeSent } from '../email-login.actions.ts';
import { emailLogin } from '../email-login.reducer.ts';

type EntryState = { sentCode?: Parameters<typeof codeSent>[0] } | null;

/**
 * Keeps the challenge in the page's history entry, because a phone may reload the tab while its
 * user reads the mail. It goes around the router, whose navigation would end the step.
 */
export function useKeptChallenge(): void {
  const { username, challenge } = useSelector(emailLogin.select);
  const restore = useAction(codeSent);

  useEffect(() => {
    const sentCode = (history.state as EntryState)?.sentCode;
    if (sentCode) restore(sentCode);
  }, [restore]);

  useEffect(() => {
    const sentCode = challenge === undefined ? undefined : { username, challenge };
    history.replaceState({ ...(history.state as EntryState), sentCode }, '');
  }, [username, challenge]);
}
