import { defineSlot } from '../../shared/manifest/slot.tsx';

/** Below the registration form. That page is pre-rendered, so put anything lazy in `AfterLoad`. */
export const SignUpMethods = defineSlot();
