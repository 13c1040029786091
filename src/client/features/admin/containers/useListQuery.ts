import { useSearchParams } from 'react-router';
import { isSame, type Resource } from '../../../shared/resource/resource.ts';
import { type Loadable, useResource } from '../../../shared/resource/useResource.ts';
import { type Filters, type ListQuery, listSuffix, readListQuery } from '../listQuery.ts';

interface SearchedList<Item> {
  query: ListQuery;
  found: Loadable<Item[]>;
  setQuery: (query: ListQuery) => void;
}

/** Loads a list by the search and filter in the URL, so that the Back button restores them. */
export function useListQuery<Item, Args>(
  resource: Resource<Item[], Args | ListQuery>,
  filters: Filters,
): SearchedList<Item> {
  const [params, setParams] = useSearchParams();
  const query = readListQuery(params, filters);
  const found = useResource(resource, query);
  const setQuery = (next: ListQuery): void =>
    isSame(next, query) ? found.reload() : setParams(listSuffix(next));
  return { query, found, setQuery };
}
