import type { Tables } from '../schema.ts';

/** @public @deprecated Use `Tables`, to which `features/posts/posts.tables.ts` adds the table. */
export type PostTables = Pick<Tables, keyof Tables & 'posts'>;
