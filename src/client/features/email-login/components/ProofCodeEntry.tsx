import { type KeyboardEvent, type ReactElement, useEffect, useId, useRef } from 'react';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  email: string;
  confirm: Submit<{ code: string }>;
}

/** It stands inside the form of the change that needs proof, so it cannot be a form itself. */
export function ProofCodeEntry({ email, confirm }: Props): ReactElement {
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => {
    if (!confirm.pending) field.current?.focus();
  }, [confirm.pending]);

  const submit = (): void => confirm.onSubmit({ code: field.current?.value ?? '' });
  function submitOnEnter(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    submit();
  }
  return (
    <div className="w-100 mb-2">
      <label htmlFor={id} className="form-label text-break">
        Code mailed to {email}
      </label>
      <div className="d-flex gap-2">
        <input
          ref={field}
          id={id}
          className="form-control"
          inputMode="numeric"
          autoComplete="one-time-code"
          onKeyDown={submitOnEnter}
        />
        <BusyButton
          type="button"
          color="primary"
          className="flex-shrink-0"
          pending={confirm.pending}
          onClick={submit}
        >
          Verify
        </BusyButton>
      </div>
    </div>
  );
}
