import type { ReactElement } from 'react';
import { PageHeading } from '../../../shared/components/PageHeading.tsx';
import { Section } from '../../../shared/components/Section.tsx';

export default function AboutPage(): ReactElement {
  return (
    <div className="reading">
      <PageHeading title="About" lead="This is the front door: where you sign up and log in." />
      <Section title="One login">
        <p className="mb-0">
          Register once, then log in with your username or your email. You stay logged in across
          tabs and reloads, and logging out in one tab logs you out in all of them.
        </p>
      </Section>
      <Section title="Built on Foyer">
        <p className="mb-0">
          Foyer is open-source software under the MIT licence. It shows no adverts and carries no
          trackers.
        </p>
      </Section>
    </div>
  );
}
