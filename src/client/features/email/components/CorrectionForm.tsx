import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { Form, type FormProps } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';

interface Props extends FormProps<{ email: string }> {
  /** Empty if the email's real owner has removed it from this user with "This was not me". */
  email: string;
  onCancel: () => void;
}

export function CorrectionForm({ email, onCancel, ...form }: Props): ReactElement {
  return (
    <CardPage
      title="Confirm your email"
      lead={
        email
          ? `Open the link that we sent to ${email}, then log in again.`
          : 'The email that you gave turned out to belong to somebody else. Enter your own.'
      }
    >
      <Form {...form} initialValues={{ email }}>
        <Field
          name="email"
          type="email"
          label="Email"
          autoComplete="email"
          hint={email && 'If it is wrong, correct it here.'}
        />
        <SubmitButton block busy="Sending...">
          Send a new link
        </SubmitButton>
      </Form>
      <Button block color="link" className="mt-2" onClick={() => onCancel()}>
        Back to the login page
      </Button>
    </CardPage>
  );
}
