import { type Static, Type } from '@sinclair/typebox';
import { Field, Text, Timestamp } from './common.ts';

declare module './settings.ts' {
  interface FeatureSettings {
    posts: boolean;
  }
}

export const Post = Type.Object({
  id: Type.String(),
  title: Type.String(),
  body: Type.String(),
  author: Type.Object({ id: Type.String(), username: Type.String() }),
  createdAt: Timestamp,
  updatedAt: Timestamp,
});
export type Post = Static<typeof Post>;

export const PostInput = Type.Object({ title: Field(), body: Field() });
export type PostInput = Static<typeof PostInput>;

export const PostChanges = Type.Partial(Type.Object({ title: Text(), body: Text() }));
export type PostChanges = Static<typeof PostChanges>;
