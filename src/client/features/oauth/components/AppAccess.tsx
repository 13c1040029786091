import type { ReactElement } from 'react';
import type { AppRequest } from '../../../../contract/oauth.ts';
import { Icon } from '../../../shared/components/Icon.tsx';
import { describeScope } from '../describeScope.ts';
import './oauth.css';

const SESSION_LIFETIME = 'Its access lasts until you log out here, or your login expires.';
const OFFLINE_LIFETIME = 'Its access lasts for up to 90 days.';

/** What an app asks for and for how long, below a warning if anybody could have registered it. */
export function AppAccess({ app }: { app: AppRequest }): ReactElement {
  const abilities = [
    ...app.scopes.map(describeScope),
    ...app.resources.map((api) => `Call the API at ${api}`),
  ];
  return (
    <>
      {app.selfRegistered && (
        <p className="alert alert-warning">
          <strong>This app registered itself.</strong> Nobody has checked its name or who runs it.
          Allow it only if you trust it.
        </p>
      )}
      <p className="fw-semibold mb-2">It will be able to:</p>
      <ul className="abilities">
        {(abilities.length > 0 ? abilities : [describeScope('openid')]).map((ability) => (
          <li key={ability}>
            <Icon name="fa-check" />
            {ability}
          </li>
        ))}
      </ul>
      <p>
        {app.scopes.includes('offline_access') ? OFFLINE_LIFETIME : SESSION_LIFETIME} You can end it
        sooner under Settings, Apps.
      </p>
    </>
  );
}
