import type { PostInput } from '../../../contract/posts.ts';
import { defineRequest } from '../../shared/request/request.actions.ts';

export const postWriteRequested = defineRequest<PostInput>('POST_WRITE__REQUESTED');
export const postEditRequested = defineRequest<PostInput & { id: string }>('POST_EDIT__REQUESTED');
export const postDeleteRequested = defineRequest<string>('POST_DELETE__REQUESTED');
