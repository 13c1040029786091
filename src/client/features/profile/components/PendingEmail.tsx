import type { ReactElement } from 'react';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

interface Props {
  email: string;
  resend: Submit<object>;
  cancel: Submit;
}

export function PendingEmail({ email, resend, cancel }: Props): ReactElement {
  return (
    <Section
      title="Confirm your new email"
      lead={`We sent a link to ${email}. Your address changes when you use it.`}
    >
      <div className="d-flex flex-wrap gap-2">
        <BusyButton outline pending={resend.pending} onClick={() => resend.onSubmit({})}>
          Send it again
        </BusyButton>
        <BusyButton outline pending={cancel.pending} onClick={() => cancel.onSubmit()}>
          Keep my old address
        </BusyButton>
      </div>
    </Section>
  );
}
