import {
  createContext,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useRef,
} from 'react';

export interface PageHeadingProps {
  title: string;
  /** A sentence under the title. */
  lead?: ReactNode;
  /** Buttons beside the title. */
  actions?: ReactNode;
}

export const PageContext = createContext({ appName: '', hasNavigated: false });

/** A page's `h1`. It names the browser tab, and takes the focus on arrival from another page. */
export function PageHeading({ title, lead, actions }: PageHeadingProps): ReactElement {
  const { appName, hasNavigated } = useContext(PageContext);
  const heading = useRef<HTMLHeadingElement>(null);
  const takesFocus = useRef(hasNavigated);

  useEffect(() => {
    document.title = `${title} · ${appName}`;
  }, [title, appName]);

  useEffect(() => {
    if (takesFocus.current) heading.current?.focus({ preventScroll: true });
  }, []);

  return (
    <div className="page-heading">
      <div>
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {lead && <p>{lead}</p>}
      </div>
      {actions && <div className="buttons">{actions}</div>}
    </div>
  );
}
