import type { ReactElement } from 'react';
import type { DeliveryStatus } from '../../../../contract/webhooks.ts';

export const STATUS_LABELS: Record<DeliveryStatus, string> = {
  pending: 'Pending',
  failed: 'Failed',
  delivered: 'Delivered',
};

interface Props {
  /** Empty for any status. */
  status: string;
  onChange: (status: string) => void;
}

export function StatusFilter({ status, onChange }: Props): ReactElement {
  return (
    <select
      className="form-select form-select-sm w-auto"
      aria-label="Status"
      value={status}
      onChange={({ target }) => onChange(target.value)}
    >
      {Object.entries({ '': 'Any status', ...STATUS_LABELS }).map(([value, label]) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}
