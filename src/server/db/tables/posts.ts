import type { Instant } from '../../shared/time.ts';

interface PostsTable {
  id: string;
  userId: string;
  title: string;
  body: string;
  createdAt: Instant;
  updatedAt: Instant;
}

export interface PostTables {
  posts: PostsTable;
}
