import { existsSync } from 'node:fs';

/** Whether a fork has deleted both folders of `posts`, the sample feature. */
export const isPostsDropped = !['server', 'client'].some((side) =>
  existsSync(`src/${side}/features/posts`),
);
