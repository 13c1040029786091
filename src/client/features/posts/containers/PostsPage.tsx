import { type ReactElement, useState } from 'react';
import { useSelector } from 'react-redux';
import { Button } from 'reactstrap';
import type { Post } from '../../../../contract/posts.ts';
import { Loaded } from '../../../shared/components/Loaded.tsx';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useResource } from '../../../shared/resource/useResource.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { selectUserId } from '../../auth/auth.reducer.ts';
import { PostCard } from '../components/PostCard.tsx';
import { PostForm } from '../components/PostForm.tsx';
import { postDeleteRequested, postEditRequested, postWriteRequested } from '../posts.actions.ts';
import { posts } from '../posts.reducer.ts';
import { postsFeature } from '../posts.saga.ts';

export default function PostsPage(): ReactElement {
  useFeature(postsFeature);
  const userId = useSelector(selectUserId);
  const [isWriting, setWriting] = useState(false);
  const [editedId, setEditedId] = useState('');
  const write = useSubmit(postWriteRequested);
  const edit = useSubmit(postEditRequested, { id: editedId });
  const remove = useAction(postDeleteRequested);

  const show = (post: Post): ReactElement =>
    post.id === editedId ? (
      <PostForm
        key={post.id}
        {...edit}
        initialValues={{ title: post.title, body: post.body }}
        onClose={() => setEditedId('')}
      />
    ) : (
      <PostCard
        key={post.id}
        post={post}
        isMine={post.author.id === userId}
        onEdit={() => setEditedId(post.id)}
        onDelete={() => remove(post.id)}
      />
    );

  const newPost = (
    <Button color="primary" onClick={() => setWriting(true)}>
      New post
    </Button>
  );
  return (
    <div className="reading">
      <PageHeading title="Posts" lead="What everybody here has written." actions={newPost} />
      {isWriting && <PostForm {...write} onClose={() => setWriting(false)} />}
      <Loaded
        from={useResource(posts)}
        empty="Nobody has written anything yet."
        icon="fa-comments-o"
      >
        {(list) => list.map(show)}
      </Loaded>
    </div>
  );
}
