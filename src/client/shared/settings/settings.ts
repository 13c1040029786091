import type { PublicSettings } from '../../../contract/settings.ts';

export interface Settings extends PublicSettings {
  /** Set in an `API_BASE_URL` build, whose API has only login, sign-up, profile and password. */
  externalApi?: string;
}

/** What a build assumes, since it cannot know the server's settings. */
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
