import type { ReactElement } from 'react';

/** An ISO timestamp, in the reader's locale and time zone. */
export function Time({ value, dateOnly }: { value: string; dateOnly?: boolean }): ReactElement {
  const timeStyle = dateOnly ? undefined : 'short';
  return (
    <time dateTime={value}>
      {new Date(value).toLocaleString(undefined, { dateStyle: 'medium', timeStyle })}
    </time>
  );
}
