const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

/** Formats a size, such as "1.5 MB". A KB is 1024 bytes, as in the server's limits. */
export function formatSize(bytes: number): string {
  const step = Math.min(Math.floor(Math.log2(bytes || 1) / 10), UNITS.length - 1);
  const amount = (bytes / 1024 ** step).toLocaleString(undefined, { maximumFractionDigits: 1 });
  return `${amount} ${UNITS[step]}`;
}
