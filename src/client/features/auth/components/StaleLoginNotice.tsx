import type { ReactElement, ReactNode } from 'react';
import { Button } from 'reactstrap';

interface Props {
  onLogInAgain: () => void;
  /** Ways to confirm without leaving the page. */
  children?: ReactNode;
}

export function StaleLoginNotice({ onLogInAgain, children }: Props): ReactElement {
  return (
    <div className="alert alert-info" role="status">
      <p>You logged in a while ago, so first confirm that it is you.</p>
      <div className="buttons">
        {children}
        <Button type="button" outline onClick={() => onLogInAgain()}>
          Log in again
        </Button>
      </div>
    </div>
  );
}
