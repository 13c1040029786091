/** The address of an account's first page, or of another of its pages. */
export const accountPage = (id: string, page: '' | '/members' | '/settings' = ''): string =>
  `/accounts/${encodeURIComponent(id)}${page}`;
