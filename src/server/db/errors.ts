// PostgreSQL's codes are listed in its manual, under "PostgreSQL Error Codes".
const DUPLICATE = /^(23505|SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY))$/;
const MISSING_PARENT = /^(23503|SQLITE_CONSTRAINT_FOREIGNKEY)$/;
const DISK_FULL = /^(53100|SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)$/;
/**
 * Temporary failures: a lost connection, exhausted resources, a shutdown or time-out, a deadlock, a
 * lock time-out, and a read-only standby.
 */
const REFUSED_FOR_NOW = /^(08...|53...|57...|40P01|55P03|25006|SQLITE_(BUSY|IOERR).*)$/;
const UNREACHABLE = /^E(CONN.*|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|(HOST|NET)(UNREACH|DOWN))$/;
/** The `pg` package gives these errors no code, so they are matched by message. */
const CONNECTION_LOST = /^Connection terminated|when trying to connect|is not queryable/;

export const codeOf = (error: unknown): string =>
  typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : '';

export const isDuplicate = (error: unknown): boolean => DUPLICATE.test(codeOf(error));

/** Another request created or removed a row between this one's check and its write. */
export const isLostRace = (error: unknown): boolean =>
  isDuplicate(error) || MISSING_PARENT.test(codeOf(error));

export const isDiskFull = (error: unknown): boolean => DISK_FULL.test(codeOf(error));

export const isUnavailable = (error: Error): boolean =>
  [REFUSED_FOR_NOW, UNREACHABLE].some((codes) => codes.test(codeOf(error))) ||
  CONNECTION_LOST.test(error.message);
