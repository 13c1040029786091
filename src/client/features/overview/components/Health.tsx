import type { ReactElement } from 'react';
import { Link } from 'react-router';
import type { HealthProblem } from '../../../../contract/overview.ts';
import { Icon } from '../../../shared/components/Icon.tsx';
import { Time } from '../../../shared/components/Time.tsx';
import { explainProblem } from './explainProblem.ts';
import './overview.css';

function Problem({ problem }: { problem: HealthProblem }): ReactElement {
  const { title, advice, link } = explainProblem(problem);
  return (
    <li>
      <Icon name="fa-exclamation-triangle" />
      <div>
        <strong>{title}</strong>{' '}
        {problem.since && (
          <span className="problem-since">
            since <Time value={problem.since} />
          </span>
        )}
        <p>
          {advice} {link && <Link to={link.to}>{link.label}</Link>}
        </p>
      </div>
    </li>
  );
}

export function Health({ problems }: { problems: HealthProblem[] }): ReactElement {
  if (problems.length === 0) {
    return (
      <p className="all-well">
        <Icon name="fa-check-circle" /> Nothing is wrong with mail or webhooks.
      </p>
    );
  }
  return (
    <ul className="problems" aria-label="Problems">
      {problems.map((problem) => (
        <Problem key={problem.code} problem={problem} />
      ))}
    </ul>
  );
}
