import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { selectHasFiles } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { ProofField } from '../../auth/containers/ProofField.tsx';
import { exportRequested, userDeleteRequested } from '../leaving.actions.ts';
import { leavingFeature } from '../leaving.saga.ts';

const WITH_FILES =
  'Your profile and what you wrote go for good, and so do accounts that only you belong to, with their files. Shared accounts stay with their other members.';
const IN_GENERAL =
  'Your profile and all that is yours alone go for good. What you share with others stays with them.';

export default function DataPage(): ReactElement {
  useFeature(leavingFeature);
  const hasFiles = useSelector(selectHasFiles);
  const download = useSubmit(exportRequested);
  const deletion = useSubmit(userDeleteRequested);
  return (
    <>
      <PageHeading title="Your data" lead="Take it with you, or remove it." />
      <Section
        title="Download"
        lead="All that is stored about you, as one JSON file."
        actions={
          <RequestButton busy="Preparing..." request={download}>
            Download my data
          </RequestButton>
        }
      />
      <Section
        title="Delete"
        lead={hasFiles ? WITH_FILES : IN_GENERAL}
        actions={
          <FormButton
            color="danger"
            label="Delete my user"
            submit="Delete for good"
            busy="Deleting..."
            form={deletion}
          >
            <p>This cannot be undone.</p>
            <ProofField />
          </FormButton>
        }
      />
    </>
  );
}
