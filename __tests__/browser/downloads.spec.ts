import { button, expect, test } from './support/fixtures.ts';

const FILES = {
  Makefile: 'all:\n\ttrue\n',
  'notes.md': '# Notes\n',
  scan: '%PDF-1.4\n%%EOF\n',
  'drawing.ai': '%PDF-1.4\n%%EOF\n',
  core: '\0\x01\x02',
};

test('a download keeps its name, whatever its content is', async ({ page, signUp }) => {
  const headers = { authorization: `Bearer ${(await signUp('ada')).token}` };
  const made = await page.request.post('/api/accounts', { headers, data: { name: 'Acme' } });
  await page.goto(`/accounts/${(await made.json()).id}`);

  for (const [name, content] of Object.entries(FILES)) {
    const file = { name, mimeType: 'text/plain', buffer: Buffer.from(content) };
    await page.locator('input[type=file]').setInputFiles(file);
    const download = page.waitForEvent('download');
    await button(page, `Download ${name}`).click();
    expect((await download).suggestedFilename()).toBe(name);
  }
});
