import { type ReactElement, useRef } from 'react';
import { Button } from 'reactstrap';
import { Icon } from './Icon.tsx';
import './credential.css';

export interface Copying {
  /** Called once the text has been selected on the page. */
  onCopy: (text: string) => void;
}

/** A value with a button that copies it. It goes in a `dl` with the class `credentials`. */
export function Credential(props: Copying & { label: string; value: string }): ReactElement {
  const { label, value, onCopy } = props;
  const text = useRef<HTMLElement>(null);
  function copy(): void {
    if (text.current) getSelection()?.selectAllChildren(text.current);
    onCopy(value);
  }
  return (
    <>
      <dt>{label}</dt>
      <dd className="copyable">
        <code ref={text} translate="no">
          {value}
        </code>
        <Button outline size="sm" aria-label={`Copy ${label}`} onClick={copy}>
          Copy
        </Button>
      </dd>
    </>
  );
}

/** Warns that a secret is on screen only this once. */
export function SecretNotice({ children }: { children: string }): ReactElement {
  return (
    <p className="alert alert-warning secret-notice" role="alert">
      <Icon name="fa-key" />
      {children}
    </p>
  );
}
