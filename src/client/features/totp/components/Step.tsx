import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import './step.css';

export interface StepProps {
  title: string;
  children: ReactNode;
}

/** One step of the setup. Its heading takes the focus, since the button that led here is gone. */
export function Step({ title, children }: StepProps): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus();
    // Focusing may scroll only the heading into view, and leave the rest of the step off screen.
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
