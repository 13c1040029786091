import type { ReactElement } from 'react';
import { Outlet } from 'react-router';
import { Menu } from './Menu.tsx';
import { settingsPages } from './routes.ts';

export function SettingsLayout(): ReactElement {
  return (
    <div className="settings">
      <nav aria-label="Settings">
        <Menu pages={settingsPages} icons />
      </nav>
      <div>
        <Outlet />
      </div>
    </div>
  );
}
