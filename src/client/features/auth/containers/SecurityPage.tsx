import { type ReactElement, Suspense } from 'react';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Loading } from '../../../shared/components/Placeholder.tsx';
import { SecuritySections } from '../auth.slots.ts';

export default function SecurityPage(): ReactElement {
  return (
    <>
      <PageHeading title="Security" lead="The ways you log in, besides a password." />
      <Suspense fallback={<Loading />}>
        <SecuritySections />
      </Suspense>
    </>
  );
}
