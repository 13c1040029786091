import type { ReactElement } from 'react';
import type { AccountFile } from '../../../../contract/files.ts';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import type { IconName } from '../../../shared/components/Icon.tsx';
import { Row } from '../../../shared/components/Row.tsx';
import { RowButton } from '../../../shared/components/RowButton.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { FormButton } from '../../../shared/form/FormButton.tsx';
import { NameField } from '../../../shared/form/NameField.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { formatSize } from '../formatSize.ts';

interface Props {
  file: AccountFile;
  isManager: boolean;
  isDownloading: boolean;
  rename: Submit<{ name: string }>;
  onDownload: () => void;
  onDelete: () => void;
}

const KINDS: [RegExp, IconName][] = [
  [/^(png|jpg|gif|webp|avif|heic|tif|bmp)$/, 'fa-file-image-o'],
  [/^pdf$/, 'fa-file-pdf-o'],
  [/^(txt|xml|rtf|docx|odt)$/, 'fa-file-text-o'],
  [/^(zip|gz|tar|7z|rar|xz)$/, 'fa-file-archive-o'],
];

const iconOf = (extension: string): IconName =>
  KINDS.find(([pattern]) => pattern.test(extension))?.[1] ?? 'fa-file-o';

export function FileRow({ file, isManager, isDownloading, rename, ...on }: Props): ReactElement {
  const name = file.displayedFileName;
  return (
    <Row
      name={name}
      icon={iconOf(file.guessedExtension)}
      detail={
        <>
          {formatSize(file.fileSize)} · <Time value={file.createdAt} dateOnly />
        </>
      }
    >
      <RowButton pending={isDownloading} aria-label={`Download ${name}`} onClick={on.onDownload}>
        Download
      </RowButton>
      {isManager && (
        <>
          <FormButton
            size="sm"
            label="Rename"
            title={`Rename ${name}`}
            submit="Save"
            busy="Saving..."
            form={{ ...rename, initialValues: { name } }}
          >
            <NameField />
          </FormButton>
          <ConfirmButton
            size="sm"
            aria-label={`Delete ${name}`}
            question="Delete this file?"
            detail={`“${name}” will be gone for good, for every member.`}
            confirm="Delete file"
            onConfirm={on.onDelete}
          >
            Delete
          </ConfirmButton>
        </>
      )}
    </Row>
  );
}
