import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import type { TotpStatus } from '../../../../contract/totp.ts';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { type Loadable, useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { CodesStep } from '../components/CodesStep.tsx';
import { KeyStep } from '../components/KeyStep.tsx';
import { TrustedDeviceList } from '../components/TrustedDeviceList.tsx';
import {
  codesDownloaded,
  confirmRequested,
  revokeRequested,
  secretCopied,
  secretsDismissed,
} from '../totp.actions.ts';
import { totp, totpSecrets, trustedDevices } from '../totp.reducer.ts';
import { totpFeature } from '../totp.saga.ts';
import { TotpOverview } from './TotpOverview.tsx';

function CurrentStep({ status }: { status: Loadable<TotpStatus> }): ReactElement {
  const { setup, recoveryCodes } = useSelector(totpSecrets.select);
  const confirm = useSubmit(confirmRequested);
  const copy = useAction(secretCopied);
  const download = useAction(codesDownloaded);
  const dismiss = useAction(secretsDismissed);
  if (setup) return <KeyStep {...setup} form={confirm} onCopy={copy} onCancel={dismiss} />;
  if (recoveryCodes) {
    return <CodesStep codes={recoveryCodes} onCopy={copy} onDownload={download} onDone={dismiss} />;
  }
  return <Loaded from={status}>{(loaded) => <TotpOverview {...loaded} />}</Loaded>;
}

function TrustedDevices(): ReactElement {
  const loaded = useResource(trustedDevices);
  const revoke = useSubmit(revokeRequested);
  return (
    <Section title="Trusted devices" lead="These are not asked for a code.">
      <Loaded from={loaded} empty="You can trust a device when you log in." icon="fa-laptop">
        {(devices) => (
          <TrustedDeviceList
            devices={devices}
            isRevoking={revoke.pending}
            onRevoke={revoke.onSubmit}
          />
        )}
      </Loaded>
    </Section>
  );
}

export function TotpSettings(): ReactElement {
  useFeature(totpFeature);
  const status = useResource(totp);
  const { enabled, required } = status.data ?? {};
  const lead = required
    ? 'It is required here. Your second step is a passkey, or a code from an app.'
    : 'With a code at each login, a stolen password is not enough.';
  return (
    <>
      <Section title="Two-step login" lead={lead}>
        <CurrentStep status={status} />
      </Section>
      {enabled && !required && <TrustedDevices />}
    </>
  );
}
