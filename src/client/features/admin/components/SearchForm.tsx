import type { ReactElement } from 'react';
import { EMAIL_MAX_LENGTH } from '../../../../contract/limits.ts';
import { Field } from '../../../shared/form/Field.tsx';
import { Form } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import './search.css';

interface Props {
  search: string;
  label?: string;
  onSearch: (search: string) => void;
}

export function SearchForm({
  search,
  label = 'Username, email or id',
  onSearch,
}: Props): ReactElement {
  return (
    <div role="search">
      <Form<{ search?: string }>
        form="userSearch"
        className="user-search"
        pending={false}
        initialValues={{ search }}
        onSubmit={(values) => onSearch(values.search?.trim() ?? '')}
      >
        <Field
          name="search"
          type="search"
          label={label}
          maxLength={EMAIL_MAX_LENGTH}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          optional
        />
        <SubmitButton color="secondary" outline>
          Search
        </SubmitButton>
      </Form>
    </div>
  );
}
