import type { PublicSettings } from '../../../contract/settings.ts';
import { mergeUnique } from '../clashes.ts';
import { manifests } from '../listed-manifests.ts';
import { type Config, MEGABYTE } from './config.ts';

const coreSettings = (config: Config): Omit<PublicSettings, 'posts'> => ({
  appName: config.appName,
  publicUrl: config.publicUrl,
  passwordMinLength: config.passwordMinLength,
  registration: config.registration,
  emailVerification: config.emailVerification,
  maxFileBytes: config.maxFileMb * MEGABYTE,
  returnOrigins: config.returnOrigins,
  providers: config.providers.map(({ id, name }) => ({ id, name })),
  stripePublishableKey: config.stripe?.publishableKey,
});

/** What every page and `GET /api/settings` tell the SPA: the core's part, and each manifest's. */
export function publicSettings(config: Config): PublicSettings {
  const declared = mergeUnique('public setting', [
    ['the core', coreSettings(config)],
    ...manifests.map((manifest): [string, object] => [
      manifest.name,
      manifest.publicSettings?.({ ...config }) ?? {},
    ]),
  ]);
  // The API promises a `posts` key, so a fork that has dropped the feature reports it as off.
  return { posts: false, ...declared } as PublicSettings;
}
