import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint();

async function faults(filePath: string, code: string) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.map(({ message }) => message);
}

it.each([
  [
    'src/solver/search/x.ts',
    "import '../../ward/ward';",
    'src/solver may not import from src/ward.',
  ],
  ['src/ward/x.ts', "export * from '../rules/check';", 'src/ward may not import from src/rules.'],
  [
    'src/rules/x.ts',
    "await import('../formats/json');",
    'src/rules may not import from src/formats.',
  ],
  [
    'src/ui/X.svelte',
    "<script>import '../cli/serve';</script>",
    'src/ui may not import from src/cli.',
  ],
  ['src/formats/x.ts', "import 'node:fs';", 'Only src/cli may import node:fs.'],
])('refuses a wrong import in %s', async (path, code, message) => {
  expect(await faults(path, code)).toEqual([message]);
});

it('allows an import that runs the right way', async () => {
  expect(await faults('src/rules/kinds/x.ts', "import '../../solver/problem';")).toEqual([]);
});
