import type { ComponentType, ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { CodeInput, TotpSetup } from '../../../../contract/totp.ts';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { CodeField } from './CodeField.tsx';
import { QrCode } from './QrCode.tsx';
import { Step, type StepProps } from './Step.tsx';

interface Props extends TotpSetup {
  form: FormProps<CodeInput>;
  onCopy: (text: string) => void;
  onCancel: () => void;
  /** Shows the title and the content. By default they are part of a section. */
  frame?: ComponentType<StepProps>;
}

export function KeyStep(props: Props): ReactElement {
  const { secret, uri, form, onCopy, onCancel, frame: Frame = Step } = props;
  return (
    <Frame title="Add this key to your app">
      <p>Nothing changes until you confirm it with a code.</p>
      <div className="totp-key">
        <QrCode text={uri} label="The key as a QR code" />
        <div>
          <p className="mb-2">Scan the picture, or type the key:</p>
          <p className="totp-secret">
            <code translate="no">{secret.replace(/.{4}(?=.)/g, '$& ')}</code>
          </p>
          <div className="buttons">
            <Button outline size="sm" onClick={() => onCopy(secret)}>
              Copy the key
            </Button>
            <Button outline size="sm" href={uri}>
              Open in an app
            </Button>
          </div>
        </div>
      </div>
      <Form {...form}>
        <CodeField />
        <div className="buttons">
          <SubmitButton busy="Checking...">Confirm</SubmitButton>
          <Button type="button" outline onClick={() => onCancel()}>
            Cancel
          </Button>
        </div>
      </Form>
    </Frame>
  );
}
