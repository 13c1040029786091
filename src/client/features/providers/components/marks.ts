// The query keeps these icons out of the stylesheet that every page loads.
import 'font-awesome/css/font-awesome.css?lazy';
import type { IconName } from '../../../shared/components/Icon.tsx';

/** Each mark, with the ids, names and issuers' hosts that it stands for. */
const MARKS: [IconName, ...string[]][] = [
  ['fa-amazon', 'amazon'],
  ['fa-bitbucket', 'bitbucket'],
  ['fa-dropbox', 'dropbox', 'www.dropbox.com'],
  ['fa-facebook-official', 'facebook'],
  ['fa-github', 'github'],
  ['fa-gitlab', 'gitlab', 'gitlab.com'],
  ['fa-google', 'google', 'accounts.google.com'],
  ['fa-linkedin-square', 'linkedin', 'www.linkedin.com'],
  ['fa-slack', 'slack', 'slack.com'],
  ['fa-spotify', 'spotify'],
  ['fa-twitch', 'twitch', 'id.twitch.tv'],
  ['fa-windows', 'microsoft', 'entra', 'azure', 'login.microsoftonline.com'],
  ['fa-yahoo', 'yahoo', 'api.login.yahoo.com'],
];

const markFor = (key: string): IconName | undefined =>
  MARKS.find(([, ...keys]) => keys.includes(key.toLowerCase()))?.[0];

/** A known provider's logo. It is found by the name, which may be the issuer's host, or the id. */
export const markOf = (name: string, id = ''): IconName | undefined => markFor(name) ?? markFor(id);
