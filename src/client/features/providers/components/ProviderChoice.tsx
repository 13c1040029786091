import { type ReactElement, useState } from 'react';
import type { PublicSettings } from '../../../../contract/settings.ts';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';

type Props = Submit<string> & Pick<PublicSettings, 'providers'>;

export function ProviderChoice({ providers, pending, onSubmit }: Props): ReactElement {
  const [chosen, setChosen] = useState<string>();
  function choose(id: string): void {
    setChosen(id);
    onSubmit(id);
  }
  return (
    <div className="d-grid gap-2 mt-2">
      {providers.map(({ id, name }) => (
        <BusyButton
          key={id}
          outline
          busy={`Going to ${name}...`}
          disabled={pending}
          pending={pending && id === chosen}
          onClick={() => choose(id)}
        >
          Continue with {name}
        </BusyButton>
      ))}
    </div>
  );
}
