import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { Filters, ListQuery } from '../listQuery.ts';
import { SearchForm } from './SearchForm.tsx';

interface Props {
  query: ListQuery;
  filters: Filters;
  /** The search field's label. */
  label?: string;
  onChange: (query: ListQuery) => void;
}

/** A list's search field, and the buttons that choose one of its filters. */
export function ListControls({ query, filters, label, onChange }: Props): ReactElement {
  const choices: [string | undefined, string][] = [[undefined, 'All'], ...Object.entries(filters)];
  return (
    <>
      <SearchForm
        search={query.search}
        label={label}
        onSearch={(search) => onChange({ ...query, search })}
      />
      <div role="group" aria-label="Filter" className="list-filters">
        {choices.map(([filter, text]) => (
          <Button
            key={text}
            outline
            size="sm"
            active={filter === query.filter}
            aria-pressed={filter === query.filter}
            onClick={() => onChange({ ...query, filter })}
          >
            {text}
          </Button>
        ))}
      </div>
    </>
  );
}
