import { type ReactElement, type ReactNode, useId } from 'react';

/** About what Stripe's fields take, kept free so that the button stays put as they arrive. */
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
