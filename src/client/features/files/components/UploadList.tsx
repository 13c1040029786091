import type { ReactElement } from 'react';
import { Button, Progress } from 'reactstrap';
import { Section } from '../../../shared/components/Section.tsx';
import type { Upload } from '../uploads.actions.ts';

interface Props {
  uploads: Upload[];
  onDismiss: (key: number) => void;
}

export function UploadList({ uploads, onDismiss }: Props): ReactElement {
  return (
    <Section>
      <ul className="rows" aria-label="Uploads">
        {uploads.map(({ key, name, percent, error }) => (
          <li key={key}>
            <div>
              <div className="d-flex justify-content-between gap-2">
                <bdi id={`upload-${key}`} className="fw-semibold">
                  {name}
                </bdi>
                <span className="small text-body-secondary text-nowrap">
                  {!error && (percent === undefined ? 'Waiting' : `${percent}%`)}
                </span>
              </div>
              {error ? (
                <div className="small text-danger-emphasis" role="alert">
                  {error}
                </div>
              ) : (
                <Progress
                  className="upload-bar"
                  value={percent ?? 0}
                  barAriaLabelledBy={`upload-${key}`}
                />
              )}
            </div>
            <Button
              outline
              size="sm"
              aria-label={`${error ? 'Dismiss' : 'Cancel'} ${name}`}
              // Once every byte is sent, the server keeps the file whatever happens here.
              disabled={percent === 100 && !error}
              onClick={() => onDismiss(key)}
            >
              {error ? 'Dismiss' : 'Cancel'}
            </Button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
