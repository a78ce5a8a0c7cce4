import { expose } from 'comlink';
import loadHighs from 'highs';
import wasmUrl from 'highs/runtime?url';
import { SolverService } from '../src/planning/solver-service';

expose(new SolverService(() => loadHighs({ locateFile: () => wasmUrl })));
