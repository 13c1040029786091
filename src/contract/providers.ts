import { type Static, Type } from '@sinclair/typebox';
import { Text, Timestamp } from './common.ts';
import { ProofInput } from './passwords.ts';
import { Application } from './registration.ts';

const ReturnSuffix = Text({
  default: '',
  maxLength: 8000,
  pattern: '^([?#]|$)',
  description: "The login page's query and fragment, which are handed back after the callback",
});

export const ProviderLoginInput = Type.Object({
  returnSuffix: ReturnSuffix,
  fresh: Type.Optional(Type.Boolean({ description: 'Have the provider ask who they are again' })),
});
export type ProviderLoginInput = Static<typeof ProviderLoginInput>;

export const ProviderLinkInput = Type.Object({
  ...ProofInput.properties,
  returnSuffix: ReturnSuffix,
  confirm: Type.Optional(
    Type.Boolean({ description: 'Have the callback give `pendingLink`, and link nothing yet' }),
  ),
});
export type ProviderLinkInput = Static<typeof ProviderLinkInput>;

/** The reply that starts a login or a linking: the provider's authorization URL. */
export const Departure = Type.Object({
  url: Type.String({ description: 'Where to send the browser' }),
});
export type Departure = Static<typeof Departure>;

export const CallbackInput = Type.Object({
  query: Text({ description: 'The query string that the provider sent the browser back with' }),
});

/** Somebody who logged in at a provider but has no user yet, and may now register. */
export const Newcomer = Type.Object({
  ticket: Type.String({ description: 'Lets this browser register, for 30 minutes' }),
  providerName: Type.String(),
  username: Type.String({ description: 'A suggestion, or empty' }),
  email: Type.String({ description: 'A suggestion, or empty' }),
  emailTaken: Type.Boolean({ description: 'A user has this email, and may link the identity' }),
});
export type Newcomer = Static<typeof Newcomer>;

export const PendingLink = Type.Object({
  ticket: Type.String({ description: 'Lets this session link the identity, for 10 minutes' }),
  providerName: Type.String(),
  account: Type.String({ description: 'To show the user: an email, else a name or the subject' }),
});
export type PendingLink = Static<typeof PendingLink>;

export const ConfirmLinkInput = Type.Object({ ticket: Text() });
export type ConfirmLinkInput = Static<typeof ConfirmLinkInput>;

export const ConfirmLinkReply = Type.Object({
  linked: Type.String({ description: "The provider's name" }),
});
export type ConfirmLinkReply = Static<typeof ConfirmLinkReply>;

export const CallbackReply = Type.Object({
  returnSuffix: Type.String(),
  token: Type.Optional(Type.String({ description: 'After a login' })),
  unproven: Type.Optional(
    Type.String({ description: "After a `fresh` login of unknown age: the provider's name" }),
  ),
  linked: Type.Optional(Type.String({ description: "After linking: the provider's name" })),
  newcomer: Type.Optional(Newcomer),
  pendingLink: Type.Optional(PendingLink),
});
export type CallbackReply = Static<typeof CallbackReply>;

export const ProviderRegisterInput = Type.Object({ ...Application.properties, ticket: Text() });
export type ProviderRegisterInput = Static<typeof ProviderRegisterInput>;

export const Identity = Type.Object({
  id: Type.String(),
  provider: Type.Optional(Type.String({ description: 'Absent if it is no longer offered' })),
  name: Type.String(),
  issuer: Type.String(),
  subject: Type.String(),
  email: Type.Optional(Type.String()),
  createdAt: Timestamp,
});
export type Identity = Static<typeof Identity>;
