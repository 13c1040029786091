import { manifests } from '../../../src/server/shared/listed-manifests.ts';
import { onCleanUp } from './cleanup.ts';

/** The migrations of a feature that exists only in tests. The second builds on the first. */
export const NOTES = {
  '001-create': ({ key }) => [
    `create table notes (
      id ${key} not null primary key,
      user_id ${key} references users (id) on delete cascade
    )`,
    "insert into notes (id) values ('seeded')",
  ],
  '002-pin': () => ['alter table notes add column pinned boolean not null default false'],
};

/** Lists a manifest as `manifests.ts` would, until the test ends or calls the returned function. */
export function addManifest(manifest) {
  manifests.push(manifest);
  const drop = () =>
    manifests.includes(manifest) && manifests.splice(manifests.indexOf(manifest), 1);
  onCleanUp(drop);
  return drop;
}

export const addNotes = (migrations: object = NOTES) => addManifest({ name: 'notes', migrations });

export const writeNote = ({ db }, id, userId) =>
  db.insertInto('notes').values({ id, userId, pinned: true }).execute();

export const readNotes = ({ db }) =>
  db.selectFrom('notes').select(['id', 'pinned']).orderBy('id').execute();
