import type { ReactElement } from 'react';
import type {
  GrantType,
  OAuthClient,
  OAuthClientChanges,
} from '../../../../contract/oauth-clients.ts';
import { Section } from '../../../shared/components/Section.tsx';
import { Field, type Validator } from '../../../shared/form/Field.tsx';
import { Form } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { changesBetween, type ClientValues, valuesOf } from '../clientValues.ts';
import { GRANT_LABELS, GRANT_TYPES } from '../grantTypes.ts';
import { AccessFields, BasicFields, LiteralField } from './ClientFields.tsx';

const GRANT_HINTS: Record<GrantType, string> = {
  authorization_code: 'Users log in through their browser. It needs a redirect URI.',
  device_code: 'Users type a code that a TV or a terminal shows.',
  client_credentials: 'The app gets tokens for itself, with no user.',
};

// The API would take an empty list to mean the default grant types.
const anyGrantType: Validator = (_, values) =>
  GRANT_TYPES.some((type) => values[type]) ? undefined : 'Choose at least one grant type.';

function GrantFields({ isPublic }: { isPublic: boolean }): ReactElement {
  const offered = GRANT_TYPES.filter((type) => !isPublic || type !== 'client_credentials');
  return (
    <fieldset>
      <legend>Grant types</legend>
      {offered.map((type, index) => (
        <Field
          key={type}
          name={type}
          type="checkbox"
          label={GRANT_LABELS[type]}
          hint={GRANT_HINTS[type]}
          validate={index === 0 ? anyGrantType : undefined}
        />
      ))}
    </fieldset>
  );
}

function PermissionFields(): ReactElement {
  return (
    <fieldset>
      <legend>What it may ask for</legend>
      <LiteralField
        name="scopes"
        label="Scopes"
        hint="Separated by spaces, as in: profile email. Empty allows all, or in strict mode only openid."
      />
      <LiteralField
        name="resources"
        type="textarea"
        rows={2}
        className="uri-list"
        label="APIs"
        hint="URLs from OAUTH_RESOURCES, one on each line. Empty allows all, or in strict mode none."
      />
    </fieldset>
  );
}

function LogoutFields(): ReactElement {
  return (
    <fieldset>
      <legend>Logout</legend>
      <LiteralField
        name="postLogoutRedirectUris"
        type="textarea"
        rows={2}
        className="uri-list"
        label="Post-logout redirect URIs"
        hint="One on each line. With none, a logout may return to the redirect URIs."
      />
      <LiteralField
        name="backchannelLogoutUri"
        inputMode="url"
        label="Back-channel logout URI"
        hint="Optional. The app is told here when a user logs out."
      />
    </fieldset>
  );
}

interface Props extends Submit<OAuthClientChanges> {
  client: OAuthClient;
  hasAccounts: boolean;
}

export function ClientForm({ client, hasAccounts, onSubmit, ...form }: Props): ReactElement {
  const saved = valuesOf(client);
  return (
    <Section title="Settings">
      <Form<ClientValues>
        {...form}
        className="client-form"
        initialValues={saved}
        onSubmit={(values) => onSubmit(changesBetween(saved, values))}
      >
        <BasicFields />
        <LiteralField
          name="homeUrl"
          inputMode="url"
          label="Home URL"
          hint="Where its tile on the home page leads. By default, to the site of a redirect URI."
        />
        {/* A limit from before `ACCOUNTS=off` shuts everybody out, so it must stay removable. */}
        <AccessFields hasAccounts={hasAccounts || Boolean(client.account)} />
        <PermissionFields />
        <LogoutFields />
        <GrantFields isPublic={client.public} />
        <SubmitButton busy="Saving...">Save changes</SubmitButton>
      </Form>
    </Section>
  );
}
