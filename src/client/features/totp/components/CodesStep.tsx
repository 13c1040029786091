import type { ComponentType, ReactElement } from 'react';
import { Button } from 'reactstrap';
import { Step, type StepProps } from './Step.tsx';

interface Props {
  codes: string[];
  onCopy: (text: string) => void;
  onDownload: (codes: string[]) => void;
  onDone: () => void;
  /** Shows the title and the content. By default they are part of a section. */
  frame?: ComponentType<StepProps>;
}

export function CodesStep(props: Props): ReactElement {
  const { codes, onCopy, onDownload, onDone, frame: Frame = Step } = props;
  return (
    <Frame title="Save your recovery codes">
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
    </Frame>
  );
}
