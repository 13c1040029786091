import type { ReactElement, ReactNode } from 'react';
import { Button } from 'reactstrap';
import { Placeholder } from './Placeholder.tsx';

/** Stands in for what did not load: the reason, and a way to try again. */
export function Failed(props: { onRetry: () => void; children: ReactNode }): ReactElement {
  return (
    <Placeholder icon="fa-exclamation-circle" role="alert">
      {props.children}
      <Button type="button" outline onClick={props.onRetry}>
        Try again
      </Button>
    </Placeholder>
  );
}
