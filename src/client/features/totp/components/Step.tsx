import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import './step.css';

/** Takes the focus, since the button that led here is gone. */
export function Step({ title, children }: { title: string; children: ReactNode }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus();
    // The focus alone may leave the heading at the bottom edge, with the step below it.
    heading.current?.parentElement?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div>
      <h3 ref={heading} tabIndex={-1}>
        {title}
      </h3>
      {children}
    </div>
  );
}
