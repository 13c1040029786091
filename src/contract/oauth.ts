import { type Static, Type } from '@sinclair/typebox';
import { Field, Text, Timestamp } from './common.ts';

/** What a user is told of an app that wants to log them in. */
export const AppRequest = Type.Object({
  name: Type.String(),
  selfRegistered: Type.Boolean({ description: 'If true, nobody has checked its name' }),
  scopes: Type.Array(Type.String()),
  resources: Type.Array(Type.String(), { description: 'The APIs that it wants to call' }),
});
export type AppRequest = Static<typeof AppRequest>;

/** What stands between the caller and an app. */
export type AuthorizationNeed =
  /** A new login, even if they are logged in. */
  | 'login'
  /** They logged in anew, but through a provider that did not check who they are again. */
  | 'proof'
  /** The app is limited to a role or an account that they lack. */
  | 'access'
  /** The app demands a second factor, and their session has none. */
  | 'second_factor'
  | 'consent'
  | 'nothing';

export const Authorization = Type.Object({
  app: AppRequest,
  needs: Type.Unsafe<AuthorizationNeed>(
    Type.String({ description: 'login, proof, access, second_factor, consent or nothing' }),
  ),
  loginHint: Type.Optional(Type.String({ description: 'The username or email to fill in' })),
  returnsTo: Type.String({ description: "The redirect URI's host, or its custom scheme" }),
});
export type Authorization = Static<typeof Authorization>;

export const Decision = Type.Object({ allow: Type.Boolean() });
export type Decision = Static<typeof Decision>;

export const Continuation = Type.Object({
  location: Type.String({ description: 'Where the browser goes next' }),
});
export type Continuation = Static<typeof Continuation>;

export const DeviceCodeInput = Type.Object({ code: Field() });
export type DeviceCodeInput = Static<typeof DeviceCodeInput>;

export const DeviceDecision = Type.Object({
  ...DeviceCodeInput.properties,
  ...Decision.properties,
});
export type DeviceDecision = Static<typeof DeviceDecision>;

export const DeviceRequest = Type.Object({
  app: AppRequest,
  code: Type.String({ description: 'As the device shows it' }),
  address: Type.String({ description: "The device's IP address" }),
  needs: Type.Unsafe<'access' | 'second_factor' | 'consent'>(
    Type.String({ description: 'access, second_factor or consent' }),
  ),
});
export type DeviceRequest = Static<typeof DeviceRequest>;

export const LogoutQuery = Type.Object({ request: Text({ maxLength: 12_000 }) });

/** An app's request to log the user out of Foyer. */
export const LogoutRequest = Type.Object({
  appName: Type.Optional(Type.String()),
  needsConfirmation: Type.Boolean(),
  location: Type.Optional(Type.String({ description: 'Where the browser goes after the logout' })),
});
export type LogoutRequest = Static<typeof LogoutRequest>;

/** An app that the caller may open, or that holds tokens of theirs. */
export const App = Type.Object({
  id: Type.String(),
  name: Type.String(),
  url: Type.Optional(Type.String({ description: 'Only if the caller may open it' })),
  selfRegistered: Type.Boolean(),
  connection: Type.Optional(
    Type.Object(
      {
        scopes: Type.Array(Type.String()),
        resources: Type.Array(Type.String()),
        createdAt: Timestamp,
        lastUsedAt: Timestamp,
      },
      { description: 'Only if it holds tokens. With offline_access, they outlive a logout.' },
    ),
  ),
});
export type App = Static<typeof App>;

export const ScopeQuery = Type.Object({ scope: Text({ minLength: 1 }) });
