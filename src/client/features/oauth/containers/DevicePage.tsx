import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { useLocation } from 'react-router';
import type { DeviceRequest } from '../../../../contract/oauth.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { freshLoginUrl } from '../../auth/freshLogin.ts';
import { DeviceCodeForm } from '../components/DeviceCodeForm.tsx';
import { DeviceConsent } from '../components/DeviceConsent.tsx';
import { DeviceResult } from '../components/DeviceResult.tsx';
import { NoAccess } from '../components/Refusal.tsx';
import { device } from '../device.reducer.ts';
import { deviceFeature } from '../device.saga.ts';
import { devicePageWith } from '../devicePage.ts';
import { deviceDecisionRequested, deviceLookupRequested } from '../oauth.actions.ts';
import { SecondFactorNeeded } from './SecondFactorNeeded.tsx';

function Question({ request }: { request: DeviceRequest }): ReactElement {
  const { app, code, needs } = request;
  const decision = useSubmit(deviceDecisionRequested, { code });
  const deny = useSubmit(deviceDecisionRequested, { code, allow: false });
  const viewer = {
    username: useSelector(selectAuth).username,
    loginUrl: freshLoginUrl(devicePageWith(code)),
  };
  const refusal = { appName: app.name, viewer, deny, denyLabel: 'Cancel' };
  if (needs === 'access') return <NoAccess {...refusal} />;
  if (needs === 'second_factor') return <SecondFactorNeeded {...refusal} />;
  return <DeviceConsent request={request} viewer={viewer} decision={decision} />;
}

/** A code in the URL only fills in the field, because anybody can send such a link. */
export default function DevicePage(): ReactElement {
  useFeature(deviceFeature);
  const { request, outcome } = useSelector(device.select);
  const lookup = useSubmit(deviceLookupRequested);
  const code = new URLSearchParams(useLocation().search).get('user_code') ?? '';

  if (!request) return <DeviceCodeForm {...lookup} initialValues={{ code }} />;
  if (outcome) return <DeviceResult appName={request.app.name} outcome={outcome} />;
  return <Question request={request} />;
}
