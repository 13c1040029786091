import { auditEventViews } from '../../../src/server/features/events/events.views.ts';

/** The whole stream as the API shows it, oldest first. */
export async function streamOf({ db }) {
  const rows = db.selectFrom('events').selectAll().orderBy('createdAt').orderBy('id');
  return auditEventViews(db, await rows.execute());
}

/** The events that `change` emits. */
export async function eventsOf(foyer, change) {
  const earlier = new Set((await streamOf(foyer)).map(({ id }) => id));
  await change();
  return (await streamOf(foyer)).filter(({ id }) => !earlier.has(id));
}
