import type { ReactElement, ReactNode } from 'react';
import { Button } from 'reactstrap';
import { Placeholder } from './Placeholder.tsx';

/** Shown in place of content that failed to load, with the reason and a retry button. */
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
