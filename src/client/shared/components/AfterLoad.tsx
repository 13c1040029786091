import {
  type ElementType,
  type FunctionComponent,
  lazy,
  type ReactElement,
  type ReactNode,
  Suspense,
  useEffect,
  useState,
} from 'react';

/**
 * Renders its children only after mounting, which keeps lazy or browser-only components out of a
 * pre-rendered page. Put it last on the page.
 */
export function AfterLoad({ children }: { children: ReactNode }): ReactElement | null {
  const [isLoaded, setLoaded] = useState(false);
  useEffect(() => setLoaded(true), []);
  return isLoaded ? <Suspense>{children}</Suspense> : null;
}

/** A file's default export, inside `AfterLoad`. It is for a slot of a pre-rendered page. */
export function afterLoad<Props extends object>(
  load: () => Promise<{ default: FunctionComponent<Props> }>,
): FunctionComponent<Props> {
  const Loaded: ElementType = lazy(load);
  return function LateFill(props) {
    return (
      <AfterLoad>
        <Loaded {...props} />
      </AfterLoad>
    );
  };
}
