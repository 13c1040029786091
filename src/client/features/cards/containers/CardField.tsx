import { type ReactElement, useEffect, useRef, useState } from 'react';
import { Failed } from '../../../shared/components/Failed.tsx';
import { ReduxField, type WrappedFieldProps } from '../../../shared/form/redux-form.ts';
import { showCardEntry } from '../cardEntry.ts';
import { CardFrame } from '../components/CardFrame.tsx';

interface Props {
  publishableKey: string;
}

function CardControl({ input, meta, publishableKey }: Props & WrappedFieldProps): ReactElement {
  const node = useRef<HTMLDivElement>(null);
  const [hasFailed, setFailed] = useState(false);
  const store = useRef(input.onChange);

  useEffect(() => {
    if (!node.current) return;
    const shown = new AbortController();
    // The card is in Stripe's frame, so the field has no value. `onChange` only clears its error.
    const listeners = { onChange: () => store.current(''), onFailure: () => setFailed(true) };
    showCardEntry(node.current, publishableKey, listeners, shown.signal).catch(listeners.onFailure);
    return () => shown.abort();
  }, [publishableKey, hasFailed]);

  return (
    <CardFrame error={meta.error}>
      {hasFailed ? (
        <Failed onRetry={() => setFailed(false)}>Stripe's card form could not be loaded.</Failed>
      ) : (
        <div ref={node} />
      )}
    </CardFrame>
  );
}

/** The field `card` of a `Form` whose saga uses `withCard`. */
export default function CardField({ publishableKey }: Props): ReactElement {
  return <ReduxField name="card" component={CardControl} publishableKey={publishableKey} />;
}
