import { afterEach, beforeEach, expect, test } from '@jest/globals';
import { render } from '@testing-library/react';
import { watchTranslation } from '../../src/client/app/translation.ts';

let stop;
beforeEach(() => void (stop = watchTranslation()));
afterEach(() => stop());

const fontFor = (text) => Object.assign(document.createElement('font'), { textContent: text.data });

const TRANSLATORS = {
  replaceChild: (parent, text) => parent.replaceChild(fontFor(text), text),
  'insertBefore, then removeChild': (parent, text) => {
    parent.insertBefore(fontFor(text), text);
    parent.removeChild(text);
  },
  'removeChild, then insertBefore': (parent, text) => {
    const next = text.nextSibling;
    parent.removeChild(text);
    parent.insertBefore(fontFor(text), next);
  },
};

const STEPS = [
  [['Files: ', 1, false, ' left'], 'Files: 1 left'],
  [['Files: ', 2, false, ' left'], 'Files: 2 left'],
  [['Files: ', 2, <b key="b">!</b>, ' left'], 'Files: 2! left'],
  [[false, 2, <b key="b">!</b>, ' left'], '2! left'],
  [[false, 2, <b key="b">!</b>, ' left', ' now'], '2! left now'],
  ['none', 'none'],
  ['still none', 'still none'],
  [[<b key="b">one</b>, ' more'], 'one more'],
];

test.each(Object.keys(TRANSLATORS))('text keeps updating after %s', async (name) => {
  const { container, rerender } = render(<p />);
  const paragraph = container.firstChild;
  for (const [children, shown] of STEPS) {
    rerender(<p>{children}</p>);
    expect(paragraph.textContent).toBe(shown);
    await Promise.resolve();
    for (const child of [...paragraph.childNodes]) {
      if (child instanceof Text) TRANSLATORS[name](paragraph, child);
    }
    await Promise.resolve();
  }
});

test('a field beside translated text keeps the focus', async () => {
  const view = (count) => (
    <label>
      {count} left <input autoFocus />
    </label>
  );
  const { container, rerender } = render(view(2));
  const label = container.firstChild;
  TRANSLATORS.replaceChild(label, label.firstChild);
  await Promise.resolve();
  rerender(view(1));
  expect(label).toHaveTextContent('1 left');
  expect(label.lastChild).toHaveFocus();
});
