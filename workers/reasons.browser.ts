import { expose } from 'comlink';
import loadHighs from 'highs';
import wasmUrl from 'highs/runtime?url';
import { ReasonsService } from '../src/planning/reasons/reasons-service';

expose(new ReasonsService(() => loadHighs({ locateFile: () => wasmUrl })));
