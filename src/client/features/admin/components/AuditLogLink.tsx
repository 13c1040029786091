import type { ReactElement } from 'react';
import { Link } from 'react-router';
import { Button } from 'reactstrap';
import { auditLogOf } from '../adminUrls.ts';

export function AuditLogLink({ id, size }: { id: string; size?: 'sm' }): ReactElement {
  return (
    <Button tag={Link} to={auditLogOf(id)} outline size={size}>
      Open in audit log
    </Button>
  );
}
