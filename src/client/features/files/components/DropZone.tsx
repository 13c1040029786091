import { type ChangeEvent, type ReactElement, useRef } from 'react';
import { Button } from 'reactstrap';
import { Icon } from '../../../shared/components/Icon.tsx';
import { formatSize } from '../formatSize.ts';
import { type OnFiles, useFileDrop } from './useFileDrop.ts';
import './files.css';

interface Props {
  maxFileBytes: number;
  onFiles: OnFiles;
}

export function DropZone({ maxFileBytes, onFiles }: Props): ReactElement {
  const isOver = useFileDrop(onFiles);
  const picker = useRef<HTMLInputElement>(null);
  function pick({ target }: ChangeEvent<HTMLInputElement>): void {
    onFiles(Array.from(target.files ?? []));
    // Without this reset, choosing the same file again would fire no `change` event.
    target.value = '';
  }
  return (
    <div className={isOver ? 'drop-zone over' : 'drop-zone'}>
      <Button color="primary" onClick={() => picker.current?.click()}>
        <Icon name="fa-upload" />
        Choose files
      </Button>
      <span>
        {isOver ? 'Let go to upload.' : 'Or drop them here.'} Up to {formatSize(maxFileBytes)} each.
      </span>
      <input ref={picker} type="file" multiple hidden aria-label="Files" onChange={pick} />
    </div>
  );
}
