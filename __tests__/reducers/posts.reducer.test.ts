import { posts } from '../../src/client/features/posts/posts.reducer.ts';
import { testResource } from '../support/unit/reducers.ts';

testResource(posts, { key: 'posts', prefix: 'POSTS', data: [{ id: 'p1', title: 'Hello' }] });
