import { button, expect, expectAccessible, field, heading, test } from './support/fixtures.ts';

test('a member writes, edits and deletes a post', async ({ page, signUp }) => {
  await signUp('ada');
  await page.goto('/posts');
  await button(page, 'New post').click();
  await field(page, 'Title').fill('Hello');
  await field(page, 'Text').fill('<script>alert(1)</script>\nA second line');
  await expectAccessible(page);
  await button(page, 'Publish').click();
  await expect(heading(page, 'Hello')).toBeVisible();

  await button(page, 'Edit').click();
  await expect(field(page, 'Title')).toHaveValue('Hello');
  await field(page, 'Title').fill('<b>Hello</b> again');
  await button(page, 'Save').click();
  await expect(heading(page, '<b>Hello</b> again')).toBeVisible();
  await expect(page.getByText('<script>alert(1)</script>')).toBeVisible();
  await expectAccessible(page);

  await button(page, 'Delete').click();
  await button(page, 'Delete post').click();
  await expect(page.getByText('Nobody has written anything yet.')).toBeVisible();
});

test('after "Show more", saving a post keeps the length and the position', async ({
  page,
  signUp,
}) => {
  const headers = { authorization: `Bearer ${(await signUp('ada')).token}` };
  for (let n = 45; n > 0; n--) {
    await page.request.post('/api/posts', { headers, data: { title: `Post ${n}`, body: 'Text' } });
  }
  await page.goto('/posts');
  await button(page, 'Show more').click();
  await button(page, 'Edit').nth(24).click();
  await field(page, 'Title').fill('Changed');
  await button(page, 'Save').click();

  await expect(heading(page, 'Changed')).toBeInViewport();
  await expect(button(page, 'Edit')).toHaveCount(40);
  await button(page, 'Show more').click();
  await expect(button(page, 'Edit')).toHaveCount(45);
});
