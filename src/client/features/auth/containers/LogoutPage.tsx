import { type ReactElement, useEffect } from 'react';
import { Navigate } from 'react-router';
import { useAction } from '../../../shared/store/useAction.ts';
import { logoutRequested } from '../auth.actions.ts';

export default function LogoutPage(): ReactElement {
  const logout = useAction(logoutRequested);
  useEffect(() => logout(), [logout]);
  return <Navigate replace to="/login" />;
}
