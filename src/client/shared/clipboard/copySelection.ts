/** Copies `text`, which must be what is selected on the page. Returns false if the browser refuses. */
export async function copySelection(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page on plain HTTP has no `navigator.clipboard`, and this is its only way to copy.
    return document.execCommand('copy');
  }
}
