import { type ReactElement, useEffect } from 'react';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { autofillDropped, autofillWanted, passkeyLoginRequested } from '../login.actions.ts';
import { passkeyLoginFeature } from '../login.saga.ts';

const isUsernameFocused = (): boolean =>
  document.activeElement?.matches('[autocomplete$=webauthn]') ?? false;

/**
 * Starts passkey autofill. The browser offers passkeys under the username field only if the request
 * began before its list of suggestions opened. Starting on focus would often be too late, so the
 * first pointer or key event starts it too.
 */
function useAutofill(): void {
  const want = useAction(autofillWanted);
  const drop = useAction(autofillDropped);
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    for (const sign of ['pointermove', 'pointerdown', 'keydown']) {
      addEventListener(sign, () => want(), { signal, once: true });
    }
    addEventListener('focusin', () => isUsernameFocused() && want(), { signal });
    if (isUsernameFocused()) want();
    return () => {
      listening.abort();
      drop();
    };
  }, [want, drop]);
}

export function PasskeyLogin(): ReactElement {
  useFeature(passkeyLoginFeature);
  useAutofill();
  const { pending, onSubmit } = useSubmit(passkeyLoginRequested);
  return (
    <BusyButton
      block
      outline
      className="mt-2"
      busy="Asking your device..."
      pending={pending}
      onClick={() => onSubmit({})}
    >
      Use a passkey
    </BusyButton>
  );
}
