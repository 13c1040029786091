import type { Post, PostInput } from '../../../contract/posts.ts';
import { type Answer, type Api, path } from '../../shared/connectivity/api.ts';

export const listPosts = (api: Api): Answer<Post[]> => api.get('/posts?limit=20');

export const writePost = (api: Api, input: PostInput): Answer => api.post('/posts', input);

export const editPost = (api: Api, id: string, input: PostInput): Answer =>
  api.put(path`/posts/${id}`, input);

export const deletePost = (api: Api, id: string): Answer => api.delete(path`/posts/${id}`);
