import type { ReactElement, ReactNode } from 'react';
import { Button } from 'reactstrap';

interface Props {
  onLogInAgain: () => void;
  /** Ways to confirm without leaving the page. */
  children?: ReactNode;
  /** Shown below the buttons. */
  footer?: ReactNode;
}

export function StaleLoginNotice({ onLogInAgain, children, footer }: Props): ReactElement {
  return (
    <div className="alert alert-accent" role="status">
      <p>First confirm that it is you.</p>
      <div className="buttons">
        {children}
        <Button type="button" outline onClick={() => onLogInAgain()}>
          Log in again
        </Button>
      </div>
      {footer}
    </div>
  );
}
