import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from 'reactstrap';
import type { SecondFactorInput } from '../../../../contract/totp.ts';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { CodeField } from './CodeField.tsx';

interface Props extends FormProps<Omit<SecondFactorInput, 'challenge'>> {
  offersTrust?: boolean;
  onCancel: () => void;
  children?: ReactNode;
}

export function SecondStepForm(props: Props): ReactElement {
  const { offersTrust = true, onCancel, children, ...form } = props;
  const [isRecovery, setRecovery] = useState(false);
  const field = useRef<HTMLDivElement>(null);
  // `autoFocus` would lose the focus to the page heading's effect. This effect runs after that one.
  useEffect(() => field.current?.querySelector('input')?.focus(), [isRecovery]);

  const source = isRecovery
    ? 'one of the recovery codes you saved'
    : 'the code from your authenticator app';
  return (
    <CardPage title="One more step" lead={`Enter ${source}.`}>
      <Form {...form}>
        <div ref={field}>
          <CodeField isRecovery={isRecovery} />
        </div>
        {offersTrust && (
          <Field name="trustDevice" type="checkbox" label="Trust this device for 30 days" />
        )}
        <SubmitButton block busy="Checking...">
          Verify
        </SubmitButton>
      </Form>
      {children}
      <Button block outline className="mt-2" onClick={() => setRecovery(!isRecovery)}>
        {isRecovery ? 'Use your app' : 'Use a recovery code'}
      </Button>
      <Button block color="link" className="mt-2" onClick={() => onCancel()}>
        Start again
      </Button>
    </CardPage>
  );
}
