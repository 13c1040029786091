import { type ReactElement, type ReactNode, useEffect, useRef } from 'react';
import { Button } from 'reactstrap';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import './step-card.css';

interface Props {
  title: string;
  lead?: string;
  /** Adds a link back to the login form. */
  onRestart?: () => void;
  children: ReactNode;
}

/** One screen of a login. Its heading takes the focus, since the button that led here is gone. */
export function StepCard({ onRestart, children, ...heading }: Props): ReactElement {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => card.current?.querySelector('h1')?.focus(), []);
  return (
    <div ref={card} className="step-card">
      <CardPage {...heading}>
        {children}
        {onRestart && (
          <Button block color="link" className="mt-2" onClick={() => onRestart()}>
            Start again
          </Button>
        )}
      </CardPage>
    </div>
  );
}
