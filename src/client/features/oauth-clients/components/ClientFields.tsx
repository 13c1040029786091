import type { ReactElement } from 'react';
import type { ControlProps } from '../../../shared/form/Control.tsx';
import { Field } from '../../../shared/form/Field.tsx';
import { NameField } from '../../../shared/form/NameField.tsx';
import './clients.css';

/** An optional field for a URI or an id, which a phone's keyboard must not correct. */
export function LiteralField(props: ControlProps & { name: string }): ReactElement {
  return (
    <Field
      autoComplete="off"
      autoCapitalize="none"
      autoCorrect="off"
      spellCheck={false}
      optional
      {...props}
    />
  );
}

export function BasicFields(): ReactElement {
  return (
    <>
      <NameField hint="Users see it on their home page." />
      <LiteralField
        name="redirectUris"
        type="textarea"
        rows={2}
        className="uri-list"
        label="Redirect URIs"
        hint="One on each line. A script or a device needs none."
      />
    </>
  );
}

export function AccessFields({ hasAccounts }: { hasAccounts: boolean }): ReactElement {
  return (
    <>
      <div className="row gx-3">
        <div className="col-sm">
          <LiteralField name="role" label="Limit to a role" hint="Optional, such as ROLE_EDITOR." />
        </div>
        {hasAccounts && (
          <div className="col-sm">
            <LiteralField
              name="account"
              label="Limit to an account"
              hint="Optional: the id in its page's URL."
            />
          </div>
        )}
      </div>
      <Field
        name="requireSecondFactor"
        type="checkbox"
        label="Require a second factor"
        hint="Users who have none are led through setting one up."
      />
    </>
  );
}
