import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { useLinkToken } from '../../../shared/navigation/location.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { SetupForm } from '../components/SetupForm.tsx';
import { UnusableLink } from '../components/UnusableLink.tsx';
import { setupRequested } from '../setup.actions.ts';
import { setupLink } from '../setup.reducer.ts';
import { setupFeature } from '../setup.saga.ts';

function Setup({ token }: { token: string }): ReactElement {
  useFeature(setupFeature);
  const link = useResource(setupLink, token);
  const form = useSubmit(setupRequested, { token });
  const { appName, passwordMinLength } = useSelector(selectSettings);
  if (link.error?.statusCode === 400) {
    return (
      <UnusableLink
        title="This setup link does not work"
        lead="Its hour is over, there is an admin already, or a part of it was not copied."
      />
    );
  }
  return (
    <CardPage title={`Set up ${appName}`} lead="Create the first admin.">
      <Loaded from={link}>
        {() => <SetupForm {...form} passwordMinLength={passwordMinLength} />}
      </Loaded>
    </CardPage>
  );
}

export default function SetupPage(): ReactElement {
  const token = useLinkToken();
  if (token) return <Setup token={token} />;
  return (
    <UnusableLink
      title="This setup link is incomplete"
      lead="Copy the whole URL from the server's output into your browser's address bar."
    />
  );
}
