import { expect, test } from '@jest/globals';
import { screen, waitFor } from '@testing-library/react';
import { fill, press, renderApp } from '../support/client/app.tsx';
import { ADA, formError } from '../support/client/fakeServer.ts';

const post = {
  id: 'p1',
  title: 'Hello',
  body: '<b>Text</b>',
  author: ADA,
  createdAt: ADA.createdAt,
  updatedAt: ADA.createdAt,
};

test('a refused post keeps its text, and an accepted one joins the list', async () => {
  const routes = { 'GET /posts': [], 'POST /posts': formError({ title: 'Too long.' }) };
  const { user, server } = renderApp('/posts', { as: ADA, routes });
  await screen.findByText('Nobody has written anything yet.');
  await press(user, 'New post');
  await fill(user, { Title: 'Hello', Text: '<b>Text</b>' });
  await press(user, 'Publish');
  await waitFor(() =>
    expect(screen.getByLabelText('Title')).toHaveAccessibleDescription('Too long.'),
  );

  Object.assign(server.routes, { 'GET /posts': [post], 'POST /posts': post });
  await press(user, 'Publish');
  await screen.findByRole('heading', { name: 'Hello' });
  expect(server.sent('POST /posts')[1].body).toEqual({ title: 'Hello', body: '<b>Text</b>' });
  await waitFor(() => expect(screen.queryByLabelText('Title')).not.toBeInTheDocument());
});

test("only the user's own posts can be edited", async () => {
  const bobs = { ...post, id: 'p2', author: { id: 'u2', username: 'bob' } };
  renderApp('/posts', { as: ADA, routes: { 'GET /posts': [bobs, post] } });
  expect(await screen.findAllByText('<b>Text</b>')).toHaveLength(2);
  expect(screen.getAllByRole('button', { name: 'Edit' })).toHaveLength(1);
});

test('with posts off there is no page and no link', async () => {
  renderApp('/posts', { as: ADA, settings: { posts: false } });
  await screen.findByRole('heading', { name: 'Page not found' });
  expect(screen.queryByRole('link', { name: 'Posts' })).not.toBeInTheDocument();
});
