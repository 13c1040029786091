import type { ReactElement } from 'react';
import { Button } from 'reactstrap';
import type { Post } from '../../../../contract/posts.ts';
import { ConfirmButton } from '../../../shared/components/ConfirmButton.tsx';
import { Section } from '../../../shared/components/Section.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import './post.css';

interface Props {
  post: Post;
  isMine: boolean;
  onEdit: () => void;
  onDelete: () => void;
}

export function PostCard({ post, isMine, onEdit, onDelete }: Props): ReactElement {
  const byline = (
    <>
      {post.author.username} · <Time value={post.createdAt} />
      {post.updatedAt !== post.createdAt && ' · edited'}
    </>
  );
  const actions = isMine && (
    <>
      <Button outline size="sm" onClick={onEdit}>
        Edit
      </Button>
      <ConfirmButton
        size="sm"
        question="Delete this post?"
        detail={`“${post.title}” will be gone for good.`}
        confirm="Delete post"
        onConfirm={onDelete}
      >
        Delete
      </ConfirmButton>
    </>
  );
  return (
    <Section title={post.title} lead={byline} actions={actions}>
      <p className="post-text">{post.body}</p>
    </Section>
  );
}
