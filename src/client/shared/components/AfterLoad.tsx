import { type ReactElement, type ReactNode, Suspense, useEffect, useState } from 'react';

/** Keeps what is lazy, or needs a browser, out of a pre-rendered page. Put it last on the page. */
export function AfterLoad({ children }: { children: ReactNode }): ReactElement | null {
  const [isLoaded, setLoaded] = useState(false);
  useEffect(() => setLoaded(true), []);
  return isLoaded ? <Suspense>{children}</Suspense> : null;
}
