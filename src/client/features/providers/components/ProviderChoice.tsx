import { type ReactElement, useState } from 'react';
import type { PublicSettings } from '../../../../contract/settings.ts';
import { BusyButton } from '../../../shared/components/BusyButton.tsx';
import { Icon } from '../../../shared/components/Icon.tsx';
import type { Submit } from '../../../shared/request/useSubmit.ts';
import { markOf } from './marks.ts';

type Props = Submit<string> & Pick<PublicSettings, 'providers'>;

function Mark({ id, name }: Props['providers'][number]): ReactElement | undefined {
  const mark = markOf(name, id);
  return mark && <Icon name={mark} />;
}

export function ProviderChoice({ providers, pending, onSubmit }: Props): ReactElement {
  const [chosen, setChosen] = useState<string>();
  function choose(id: string): void {
    setChosen(id);
    onSubmit(id);
  }
  return (
    <div className="d-grid gap-2 mt-4 pt-4 border-top">
      {providers.map(({ id, name }) => (
        <BusyButton
          key={id}
          outline
          busy={`Going to ${name}...`}
          disabled={pending}
          pending={pending && id === chosen}
          onClick={() => choose(id)}
        >
          <Mark id={id} name={name} />
          Continue with {name}
        </BusyButton>
      ))}
    </div>
  );
}
