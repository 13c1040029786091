import type { ReactElement } from 'react';
import { Outlet } from 'react-router';
import { ProofPrompt } from '../features/admin/containers/ProofPrompt.tsx';
import { Menu } from './Menu.tsx';
import { adminPages } from './routes.ts';
import './styles/admin.css';

/** On a phone the links are one row that scrolls. This centres the current page's link in it. */
function revealCurrent(nav: HTMLElement | null): void {
  const link = nav?.querySelector<HTMLElement>('.active');
  if (nav && link) nav.scrollLeft = link.offsetLeft - (nav.clientWidth - link.offsetWidth) / 2;
}

export default function AdminLayout(): ReactElement {
  return (
    <div className="admin">
      <nav aria-label="Admin" ref={revealCurrent}>
        <Menu pages={adminPages} icons />
      </nav>
      <div>
        <Outlet />
      </div>
      <ProofPrompt />
    </div>
  );
}
