import { type ReactElement, useState } from 'react';
import { Button } from 'reactstrap';
import { EMAIL_MAX_LENGTH } from '../../../../contract/limits.ts';
import { Field, type Validator } from '../../../shared/form/Field.tsx';
import { Form } from '../../../shared/form/Form.tsx';
import { SubmitButton } from '../../../shared/form/SubmitButton.tsx';
import { isDay, type LogFilter } from '../logFilter.ts';
import './audit-log.css';

const aDay: Validator = (day) => (day && !isDay(day) ? 'Check the year.' : undefined);

const lastDay: Validator = (day, values) =>
  aDay(day, values) ??
  (day && typeof values.since === 'string' && day < values.since
    ? 'This is before the first day.'
    : undefined);

interface Props {
  filter: LogFilter;
  types: string[];
  onFilter: (filter: LogFilter) => void;
}

export function FilterForm({ filter, types, onFilter }: Props): ReactElement {
  // A new form also drops what was typed and not yet applied.
  const [timesCleared, setTimesCleared] = useState(0);
  function clear(): void {
    onFilter({});
    setTimesCleared(timesCleared + 1);
  }
  const offered = new Set([...types, filter.type ?? '', ''].sort());
  return (
    <div role="search" className="log-filter">
      <Form<LogFilter>
        key={timesCleared}
        form="auditFilter"
        pending={false}
        initialValues={filter}
        onSubmit={onFilter}
      >
        <Field
          name="user"
          type="search"
          label="User"
          placeholder="Username, email or id"
          maxLength={EMAIL_MAX_LENGTH}
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          optional
        />
        <Field name="type" type="select" label="Type" optional>
          {[...offered].map((type) => (
            <option key={type} value={type}>
              {type || 'Any type'}
            </option>
          ))}
        </Field>
        <Field name="since" type="date" label="First day" validate={aDay} optional />
        <Field name="until" type="date" label="Last day" validate={lastDay} optional />
        <div className="buttons">
          <SubmitButton>Filter</SubmitButton>
          {Object.values(filter).some(Boolean) && (
            <Button type="button" outline onClick={clear}>
              Clear
            </Button>
          )}
        </div>
      </Form>
    </div>
  );
}
