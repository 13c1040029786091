import { type ReactElement, useState } from 'react';
import { Icon } from '../components/Icon.tsx';
import { Input, type InputProps } from './Input.tsx';

export function PasswordInput(props: InputProps): ReactElement {
  const [isShown, setShown] = useState(false);
  return (
    <div className="password">
      <Input
        {...props}
        type={isShown ? 'text' : 'password'}
        autoCapitalize="none"
        spellCheck={false}
      />
      <button type="button" aria-controls={props.id} onClick={() => setShown(!isShown)}>
        <Icon name={isShown ? 'fa-eye-slash' : 'fa-eye'} />
        <span className="visually-hidden">{isShown ? 'Hide password' : 'Show password'}</span>
      </button>
    </div>
  );
}
