import type { PublicSettings } from '../../../contract/settings.ts';
import { type Config, MEGABYTE } from './config.ts';

export const publicSettings = (config: Config): PublicSettings => ({
  appName: config.appName,
  publicUrl: config.publicUrl,
  passwordMinLength: config.passwordMinLength,
  registration: config.registration,
  emailVerification: config.emailVerification,
  posts: config.posts,
  maxFileBytes: config.maxFileMb * MEGABYTE,
  returnOrigins: config.returnOrigins,
  providers: config.providers.map(({ id, name }) => ({ id, name })),
  stripePublishableKey: config.stripe?.publishableKey,
});
