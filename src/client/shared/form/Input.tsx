import {
  type ChangeEvent,
  createElement,
  type InputHTMLAttributes,
  type ReactElement,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';

export interface InputProps extends InputHTMLAttributes<HTMLElement> {
  stored: string | boolean;
  onStore: (value: string | boolean) => void;
}

const CLASSES: Record<string, string> = { checkbox: 'form-check-input', select: 'form-select' };

/**
 * Used in place of `type="email"`, in which Chromium rewrites what is typed: `straße.test` becomes
 * `strasse.test`.
 */
const EMAIL = {
  type: 'text',
  inputMode: 'email',
  autoCapitalize: 'none',
  autoCorrect: 'off',
  spellCheck: false,
};

/**
 * An uncontrolled input, which is written to only when the value in the store changes. A controlled
 * input would wipe text that a password manager or a fast typist entered before React saw it.
 */
export function Input({ stored, onStore, type = 'text', ...rest }: InputProps): ReactElement {
  const ref = useRef<HTMLInputElement>(null);
  const [first] = useState(stored);
  const written = useRef(stored);

  useLayoutEffect(() => {
    const element = ref.current;
    if (!element || written.current === stored) return;
    written.current = stored;
    if (element.type === 'checkbox') element.checked = Boolean(stored);
    else if (element.value !== stored) element.value = String(stored);
  }, [stored]);

  const isCheckbox = type === 'checkbox';
  const isOwnTag = type === 'select' || type === 'textarea';
  return createElement(isOwnTag ? type : 'input', {
    ...rest,
    ...(isCheckbox ? { defaultChecked: Boolean(first) } : { defaultValue: first }),
    ref,
    type: isOwnTag ? undefined : type,
    ...(type === 'email' && EMAIL),
    className: `${CLASSES[type] ?? 'form-control'} ${rest.className ?? ''}`.trim(),
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      onStore(isCheckbox ? target.checked : target.value),
  });
}
