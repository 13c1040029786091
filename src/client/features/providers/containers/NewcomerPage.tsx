import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Navigate, useLocation } from 'react-router';
import { SignUp } from '../../registration/containers/SignUp.tsx';
import { LinkAdvice } from '../components/LinkAdvice.tsx';
import { newcomer } from '../providers.reducer.ts';

export default function NewcomerPage(): ReactElement {
  const arrived = useSelector(newcomer.select);
  const { search, hash } = useLocation();
  // The ticket is kept in memory only, so after a reload they go through the provider again.
  if (!arrived) return <Navigate replace to={`/login${search}${hash}`} />;
  return <SignUp newcomer={arrived} notice={<LinkAdvice {...arrived} />} />;
}
