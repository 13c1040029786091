import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import { Row, Rows } from '../../../shared/components/Row.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import type { Upload } from '../uploads.actions.ts';

interface Props {
  uploads: Upload[];
  onDismiss: (key: number) => void;
}

export function UploadList({ uploads, onDismiss }: Props): ReactElement {
  return (
    <Section>
      <Rows label="Uploads">
        {uploads.map(({ key, name, percent, error }) => (
          <Row
            key={key}
            name={name}
            icon="fa-upload"
            isAlarming={Boolean(error)}
            detail={
              error ? (
                <span role="alert">{error}</span>
              ) : (
                <>
                  {percent === undefined ? 'Waiting' : `${percent}%`}
                  <progress
                    className="upload-bar"
                    aria-label={name}
                    max={100}
                    value={percent ?? 0}
                  />
                </>
              )
            }
          >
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
          </Row>
        ))}
      </Rows>
    </Section>
  );
}
