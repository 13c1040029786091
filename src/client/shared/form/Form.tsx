import {
  createContext,
  type FormEvent,
  type ReactElement,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { useDispatch } from 'react-redux';
import type { Submit } from '../request/useSubmit.ts';
import { initialize, type InjectedFormProps, reduxForm } from './redux-form.ts';

interface Options {
  /** Called once the saga has finished without an error. */
  onSuccess?: () => void;
  /** Empty the fields after a success, for a form that stays on screen. */
  resetOnSuccess?: boolean;
  className?: string;
}

export interface FormProps<Values> extends Submit<Values>, Options {
  /** When these change, the fields that the user has not edited are updated. */
  initialValues?: Partial<Values>;
}

interface BodyProps extends Options {
  pending: boolean;
  initialJson?: string;
  children: ReactNode;
}

export const PendingContext = createContext(false);

function focusProblem(form: HTMLFormElement): void {
  const invalid = form.querySelector<HTMLElement>('[aria-invalid=true]');
  if (invalid) invalid.focus();
  // The submit button lost the focus while it was disabled, so give it back.
  else if (document.activeElement === document.body) {
    form.querySelector<HTMLElement>('[type=submit]')?.focus();
  }
}

function FormBody(props: BodyProps & InjectedFormProps<object, BodyProps>): ReactElement {
  const { pending, className, children, form, initialJson, change, handleSubmit } = props;
  const dispatch = useDispatch();
  const element = useRef<HTMLFormElement>(null);
  const [isAwaited, setAwaited] = useState(false);

  // redux-form's own `initialValues` are lost when a form replaces another of the same name.
  useLayoutEffect(() => {
    if (initialJson)
      dispatch(
        initialize(form, JSON.parse(initialJson), { keepDirty: true, keepSubmitSucceeded: true }),
      );
  }, [dispatch, form, initialJson]);

  function submit(event: FormEvent<HTMLFormElement>): void {
    // Copy the fields into the store first. React sees no event when a password manager fills them
    // in, or when the user types before the script has loaded.
    const inputs = event.currentTarget.querySelectorAll<HTMLInputElement>(
      'input.form-control[name]',
    );
    flushSync(() => inputs.forEach(({ name, value }) => change(name, value)));
    handleSubmit(event);
    setAwaited(true);
  }

  useEffect(() => {
    if (!isAwaited || pending) return;
    // Wait one turn of the event loop, so that the fields have rendered their errors.
    const timer = setTimeout(() => {
      setAwaited(false);
      if (element.current) focusProblem(element.current);
      if (!props.submitSucceeded) return;
      if (props.resetOnSuccess) props.reset();
      props.onSuccess?.();
    });
    return () => clearTimeout(timer);
  });

  useEffect(() => {
    // The page's inline script marks a form that was submitted before this code arrived.
    const early = element.current;
    if (!early?.dataset.submitted) return;
    delete early.dataset.submitted;
    setTimeout(() => early.requestSubmit());
  }, []);

  return (
    <form ref={element} method="post" noValidate className={className} onSubmit={submit}>
      <PendingContext.Provider value={pending}>{children}</PendingContext.Provider>
    </form>
  );
}

const ConnectedForm = reduxForm<object, BodyProps>({ submitAsSideEffect: true })(FormBody);

/** Use it for every form: `<Form {...useSubmit(action)}>`, around fields and a `SubmitButton`. */
export function Form<Values>(props: FormProps<Values> & { children: ReactNode }): ReactElement {
  const { initialValues, onSubmit, ...rest } = props;
  return (
    <ConnectedForm
      {...rest}
      initialJson={JSON.stringify(initialValues)}
      onSubmit={(values: object) => void onSubmit(values as Values)}
    />
  );
}
