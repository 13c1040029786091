import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import type {
  AppSetup,
  AppSetupReply,
  ChallengeInput,
} from '../../../../contract/second-factor.ts';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { loginSucceeded, secondStepAbandoned } from '../../auth/auth.actions.ts';
import { selectObstacle } from '../../passkeys/obstacle.ts';
import { CodesStep } from '../../totp/components/CodesStep.tsx';
import { KeyStep } from '../../totp/components/KeyStep.tsx';
import { codesDownloaded, secretCopied } from '../../totp/totp.actions.ts';
import { totpFeature } from '../../totp/totp.saga.ts';
import { FactorChoice } from '../components/FactorChoice.tsx';
import { StepCard } from '../components/StepCard.tsx';
import {
  firstAppCancelled,
  firstAppConfirmRequested,
  firstAppRequested,
  firstPasskeyRequested,
} from '../second-factor.actions.ts';
import { firstApp } from '../second-factor.reducer.ts';

function Choice({ challenge }: ChallengeInput): ReactElement {
  const passkey = useSubmit(firstPasskeyRequested, { challenge });
  return (
    <FactorChoice
      passkey={useSelector(selectObstacle) ? undefined : passkey}
      app={useSubmit(firstAppRequested, { challenge })}
      onRestart={useAction(secondStepAbandoned)}
    />
  );
}

function Key({ challenge, sealedKey, ...key }: ChallengeInput & AppSetup): ReactElement {
  return (
    <KeyStep
      {...key}
      frame={StepCard}
      form={useSubmit(firstAppConfirmRequested, { challenge, sealedKey })}
      onCopy={useAction(secretCopied)}
      onCancel={useAction(firstAppCancelled)}
    />
  );
}

function Codes({ token, recoveryCodes }: AppSetupReply): ReactElement {
  const logIn = useAction(loginSucceeded);
  return (
    <CodesStep
      frame={StepCard}
      codes={recoveryCodes}
      onCopy={useAction(secretCopied)}
      onDownload={useAction(codesDownloaded)}
      onDone={() => logIn({ idToken: token })}
    />
  );
}

export default function FactorSetup({ challenge }: ChallengeInput): ReactElement {
  // It copies and downloads the secrets.
  useFeature(totpFeature);
  const { key, confirmed } = useSelector(firstApp.select);
  if (confirmed) return <Codes {...confirmed} />;
  return key ? <Key {...key} challenge={challenge} /> : <Choice challenge={challenge} />;
}
