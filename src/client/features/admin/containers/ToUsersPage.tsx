import type { ReactElement } from 'react';
import { Navigate, useLocation } from 'react-router';

/** Version 0.1 listed the users at /admin, and bookmarks may hold a search. */
export default function ToUsersPage(): ReactElement {
  return <Navigate replace to={`/admin/users${useLocation().search}`} />;
}
