import type { Role } from './role';
import type { Run, Steps } from './run';
import { anneal } from './search/anneal';

export function* portfolio(run: Run, role: Role): Steps {
  const { small, large } = run.model.scale;
  void role;
  for (let seconds = 0.3; ; seconds *= 3) {
    yield* anneal(run, run.best.board(), {
      from: large * 0.25,
      to: small * 0.15,
      seconds: Math.min(seconds, run.clock.left * 0.98),
    });
  }
}
