import type { Instant } from '../../shared/time.ts';

export interface PostsTable {
  id: string;
  userId: string;
  title: string;
  body: string;
  createdAt: Instant;
  updatedAt: Instant;
}
