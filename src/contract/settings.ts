import { type Static, Type } from '@sinclair/typebox';

/** What the SPA needs to know of the operator's settings. Nothing in it is secret. */
export const PublicSettings = Type.Object({
  appName: Type.String(),
  publicUrl: Type.String(),
  passwordMinLength: Type.Integer(),
  registration: Type.Union([Type.Literal('open'), Type.Literal('invite'), Type.Literal('closed')]),
  emailVerification: Type.Union([
    Type.Literal('off'),
    Type.Literal('optional'),
    Type.Literal('required'),
  ]),
  posts: Type.Boolean(),
  maxFileBytes: Type.Integer(),
  returnOrigins: Type.Array(Type.String(), { description: 'Where a login may return to' }),
  providers: Type.Array(Type.Object({ id: Type.String(), name: Type.String() })),
  stripePublishableKey: Type.Optional(Type.String()),
});
export type PublicSettings = Static<typeof PublicSettings> & Partial<FeatureSettings>;

/**
 * The public settings that manifests add. A feature's contract file declares its own by declaration
 * merging, as `posts.ts` does. They are optional to the SPA, since a build cannot know them.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- features add the members
export interface FeatureSettings {}
