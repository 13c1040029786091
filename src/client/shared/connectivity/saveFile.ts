/** Some browsers read the blob only after their "Save as" dialog has closed. */
const KEPT_MS = 60_000;

/** Offers a reply as a download. A plain link could not carry the token. */
export function saveFile(content: Blob, name: string): void {
  // Given a known type, browsers add its extension to the name: `Makefile` becomes `Makefile.txt`.
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
