import { type ReactElement, useEffect, useRef } from 'react';
import { Button } from 'reactstrap';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  username: string;
  form: Submit<{ code: string }>;
  resend: Submit;
  onCancel: () => void;
}

export function CodeCard({ username, form, resend, onCancel }: Props): ReactElement {
  const field = useRef<HTMLDivElement>(null);
  // `autoFocus` would lose the focus to the page heading's effect. This effect runs after that one.
  useEffect(() => field.current?.querySelector('input')?.focus(), []);

  const lead = (
    <>
      If <strong>{username}</strong> is registered, a code is on its way.
    </>
  );
  return (
    <CardPage title="Check your inbox" lead={lead}>
      <Form {...form}>
        <div ref={field}>
          <Field
            name="code"
            label="Code"
            hint="Six digits. They work for ten minutes."
            inputMode="numeric"
            autoComplete="one-time-code"
          />
        </div>
        <SubmitButton block busy="Logging in...">
          Log in
        </SubmitButton>
      </Form>
      <RequestButton block className="mt-2" busy="Sending..." request={resend}>
        Mail me a new code
      </RequestButton>
      <Button block color="link" className="mt-2" onClick={() => onCancel()}>
        Start again
      </Button>
      <p className="card-note">
        No mail? Look in your spam folder. After many requests, we stop sending codes for a while.
      </p>
    </CardPage>
  );
}
