import { type ReactElement, type ReactNode, useId } from 'react';

/**
 * Reserves about the height of Stripe's fields, so that the submit button stays put as they load.
 */
const ROOM = { minHeight: '14.5rem' };

export function CardFrame(props: { error?: string; children?: ReactNode }): ReactElement {
  const { error, children } = props;
  const noteId = useId();
  return (
    <fieldset
      className="mb-3"
      tabIndex={-1}
      aria-invalid={Boolean(error)}
      aria-describedby={noteId}
    >
      <legend className="visually-hidden">Card</legend>
      <div style={ROOM}>{children}</div>
      <div id={noteId} className={error ? 'form-text text-danger-emphasis' : 'form-text'}>
        {error ?? 'Stripe keeps your card. Nothing is charged now.'}
      </div>
    </fieldset>
  );
}
