import type { ReactElement } from 'react';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  email: string;
  resend: Submit;
  cancel: Submit;
}

export function PendingEmail({ email, resend, cancel }: Props): ReactElement {
  return (
    <Section
      title="Confirm your new email"
      lead={`We sent a link to ${email}. Your address changes when you use it.`}
    >
      <div className="buttons">
        <RequestButton request={resend}>Resend the link</RequestButton>
        <RequestButton request={cancel}>Keep my old address</RequestButton>
      </div>
    </Section>
  );
}
