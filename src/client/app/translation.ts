// A browser that translates a page puts `<font>` elements in the place of its text nodes. React still
// holds the text nodes: it would throw when it removes one or inserts before one, and its updates to
// one would not show. So an element gets its own children back just before React changes it, and the
// browser then translates it again.

/** An element, with each of its children and that child's text, as the server sent them. */
export type PrerenderedElement = [element: Node, children: [child: Node, text: string | null][]];

const WRITES = ['appendChild', 'insertBefore', 'removeChild', 'textContent'];

const isFont = (node: unknown): boolean => node instanceof HTMLFontElement;

/** A child that is already in place is not moved, because moving a field makes it lose focus. */
function setChildren(parent: Node, children: Node[]): void {
  for (const child of [...parent.childNodes]) {
    if (!children.includes(child)) child.remove();
  }
  children.forEach((child, index) => {
    const present = parent.childNodes[index] ?? null;
    if (present !== child) parent.insertBefore(child, present);
  });
}

const addsFont = ({ addedNodes }: MutationRecord): boolean => [...addedNodes].some(isFont);

const onlyRemovesText = (mutation?: MutationRecord): boolean =>
  mutation?.addedNodes.length === 0 && mutation.removedNodes[0] instanceof Text;

/** The children that `parent` had before the translator changed them in these mutations. */
function childrenBefore(parent: Node, all: MutationRecord[]): Node[] {
  const mutations = all.filter(({ target }) => target === parent);
  let start = mutations.findIndex(addsFont);
  while (onlyRemovesText(mutations[start - 1])) start -= 1;

  let children: Node[] = [...parent.childNodes];
  for (const { addedNodes, removedNodes, previousSibling } of mutations.slice(start).reverse()) {
    children = children.filter((child) => ![...addedNodes].includes(child));
    children.splice(children.indexOf(previousSibling as Node) + 1, 0, ...removedNodes);
  }
  return children;
}

/**
 * Calls `listener` before a method or setter of this node runs. Returns a function that stops it.
 */
function intercept(node: Node, name: string, listener: () => void): () => void {
  const native = Object.getOwnPropertyDescriptor(Node.prototype, name) as PropertyDescriptor;
  const part = native.set ? 'set' : 'value';
  function write(...args: unknown[]): unknown {
    // A call with a `<font>` comes from the translator, and must not undo the translation.
    if (!args.some(isFont)) listener();
    return native[part].apply(node, args);
  }
  Object.defineProperty(node, name, { ...native, [part]: write });
  return () => Reflect.deleteProperty(node, name);
}

function restoreBeforeNextWrite(parent: Node, children: Node[]): void {
  const stops = [
    ...WRITES.map((name) => intercept(parent, name, restore)),
    ...children.map((child) => intercept(child, 'nodeValue', restore)),
  ];
  function restore(): void {
    stops.forEach((stop) => stop());
    setChildren(parent, children);
  }
}

/** Keeps React working on a translated page, until the returned function is called. */
export function watchTranslation(): () => void {
  const observer = new MutationObserver((mutations) => {
    for (const { target } of mutations.filter(addsFont)) {
      const isIntercepted = Object.hasOwn(target, 'removeChild');
      if (!isIntercepted && !isFont(target)) {
        restoreBeforeNextWrite(target, childrenBefore(target, mutations));
      }
    }
  });
  observer.observe(document.body, { childList: true, subtree: true });
  return () => observer.disconnect();
}

/**
 * Undoes a translation that was made before the bundle loaded. Otherwise hydration would find other
 * HTML than it expects, and replace the form along with what was typed into it.
 */
export function restorePrerendered(elements: PrerenderedElement[]): void {
  for (const [element, children] of elements) {
    setChildren(
      element,
      children.map(([child]) => child),
    );
    for (const [child, text] of children) child.nodeValue = text;
  }
}
