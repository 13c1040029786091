import type { ReactElement } from 'react';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProofField } from '../../proof/containers/ProofField.tsx';
import { DeleteUser } from '../components/DeleteUser.tsx';
import { exportRequested, userDeleteRequested } from '../leaving.actions.ts';
import { leavingFeature } from '../leaving.saga.ts';

export default function DataPage(): ReactElement {
  useFeature(leavingFeature);
  const download = useSubmit(exportRequested);
  const deletion = useSubmit(userDeleteRequested);
  return (
    <>
      <PageHeading title="Your data" lead="Take it with you, or remove it." />
      <Section title="Download my data" lead="All that is stored about you, as one JSON file.">
        <div>
          <BusyButton
            outline
            busy="Preparing..."
            pending={download.pending}
            onClick={() => download.onSubmit()}
          >
            Download my data
          </BusyButton>
        </div>
      </Section>
      <DeleteUser {...deletion} proof={<ProofField />} />
    </>
  );
}
