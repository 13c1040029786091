/** What an admin's list is narrowed to. The page's URL and the API use the same names. */
export interface ListQuery {
  search: string;
  filter?: string;
}

/** A filter's value in the URL, and its label. */
export type Filters = Record<string, string>;

/** Ignores a filter that the list does not have, which the API would refuse. */
export function readListQuery(params: URLSearchParams, filters: Filters): ListQuery {
  const filter = Object.keys(filters).find((name) => name === params.get('filter'));
  return { search: params.get('search') ?? '', filter };
}

/** The query string with its `?`, or '' for the whole list. */
export function listSuffix({ search, filter }: ListQuery = { search: '' }): string {
  const query = String(
    new URLSearchParams({ ...(search && { search }), ...(filter && { filter }) }),
  );
  return query && `?${query}`;
}

/** Version 0.1 searched the users by a text alone, and forks may still do so. */
export const toListQuery = (query: string | ListQuery = ''): ListQuery =>
  typeof query === 'string' ? { search: query } : query;
