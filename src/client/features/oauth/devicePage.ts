import type { Path } from 'react-router';

/** The device page, with its code filled in. */
export const devicePageWith = (code: string): Path => ({
  pathname: '/device',
  search: `?user_code=${encodeURIComponent(code)}`,
  hash: '',
});
