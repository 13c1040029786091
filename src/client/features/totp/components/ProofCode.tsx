import { type ReactElement, useState } from 'react';
import { Button } from 'reactstrap';
import { CodeField } from './CodeField.tsx';

export default function ProofCode(): ReactElement {
  const [isRecovery, setRecovery] = useState(false);
  return (
    <>
      <CodeField isRecovery={isRecovery} />
      <Button
        type="button"
        color="link"
        size="sm"
        className="px-0 me-3"
        onClick={() => setRecovery(!isRecovery)}
      >
        {isRecovery ? 'Use your app' : 'Use a recovery code'}
      </Button>
    </>
  );
}
