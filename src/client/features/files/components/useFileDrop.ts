import { useEffect, useState } from 'react';

/** `hasFolders` is true if folders were dropped too. They are left out of `files`. */
export type OnFiles = (files: File[], hasFolders?: boolean) => void;

const carriesFiles = ({ dataTransfer }: DragEvent): boolean =>
  dataTransfer?.types.includes('Files') ?? false;

/**
 * Accepts files that are dropped anywhere in the window. Otherwise the browser would leave the app
 * to open a file that missed the drop zone. Returns true while files are dragged over the window.
 */
export function useFileDrop(onFiles: OnFiles): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function hover(event: DragEvent): void {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setOver(true);
    }
    function drop(event: DragEvent): void {
      if (!carriesFiles(event)) return;
      event.preventDefault();
      setOver(false);
      const items = Array.from(event.dataTransfer?.items ?? []);
      const plain = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
      onFiles(
        plain.flatMap((item) => item.getAsFile() ?? []),
        plain.length < items.length,
      );
    }
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('dragover', hover, { signal });
    addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || setOver(false), {
      signal,
    });
    addEventListener('drop', drop, { signal });
    return () => listening.abort();
  }, [onFiles]);
  return isOver;
}
