import { setting, toggle } from '../../shared/config/readers.ts';
import { defineManifest } from '../../shared/manifest.ts';
import { createPosts } from './posts.tables.ts';

export const posts = defineManifest({
  name: 'posts',
  settings: { posts: setting('POSTS', toggle, true) },
  publicSettings: (config) => ({ posts: config.posts }),
  migrations: { '001-create-posts': createPosts },
  load: async () => (await import('./posts.routes.ts')).posts,
});
