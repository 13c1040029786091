import type { Manifest } from '../../shared/manifest/manifest.ts';
import { lazyPage } from '../../shared/manifest/page.tsx';

export const auditLog: Manifest = {
  adminPages: [
    {
      path: '/admin/audit-log',
      link: ['Audit log', 'fa-history'],
      order: 70,
      component: lazyPage(
        () => import(/* webpackChunkName: 'operations' */ './containers/AuditLogPage.tsx'),
      ),
    },
  ],
};
