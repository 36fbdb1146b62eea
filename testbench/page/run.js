// `make page-test`. Usage, from the top of the repository: node run.js CHAN360 [WORDS]
// With WORDS, only the tests whose names have them are run.
import { C_UNIT_TESTS } from './test-c-unit.js';
import { CONTENT_TESTS } from './test-content.js';
import { LOOK_TESTS } from './test-looks.js';
import { MODEL_40_TESTS } from './test-model-40.js';
import { MULTIPLEXER_TESTS } from './test-multiplexer.js';
import { SITE_TESTS } from './test-site.js';
import { STEP_TESTS } from './test-steps.js';
import { TIMING_TESTS } from './test-timing.js';
import { Workshop } from './workshop.js';

const [program, words = ''] = process.argv.slice(2);
const tests = {
  ...STEP_TESTS,
  ...TIMING_TESTS,
  ...CONTENT_TESTS,
  ...LOOK_TESTS,
  ...MULTIPLEXER_TESTS,
  ...MODEL_40_TESTS,
  ...C_UNIT_TESTS,
  ...SITE_TESTS,
};
const workshop = new Workshop(program);
const totals = { passed: 0, failed: 0, skipped: 0 };

// A test throws if it fails, and returns `{skip: reason}` if it cannot be run. It also fails if a
// page writes to the console or requests anything.
async function runTest(name, test) {
  const faults = [];
  const result = await test(workshop).catch((error) => {
    faults.push(error.message);
  });

  faults.push(...(await workshop.closePages()));
  if (faults.length > 0) {
    totals.failed++;
    console.log(`not ok page: ${name}\n${faults.join('\n').replace(/^/gm, '    ')}`);
    console.log(`    To repeat: node testbench/page/run.js ${program} '${name}'`);
  } else if (result?.skip) {
    totals.skipped++;
    console.log(`skip page: ${name}: ${result.skip}`);
  } else {
    totals.passed++;
    console.log(`ok page: ${name}`);
  }
}

try {
  await workshop.start();
  for (const [name, test] of Object.entries(tests).filter(([title]) => title.includes(words))) {
    await runTest(name, test);
  }
} finally {
  await workshop.finish();
}

const skips = totals.skipped > 0 ? `, ${totals.skipped} skipped` : '';
console.log(`${totals.passed} passed, ${totals.failed} failed${skips}`);
process.exitCode = totals.failed === 0 && totals.passed + totals.skipped > 0 ? 0 : 1;
