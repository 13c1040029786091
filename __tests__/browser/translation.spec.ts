import { button, expect, field, heading, test } from './support/fixtures.ts';

/**
 * Runs in the page. Like Chrome, it replaces each run of text nodes with two nested `<font>`s, and
 * does the same to text that appears later. Its language is English in capitals.
 */
function translate(keepsTextNodes) {
  const isText = (node) => node?.nodeType === Node.TEXT_NODE;
  function pass() {
    for (const parent of document.querySelectorAll('body :not(font, script, noscript, textarea)')) {
      for (const first of [...parent.childNodes].filter(isText)) {
        if (first.parentNode !== parent) continue;
        const run = [first];
        while (isText(run.at(-1).nextSibling)) run.push(run.at(-1).nextSibling);
        const [outer, inner] = [document.createElement('font'), document.createElement('font')];
        outer.append(inner);
        parent.insertBefore(outer, first);
        if (keepsTextNodes) {
          inner.append(...run);
          run.forEach((text) => (text.data = text.data.toUpperCase()));
        } else {
          inner.append(run.map(({ data }) => data.toUpperCase()).join(''));
          run.forEach((text) => text.remove());
        }
      }
    }
  }
  pass();
  new MutationObserver(pass).observe(document.body, {
    childList: true,
    characterData: true,
    subtree: true,
  });
}

const text = (page, shown) => page.getByText(shown, { exact: true });

for (const [name, keepsTextNodes] of [
  ['replaces', false],
  ['wraps', true],
]) {
  test.describe(`a translator that ${name} text nodes`, () => {
    async function logInTranslated(page, password) {
      await field(page, 'PASSWORD').fill(password);
      await button(page, 'LOG IN').click();
    }

    test('leaves the form after a failed login, and the next one works', async ({
      page,
      request,
      signUp,
    }) => {
      const { password } = await signUp('ada', { request });
      await Promise.all([page.waitForResponse('**/token/refresh'), page.goto('/login')]);
      await page.evaluate(translate, keepsTextNodes);
      await field(page, 'USERNAME OR EMAIL').fill('ada');
      await logInTranslated(page, 'a wrong guess');
      await expect(page.getByRole('alert')).toBeVisible();
      await logInTranslated(page, password);
      await expect(heading(page, 'WELCOME, ADA')).toBeVisible();
    });

    test('costs no typed text when it comes before the script', async ({
      page,
      request,
      signUp,
    }) => {
      const { password } = await signUp('ada', { request });
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route('**/*.js', (route) => released.then(() => route.continue()));
      await page.goto('/login', { waitUntil: 'commit' });
      await field(page, 'Username or email').fill('ada');
      await page.locator('#settings').waitFor({ state: 'attached' });
      await page.evaluate(translate, keepsTextNodes);
      await logInTranslated(page, password);
      release();
      await expect(heading(page, 'WELCOME, ADA')).toBeVisible();
    });

    test('lets text change on a signed-in page and in its dialogs', async ({ page, signUp }) => {
      const { token } = await signUp('ada');
      const headers = { authorization: `Bearer ${token}` };
      const made = await page.request.post('/api/accounts', { headers, data: { name: 'Acme' } });
      await page.goto(`/accounts/${(await made.json()).id}`);
      await page.evaluate(translate, keepsTextNodes);
      await expect(heading(page, 'FILES IN ACME')).toBeVisible();

      const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('one') };
      await page.locator('input[type=file]').setInputFiles(file);
      await button(page, 'Rename a.txt').click();
      await field(page, 'NAME').fill('b.txt');
      await button(page, 'SAVE').click();
      await expect(text(page, 'B.TXT')).toBeVisible();
      await expect(text(page, 'A.TXT')).toHaveCount(0);

      for (const link of ['MEMBERS', 'ADA', 'PASSWORD', 'SECURITY', 'DEVICES', 'ACTIVITY']) {
        await page.getByRole('link', { name: link, exact: true }).click();
        await expect(page.getByRole('heading', { level: 1 })).toBeFocused();
        await expect(text(page, 'LOADING...')).toHaveCount(0);
      }
      await page.getByRole('link', { name: 'LOG OUT' }).click();
      await expect(heading(page, 'LOG IN')).toBeVisible();
    });
  });
}
