/** Some browsers read the blob only after their "Save as" dialog has closed. */
const KEPT_MS = 60_000;

/** Offers a reply as a download. A plain link could not carry the token. */
export function saveFile(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
