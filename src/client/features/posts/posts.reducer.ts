import type { Post } from '../../../contract/posts.ts';
import { defineResource } from '../../shared/resource/resource.ts';

export const posts = defineResource<Post[]>('posts');
