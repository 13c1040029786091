import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { useCopy } from '../../../shared/clipboard/useCopy.ts';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { basePathOf } from '../../../shared/settings/settings.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { keyCreateRequested, keyDismissed, keyRevokeRequested } from '../api-keys.actions.ts';
import { apiKeys, newApiKey } from '../api-keys.reducer.ts';
import { apiKeysFeature } from '../api-keys.saga.ts';
import { CreateKey } from '../components/CreateKey.tsx';
import { KeyList } from '../components/KeyList.tsx';
import { NewKey } from '../components/NewKey.tsx';

export default function ApiKeysPage(): ReactElement {
  useFeature(apiKeysFeature);
  const apiUrl = `${location.origin}${basePathOf(useSelector(selectSettings))}/api`;
  const created = useSelector(newApiKey.select);
  const keys = useResource(apiKeys);
  const create = useSubmit(keyCreateRequested);
  const revoke = useAction(keyRevokeRequested);
  const dismiss = useAction(keyDismissed);
  const copy = useCopy();
  return (
    <>
      <PageHeading
        title="API keys"
        lead="They let your programs use the management API."
        actions={<CreateKey {...create} />}
      />
      {created && (
        <NewKey key={created.id} apiKey={created} apiUrl={apiUrl} onCopy={copy} onDone={dismiss} />
      )}
      <Section>
        <Loaded
          from={keys}
          icon="fa-key"
          empty="No keys yet. With one, a script can create users or read the audit log."
        >
          {(list) => <KeyList keys={list} onRevoke={revoke} />}
        </Loaded>
      </Section>
      <p className="small text-body-secondary">
        A key that is created here stops working when its maker is no longer an active admin. For
        one that depends on nobody, run <code>foyer api-keys create</code>.
      </p>
    </>
  );
}
