import type { ReactElement } from 'react';
import { useSelector } from 'react-redux';
import { Navigate } from 'react-router';
import { useSubmit } from '../../../shared/request/useSubmit.ts';
import { useFeature } from '../../../shared/store/feature.ts';
import { LinkQuestion } from '../components/LinkQuestion.tsx';
import { identitiesFeature, SECURITY_PAGE } from '../identities.saga.ts';
import { confirmLinkRequested } from '../providers.actions.ts';
import { pendingLink } from '../providers.reducer.ts';

export default function ConfirmLinkPage(): ReactElement {
  useFeature(identitiesFeature);
  const pending = useSelector(pendingLink.select);
  const confirm = useSubmit(confirmLinkRequested, { ticket: pending?.ticket ?? '' });
  // The ticket is kept in memory only, so a reload cancels the link.
  if (!pending) return <Navigate replace to={SECURITY_PAGE} />;
  return <LinkQuestion {...pending} confirm={confirm} cancelTo={SECURITY_PAGE} />;
}
