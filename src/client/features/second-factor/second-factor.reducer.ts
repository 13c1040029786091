import type { AppSetup, AppSetupReply, StepUpNeeds } from '../../../contract/second-factor.ts';
import { defineResource } from '../../shared/resource/resource.ts';
import { defineSlice } from '../../shared/store/slice.ts';
import { loginCompleted, secondStepAbandoned, secondStepStarted } from '../auth/auth.actions.ts';
import {
  firstAppCancelled,
  firstAppConfirmed,
  firstAppKeyReceived,
} from './second-factor.actions.ts';

interface FirstApp {
  key?: AppSetup;
  /** Its token is held back until the user has saved the recovery codes. */
  confirmed?: AppSetupReply;
}

/** The secrets of an app that is being set up at a login. They end with that login. */
export const firstApp = defineSlice<FirstApp>('firstApp', {}, (on) => [
  on(firstAppKeyReceived, (_, key) => ({ key })),
  on(firstAppConfirmed, (_, confirmed) => ({ confirmed })),
  on(firstAppCancelled, () => ({})),
  on(secondStepStarted, () => ({})),
  on(secondStepAbandoned, () => ({})),
  on(loginCompleted, () => ({})),
]);

export const stepUpNeeds = defineResource<StepUpNeeds>('stepUpNeeds');
