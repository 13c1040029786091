import { createContext, type ReactElement, useContext, useEffect, useRef } from 'react';
import { Heading, type HeadingProps } from './Heading.tsx';

export interface PageHeadingProps extends HeadingProps {
  title: string;
}

export const PageContext = createContext({ appName: '', hasNavigated: false });

/** A page's `h1`. It sets the document's title, and takes the focus after in-app navigation. */
export function PageHeading({ title, lead, actions }: PageHeadingProps): ReactElement {
  const { appName, hasNavigated } = useContext(PageContext);
  const heading = useRef<HTMLHeadingElement>(null);
  const takesFocus = useRef(hasNavigated);

  useEffect(() => {
    document.title = `${title} · ${appName}`;
  }, [title, appName]);

  useEffect(() => {
    if (takesFocus.current) heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <Heading lead={lead} actions={actions}>
      <h1 ref={heading} tabIndex={-1}>
        {title}
      </h1>
    </Heading>
  );
}
