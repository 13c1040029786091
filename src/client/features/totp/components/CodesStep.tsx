import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import { Step } from './Step.tsx';

interface Props {
  codes: string[];
  onCopy: (text: string) => void;
  onDownload: (codes: string[]) => void;
  onDone: () => void;
}

export function CodesStep({ codes, onCopy, onDownload, onDone }: Props): ReactElement {
  return (
    <Step title="Save your recovery codes">
      <p>
        If you lose your app, each of these takes its place for one login. Keep them somewhere else:
        they are not shown again.
      </p>
      <ul className="totp-secret" aria-label="Recovery codes" translate="no">
        {codes.map((code) => (
          <li key={code}>
            <code>{code}</code>
          </li>
        ))}
      </ul>
      <div className="buttons">
        <Button outline onClick={() => onCopy(codes.join('\n'))}>
          Copy
        </Button>
        <Button outline onClick={() => onDownload(codes)}>
          Download
        </Button>
        <Button color="primary" onClick={() => onDone()}>
          I have saved them
        </Button>
      </div>
    </Step>
  );
}
