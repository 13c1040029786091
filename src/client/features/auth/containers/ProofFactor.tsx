import { type ReactElement, Suspense, useState } from 'react';
import { Button } from 'reactstrap';
import type { ProofFactors } from '../../../../contract/auth.ts';
import { ProofFactorSlot } from '../auth.slots.ts';

/** Asks for the second factor of a proof, if one is needed. A user who has both kinds picks one. */
export function ProofFactor({ needsCode, needsPasskey }: ProofFactors): ReactElement | null {
  const [prefersPasskey, setPrefersPasskey] = useState(false);
  if (!needsCode && !needsPasskey) return null;
  const usesPasskey = needsPasskey && (prefersPasskey || !needsCode);
  return (
    <div className="mb-3">
      <Suspense>
        <ProofFactorSlot factor={usesPasskey ? 'passkey' : 'code'} />
      </Suspense>
      {needsCode && needsPasskey && (
        <Button
          type="button"
          color="link"
          size="sm"
          className="px-0"
          onClick={() => setPrefersPasskey(!prefersPasskey)}
        >
          {usesPasskey ? 'Use a code instead' : 'Use a passkey instead'}
        </Button>
      )}
    </div>
  );
}
