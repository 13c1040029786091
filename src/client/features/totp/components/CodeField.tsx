import type { ReactElement } from 'react';
import { Field } from '../../../shared/form/Field.tsx';

export function CodeField({ isRecovery }: { isRecovery?: boolean }): ReactElement {
  return (
    <Field
      name="code"
      label={isRecovery ? 'Recovery code' : 'Code'}
      hint={isRecovery ? 'Each works once.' : 'The six digits that your app shows now.'}
      inputMode={isRecovery ? 'text' : 'numeric'}
      autoComplete={isRecovery ? 'off' : 'one-time-code'}
      autoCapitalize="none"
      spellCheck={false}
    />
  );
}
