import type { ReactElement } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { notifyWarning } from '../../../shared/notifications/notifications.actions.ts';
import { selectSettings } from '../../../shared/settings/settings.reducer.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { DropZone } from '../components/DropZone.tsx';
import { UploadList } from '../components/UploadList.tsx';
import { uploads } from '../files.reducer.ts';
import { uploadDismissed, uploadRequested } from '../uploads.actions.ts';

/** A container of its own, so that upload progress does not re-render the list of files. */
export function Uploader({ id }: { id: string }): ReactElement {
  const dispatch = useDispatch();
  const dismiss = useAction(uploadDismissed);
  const here = useSelector(uploads.select).filter(({ accountId }) => accountId === id);
  function upload(files: File[], hasFolders?: boolean): void {
    if (hasFolders) dispatch(notifyWarning('A folder cannot be uploaded. Drop the files in it.'));
    dispatch(uploadRequested({ id, files }));
  }
  return (
    <>
      <DropZone maxFileBytes={useSelector(selectSettings).maxFileBytes} onFiles={upload} />
      {here.length > 0 && <UploadList uploads={here} onDismiss={dismiss} />}
    </>
  );
}
