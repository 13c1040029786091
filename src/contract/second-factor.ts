import { type Static, Type } from '@sinclair/typebox';
import { TokenReply } from './auth.ts';
import { Field } from './common.ts';
import { NewPasskey, PasskeyLoginInput } from './passkeys.ts';
import { RecoveryCodes, TotpSetup } from './totp.ts';

const FactorKind = Type.Union([Type.Literal('app'), Type.Literal('passkey')]);
export type FactorKind = Static<typeof FactorKind>;

/** What a `second_factor_required` error says beside its challenge. */
const SecondStepOptions = Type.Object({
  factors: Type.Optional(
    Type.Array(FactorKind, {
      description: 'What the user can answer with. Absent for just an app',
    }),
  ),
  required: Type.Optional(Type.Boolean({ description: 'True if a trusted device cannot skip it' })),
});
export type SecondStepOptions = Static<typeof SecondStepOptions>;

const challenge = Field();

export const ChallengeInput = Type.Object({ challenge });
export type ChallengeInput = Static<typeof ChallengeInput>;

export const PasskeyStepInput = Type.Object({ challenge, ...PasskeyLoginInput.properties });
export type PasskeyStepInput = Static<typeof PasskeyStepInput>;

export const PasskeySetupInput = Type.Object({ challenge, ...NewPasskey.properties });
export type PasskeySetupInput = Static<typeof PasskeySetupInput>;

export const AppSetup = Type.Object({
  ...TotpSetup.properties,
  sealedKey: Type.String({ description: 'Send it back with the code' }),
});
export type AppSetup = Static<typeof AppSetup>;

export const AppSetupInput = Type.Object({ challenge, sealedKey: Field(), code: Field() });
export type AppSetupInput = Static<typeof AppSetupInput>;

export const AppSetupReply = Type.Object({ ...TokenReply.properties, ...RecoveryCodes.properties });
export type AppSetupReply = Static<typeof AppSetupReply>;

export const StepUpNeeds = Type.Object({
  needsProof: Type.Boolean({ description: 'False just after a login, for a user with a factor' }),
  needsSetup: Type.Boolean({ description: 'True if the user has no app and no passkey' }),
});
export type StepUpNeeds = Static<typeof StepUpNeeds>;

export const StepUpReply = Type.Object({
  type: Type.String({ description: '`second_factor_required` or `second_factor_setup_required`' }),
  challenge: Type.String(),
  ...SecondStepOptions.properties,
});
export type StepUpReply = Static<typeof StepUpReply>;
