const UNITS = ['B', 'KB', 'MB', 'GB', 'TB'];

/** In steps of 1024, as the server's limits are. */
export function formatSize(bytes: number): string {
  const step = Math.min(Math.floor(Math.log2(bytes || 1) / 10), UNITS.length - 1);
  const amount = (bytes / 1024 ** step).toLocaleString(undefined, { maximumFractionDigits: 1 });
  return `${amount} ${UNITS[step]}`;
}
