import type { ReactElement } from 'react';
import { useSearchParams } from 'react-router';
import { Icon } from '../../../shared/components/Icon.tsx';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { RequestButton } from '../../../shared/components/RequestButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { auditExportRequested } from '../audit-log.actions.ts';
import { auditEvents, eventTypes } from '../audit-log.reducer.ts';
import { auditLogFeature } from '../audit-log.saga.ts';
import { EventTable } from '../components/EventTable.tsx';
import { FilterForm } from '../components/FilterForm.tsx';
import { type LogFilter, queryOf, readFilter, toEventFilter } from '../logFilter.ts';

/** The filter is kept in the URL, so that it can be linked to and the Back button restores it. */
export default function AuditLogPage(): ReactElement {
  useFeature(auditLogFeature);
  const [query, setQuery] = useSearchParams();
  const filter = readFilter(query);
  const events = useResource(auditEvents, toEventFilter(filter));
  const types = useResource(eventTypes);
  const download = useSubmit(auditExportRequested, toEventFilter(filter));

  function apply({ user, type, since, until }: LogFilter): void {
    const wanted = queryOf({ user, type, since, until });
    if (wanted === queryOf(filter)) events.reload();
    else setQuery(wanted);
  }

  return (
    <>
      <PageHeading
        title="Audit log"
        lead="Who did what. Times are in your time zone."
        actions={
          <RequestButton request={download} busy="Exporting...">
            <Icon name="fa-download" />
            Export CSV
          </RequestButton>
        }
      />
      <FilterForm filter={filter} types={types.data ?? []} onFilter={apply} />
      <p role="status" className="visually-hidden">
        {events.data && `Events shown: ${events.data.length}`}
      </p>
      <Section>
        <Loaded
          from={events}
          icon="fa-history"
          empty={queryOf(filter) ? 'No event matches these filters.' : 'Nothing has happened yet.'}
        >
          {(list) => <EventTable events={list} />}
        </Loaded>
      </Section>
    </>
  );
}
