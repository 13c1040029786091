import { type ReactElement, useEffect, useRef } from 'react';
import { useSelector } from 'react-redux';
import { useLocation, useParams } from 'react-router';
import { CardPage } from '../../../shared/components/CardPage.tsx';
import { Loading } from '../../../shared/components/Placeholder.tsx';
import { useFeature } from '../../../shared/store/feature.ts';
import { useAction } from '../../../shared/store/useAction.ts';
import { selectAuth } from '../../auth/auth.reducer.ts';
import { providerAnswered } from '../providers.actions.ts';
import { providersFeature } from '../providers.saga.ts';

export default function CallbackPage(): ReactElement {
  useFeature(providersFeature);
  const { id = '' } = useParams();
  const query = useLocation().search.slice(1);
  const { isRestoring } = useSelector(selectAuth);
  const report = useAction(providerAnswered);
  const isReported = useRef(false);

  // Wait until the start-up check of the previous session has finished, because this login will end
  // that session.
  useEffect(() => {
    if (isRestoring || isReported.current) return;
    isReported.current = true;
    report({ id, query });
  }, [isRestoring, report, id, query]);

  return (
    <CardPage title="One moment">
      <Loading />
    </CardPage>
  );
}
