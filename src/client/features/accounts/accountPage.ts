/** The URL path of one of an account's pages. The default is the page of its files. */
export const accountPage = (id: string, page: '' | '/members' | '/settings' = ''): string =>
  `/accounts/${encodeURIComponent(id)}${page}`;
