import { type Static, Type } from '@sinclair/typebox';
import { Field, Text } from './common.ts';

declare module './settings.ts' {
  interface FeatureSettings {
    /** Absent while `EMAIL_LOGIN` is off. */
    emailLogin: boolean;
  }
}

export const EmailChallenge = Type.Object({
  challenge: Type.String({ description: 'Send it back with the code. Every name gets one.' }),
});
export type EmailChallenge = Static<typeof EmailChallenge>;

export const EmailCodeInput = Type.Object({ challenge: Text(), code: Field() });
export type EmailCodeInput = Static<typeof EmailCodeInput>;
