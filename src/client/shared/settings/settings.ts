import type { PublicSettings } from '../../../contract/settings.ts';

export interface Settings extends PublicSettings {
  /** Set in an `API_BASE_URL` build, whose API has only login, sign-up, profile and password. */
  externalApi?: string;
}

/** The settings used at build time, when the server's own are not known. */
export const defaultSettings: Settings = {
  appName: 'Foyer',
  publicUrl: '/',
  passwordMinLength: 8,
  registration: 'open',
  emailVerification: 'off',
  posts: false,
  maxFileBytes: 0,
  returnOrigins: [],
  providers: [],
};

/** The path that the app is served under: '' or, say, '/id'. */
export const basePathOf = ({ publicUrl }: Settings): string =>
  new URL(publicUrl, 'http://localhost').pathname.replace(/\/$/, '');
